import { describe, expect, test } from "vitest";
import { build, modelOf, namesOf } from "./support.js";

const GLOBALS = `[Global=Window, Exposed=Window] interface Window {};
  [Global=(Worker, DedicatedWorker), Exposed=DedicatedWorker] interface Dedicated {};
  [Global=(Worker, SharedWorker), Exposed=SharedWorker] interface Shared {};`;

test("members come from the definition, its partials and then its mixins", () => {
  const model =
    modelOf(`A includes M; partial interface mixin M { attribute long d; }; partial interface A { attribute long b; };
    interface mixin M { attribute long c; }; interface A { attribute long a; };`);
  expect(Object.keys(model)).toEqual(["A"]);
  expect(model.A.attributes.map(({ name, declaredIn }) => `${declaredIn}.${name}`)).toEqual([
    "A.a",
    "A.b",
    "M.c",
    "M.d",
  ]);
});

test("an interface comes after its parent", () => {
  expect(Object.keys(modelOf("interface C : B {}; interface B : A {}; interface A {};"))).toEqual(["A", "B", "C"]);
});

test("a dictionary's members are its ancestors' first, each level sorted by code point", () => {
  const { B } = modelOf(
    "dictionary B : A { long c; long a; }; partial dictionary B { long Z; }; dictionary A { long y; long x; };",
  );
  expect(namesOf(B.fields)).toEqual(["x", "y", "Z", "a", "c"]);
});

test("each kind of member finds its place", () => {
  const { A } = modelOf(`[LegacyFactoryFunction=Make(), LegacyFactoryFunction=Make(long n)] interface A {
    constructor(long n); static long f(); long f(long n); stringifier attribute DOMString text;
    getter long item(DOMString name); setter undefined (DOMString name, long value); readonly maplike<DOMString, long>; };`);
  expect(A).toMatchObject({
    constructors: { name: "A", length: 1, overloads: [{ returnType: { kind: "interface", name: "A" } }] },
    factories: [{ name: "Make", length: 0, overloads: [{}, {}] }],
    operations: [{ name: "f", static: true }, { name: "f", static: false }, { name: "item" }],
    special: { namedGetter: { name: "item" }, namedSetter: { arguments: [{}, {}] } },
    stringifier: { attribute: "text" },
    collections: [{ kind: "maplike", key: { kind: "string" }, value: { kind: "integer" }, readonly: true }],
  });
});

test("a partial's extended attributes go to the interface or to the partial's own members", () => {
  const { A } = modelOf(`[CheckSecurity] interface A { attribute long a; };
    [LegacyOverrideBuiltIns, SecureContext, ImplementedAs=Extra, TreatReturnedNullStringAs=Null]
    partial interface A { [TreatReturnedNullStringAs=False] getter DOMString b(DOMString name); };`);
  const [b] = A.operations[0].overloads;
  expect(namesOf(A.extendedAttributes)).toEqual(["CheckSecurity", "LegacyOverrideBuiltIns"]);
  expect(namesOf(A.attributes[0].extendedAttributes)).toEqual(["CheckSecurity"]);
  expect(b.extendedAttributes.map(({ name, value }) => value?.items[0] ?? name)).toEqual([
    "False",
    "Null",
    "CheckSecurity",
  ]);
  expect([A.attributes[0].supplement, b.supplement]).toEqual([undefined, "Extra"]);
});

describe("exposure", () => {
  test.each([
    ["(Window, Worker)", "Window", ["Window"]],
    ["Worker", "(Window, DedicatedWorker)", ["DedicatedWorker"]],
    ["DedicatedWorker", "Worker", ["DedicatedWorker"]],
    ["*", "Worker", ["Worker"]],
    ["Window", "*", ["Window"]],
    ["Window", "Worker", []],
  ])("a host in %s and a mixin in %s", (host, mixin, globals) => {
    const idl = `[Exposed=${host}] interface A {}; [Exposed=${mixin}] interface mixin M { attribute long a; }; A includes M;`;
    expect(modelOf(GLOBALS + idl).A.attributes[0].exposure.globals).toEqual(globals);
    expect(modelOf(idl).A.attributes[0].exposure.globals).toEqual(globals);
  });

  test("conditions and features add up from host, mixin, partial and member", () => {
    const { A } =
      modelOf(`[Exposed=Window, EnabledAtRuntime] interface A {}; A includes M; [SecureContext] interface mixin M {};
      [EnabledAtRuntime=(x, y)] partial interface mixin M { [CrossOriginIsolated, EnabledAtRuntime] attribute long a; };`);
    expect(A.exposure).toEqual({
      globals: ["Window"],
      secureContext: false,
      crossOriginIsolated: false,
      features: ["A"],
    });
    expect(A.attributes[0].exposure).toEqual({
      globals: ["Window"],
      secureContext: true,
      crossOriginIsolated: true,
      features: ["A", "x", "y", "a"],
    });
  });
});

test("the model cannot be changed", () => {
  const { model } = build("interface A { undefined f((long or DOMString) x); };");
  const [argument] = model.definitions.get("A").operations[0].overloads[0].arguments;
  expect(() => model.definitions.delete("A")).toThrow(TypeError);
  expect(() => (argument.name = "y")).toThrow(TypeError);
  expect(() => argument.type.branches.pop()).toThrow(TypeError);
  expect(() => (argument.type.branches[0].test.kind = "always")).toThrow(TypeError);
});
