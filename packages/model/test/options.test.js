import { buildModel } from "@webidlc/model";
import { parse } from "@webidlc/parser";
import { describe, expect, test } from "vitest";
import { build, codesOf, modelOf, namesOf, problemsOf, textAt } from "./support.js";

const originsOf = (model) => Object.fromEntries(Object.values(model).map(({ name, origin }) => [name, origin]));

describe("built-in definitions", () => {
  test("enter the model where they are needed", () => {
    const model = modelOf("callback C = QuotaExceededError (BufferSource data);");
    expect(originsOf(model)).toEqual({
      C: "input",
      ArrayBufferView: "built-in",
      BufferSource: "built-in",
      DOMException: "built-in",
      QuotaExceededError: "built-in",
    });
    expect(model.DOMException.attributes).toEqual([]);
  });

  test("give way to an input's, but not to the reference's", () => {
    const reference = "interface DOMException {};";
    expect(modelOf("typedef DOMString CSSOMString; typedef CSSOMString? T;").T.type.inner.name).toBe("DOMString");
    expect(modelOf("typedef DOMException T;", { reference }).DOMException.origin).toBe("built-in");
  });

  test("WindowProxy is Window if there is one, and an alias names its interface", () => {
    expect(modelOf("typedef WindowProxy T;").T.type.kind).toBe("object");
    expect(modelOf("interface Window {}; typedef WindowProxy T;").T.type.name).toBe("Window");
    expect(modelOf("[LegacyWindowAlias=Old] interface New {}; typedef Old T;").T.type.name).toBe("New");
  });
});

describe("reference", () => {
  const reference = `interface Target { undefined listen(Unused u); }; interface Node : Target { attribute long depth; };
    interface Unused {}; dictionary Init { Mode mode; }; enum Mode { "open" }; interface Broken : Missing { attribute Typo t; };
    interface mixin Shared { attribute long theirs; }; Node includes Shared; partial interface Node { attribute long a; attribute long b; };`;

  test("supplies names, and only what is needed of them", () => {
    const model = modelOf("interface Mine : Node { constructor(optional Init init = {}); };", { reference });
    expect(originsOf(model)).toEqual({
      Target: "reference",
      Node: "reference",
      Mine: "input",
      Init: "reference",
      Mode: "reference",
    });
    expect(model.Node.attributes).toEqual([]);
  });

  test("its own problems are not reported", () => {
    expect(codesOf("interface Mine : Broken {};", { reference })).toEqual([]);
  });

  test("its interfaces keep what the inputs add, also through its mixins", () => {
    const idl = "partial interface Node { attribute long x; }; partial interface mixin Shared { attribute long y; };";
    expect(namesOf(modelOf(idl, { reference }).Node.attributes)).toEqual(["x", "y"]);
  });

  test("an input that includes one of its mixins gets all of it", () => {
    expect(namesOf(modelOf("interface Mine {}; Mine includes Shared;", { reference }).Mine.attributes)).toEqual([
      "theirs",
    ]);
  });

  test("a partial dictionary extends its dictionary", () => {
    expect(namesOf(modelOf("partial dictionary Init { long extra; };", { reference }).Init.fields)).toEqual([
      "extra",
      "mode",
    ]);
  });

  test("an input's definition wins, and does not get what the reference adds", () => {
    const idl = "interface Node { attribute DOMString a; };";
    expect(modelOf(idl, { reference }).Node).toMatchObject({
      origin: "input",
      attributes: [{ type: { kind: "string" } }],
    });
    expect(codesOf(idl, { reference })).toEqual(["definition-in-reference"]);
  });

  test("a specification does not clash with its own copy", () => {
    const idl = "partial interface Node { attribute double a; attribute long b; }; Node includes Shared;";
    expect(codesOf(idl, { reference })).toEqual([]);
    expect(namesOf(modelOf(idl, { reference }).Node.attributes)).toEqual(["a", "b", "theirs"]);
  });

  test("a clash with it is reported in the input", () => {
    expect(problemsOf("partial interface Node { long depth(); };", { reference })).toMatchObject([
      {
        code: "duplicate-member",
        span: { source: { name: "test.webidl" } },
        related: [{ span: { source: { name: "other.webidl" } } }],
      },
    ]);
  });

  test("a clash between two of its members is reported at the statement that brings them together", () => {
    const twins = `${reference} interface mixin Deep { attribute long depth; };`;
    const [problem] = problemsOf("Node includes Deep;", { reference: twins });
    expect([problem.code, problem.span.source.name]).toEqual(["duplicate-member", "test.webidl"]);
  });
});

describe("external", () => {
  test("names serve as types, parents and the targets of additions", () => {
    const idl = `interface A : Host { inherit attribute Blob data; }; partial interface Host { long f(); };
      interface mixin M { long g(); }; Host includes M; partial namespace CSS { long h(); };`;
    const model = modelOf(idl, { external: ["Host", "Blob", "CSS", "Unused"] });
    expect(originsOf(model)).toEqual({ Host: "external", A: "input", Blob: "external", CSS: "external" });
    expect([namesOf(model.Host.operations), model.CSS.kind]).toEqual([["f", "g"], "namespace"]);
  });

  test("an interface that the inputs define becomes the host's", () => {
    const model = modelOf("interface Host { Big f(); }; partial interface Host { long g(); }; interface Big {};", {
      external: ["Host"],
      only: ["Host"],
    });
    expect([originsOf(model), namesOf(model.Host.operations)]).toEqual([{ Host: "external" }, ["g"]]);
  });
});

describe("only", () => {
  test("keeps what the names need, transitively", () => {
    const model = modelOf(
      `[LegacyNamespace=N] interface A : P {}; A includes M; interface mixin M { T f(); }; typedef sequence<D> T; dictionary D { C c; };
       callback C = undefined (E e); enum E { "e" }; interface P {}; namespace N {}; interface Heir : A {};`,
      { only: ["A"] },
    );
    expect(Object.keys(model).sort()).toEqual(["A", "C", "D", "E", "N", "P", "T"]);
  });

  test("suggests a name", () => {
    expect(problemsOf("interface Lamp {}; typedef Typo T;", { only: ["Lmap"] })).toMatchObject([
      { code: "unknown-only", help: expect.stringContaining("`Lamp`") },
    ]);
  });
});

test("lenient mode gives a model in spite of missing names", () => {
  const idl = `[WebIDL2JSHasReturnSteps] interface A : Gone { attribute Lost? a; attribute (long or Lost) b; };
    A includes Absent; partial interface Nowhere {};`;
  const { A } = modelOf(idl, { lenient: true });
  expect([A.parent, ...A.attributes.map(({ type }) => type)]).toEqual([undefined, { kind: "any" }, { kind: "any" }]);
  expect(namesOf(A.extendedAttributes)).toEqual(["WebIDL2JSHasReturnSteps"]);
  expect(codesOf(idl, { lenient: true })).toEqual([
    "unknown-parent",
    "unknown-type",
    "unknown-type",
    "unknown-mixin",
    "partial-without-definition",
  ]);
});

test("a warning that is set to error leaves no model", () => {
  expect(build("interface A {};").model).toBeDefined();
  expect(build("interface A {};", { rules: { "missing-exposed": "error" } }).model).toBeUndefined();
});

test("what a syntax error left out is not reported as missing", () => {
  const text =
    "dictionary D { long }; typedef sequence<long T; [Exposed=*] interface A { undefined f(T t, D d, Typo u); };";
  const { definitions, unparsed } = parse([{ name: "a.webidl", text }]);
  const { problems } = buildModel(definitions, { unparsed: [...unparsed, "T"] });
  expect(problems.map(({ span }) => textAt(span))).toEqual(["Typo"]);
});
