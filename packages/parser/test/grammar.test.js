import { readdirSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import { parse, webidl2NodeOf } from "@webidlc/parser";
import { describe, expect, test } from "vitest";
import * as webidl2 from "webidl2";
import { read, textOf } from "./reading.js";

function clean(text, options) {
  const { definitions, problems } = read(text, "a.idl", options);
  expect(problems).toEqual([]);
  return definitions;
}

const member = (text) => clean(`interface A { ${text} };`)[0].members[0];

describe("the tree", () => {
  test("has every kind of definition, spanning its name", () => {
    const definitions = clean(`
      partial interface A {}; interface _B : _A {}; interface mixin C {}; callback interface D {}; namespace E {};
      dictionary F : G {}; enum H { "a", }; callback I = long (); typedef long J; K includes L;`);
    expect(definitions.map(({ kind, span }) => `${kind} ${textOf(span)}`).join()).toBe(
      "interface A,interface _B,mixin C,callback-interface D,namespace E,dictionary F,enum H,callback I,typedef J,includes K",
    );
    expect(definitions[0].partial).toBe(true);
    expect(definitions[1]).toMatchObject({ name: "B", partial: false, parent: { name: "A" } });
  });

  test("gives a member without a name the span of its keyword", () => {
    const [{ members }] = clean("interface A { constructor(); stringifier; getter long (long i); setlike<long>; };");
    expect(members.map(({ span }) => textOf(span))).toEqual(["constructor", "stringifier", "getter", "setlike"]);
    expect(members[1]).toMatchObject({ kind: "operation", special: "stringifier", returnType: { name: "DOMString" } });
  });

  test("tells a keyword from an escaped name, and spaces it singly", () => {
    const { type } = member("attribute (unsigned  long /**/ long or _long or _any)? x;");
    expect(type).toMatchObject({ kind: "union", nullable: true });
    expect(type.members.map(({ kind, name }) => `${kind} ${name}`)).toEqual([
      "keyword unsigned long long",
      "reference long",
      "reference any",
    ]);
  });

  test.each([
    ["0", "integer", 0n],
    ["-017", "integer", -15n],
    ["-0X1f", "integer", -31n],
    ["18446744073709551615", "integer", 2n ** 64n - 1n],
    ["-.5e+1", "decimal", -5],
    ["09.", "decimal", 9],
    ["-0.0", "decimal", -0],
    ["-Infinity", "decimal", -Infinity],
    ["NaN", "decimal", NaN],
    ["false", "boolean", false],
    ['"_a\\ // b\n“c”"', "string", "_a\\ // b\n“c”"],
    ["null", "null"],
    ["undefined", "undefined"],
    ["[ ]", "sequence"],
    ["{}", "dictionary"],
  ])("reads the default %j", (text, kind, value) => {
    const literal = member(`undefined f(optional any a = ${text});`).arguments[0].default;
    expect([literal.kind, literal.value, textOf(literal.span)]).toEqual([kind, value, text]);
  });

  test.each([
    ["A=_b", "identifier", false, ["b"]],
    ["A=(b, c)", "identifier", true, ["b", "c"]],
    ["A=float", "identifier", false, ["float"]],
    ["A=(required, b)", "identifier", true, ["required", "b"]],
    ['A="_b"', "string", false, ["_b"]],
    ["A=(1, 0x2)", "integer", true, ["1", "0x2"]],
    ["A=1.0", "decimal", false, ["1.0"]],
    ["A=*", "wildcard", false, ["*"]],
  ])("reads [%s]", (text, kind, isList, items) => {
    expect(member(`[${text}] attribute long x;`).extendedAttributes[0].value).toEqual({ kind, isList, items });
  });

  test("tells an empty argument list of an extended attribute from none", () => {
    const { extendedAttributes } = member("[A, B(), C=D(optional boolean e = true, long f)] attribute long x;");
    expect(extendedAttributes.map((attribute) => attribute.arguments?.length)).toEqual([undefined, 0, 2]);
  });

  test("keeps the name of an unknown attribute of a free form, and its neighbours", () => {
    const { definitions, problems } = read("[A=b.c{d, [e]}, Exposed=*] interface F {};");
    expect(definitions[0].extendedAttributes.map(({ name }) => name)).toEqual(["A", "Exposed"]);
    expect(problems).toMatchObject([{ code: "unread-extended-attribute", severity: "warning" }]);
  });

  test("applies conditions", () => {
    const text = "interface A { [Conditional=B] attribute long b; };";
    expect(clean(text)[0].members).toEqual([]);
    expect(clean(text, { define: ["ENABLE_B"] })[0].members).toMatchObject([{ name: "b", extendedAttributes: [] }]);
  });
});

test.each(["mixin", "readonly", "void", "async", "toString", "_constructor", "constructor"])(
  "an argument may be called %s, though webidl2 refuses some of these",
  (name) => {
    expect(member(`undefined f(long ${name});`).arguments[0].name).toBe(name.replace("_", ""));
  },
);

test("async and void are ordinary names", () => {
  expect(clean("dictionary async { async void; };")[0].members[0]).toMatchObject({
    name: "void",
    type: { name: "async" },
  });
});

test("keepNodes gives webidl2's nodes, as its own parser would make them", () => {
  const text = '[Exposed=Window] interface A : B { [Reflect="for"] attribute [Clamp] long? c; long d(); };';
  const [definition] = clean(text, { keepNodes: true });
  const node = webidl2NodeOf(definition.members[0]);
  expect(JSON.parse(JSON.stringify(node.parent))).toEqual(JSON.parse(JSON.stringify(webidl2.parse(text)[0])));
  expect(node.parent).toBe(webidl2NodeOf(definition));
  expect(webidl2NodeOf(clean(text)[0].members[0])).toBeUndefined();
});

test("the whole platform reads without a problem, to the definitions and members that webidl2 finds", () => {
  const folder = dirname(createRequire(import.meta.url).resolve("@webref/idl"));
  const sources = readdirSync(folder)
    .filter((name) => name.endsWith(".idl"))
    .map((name) => ({ name, text: readFileSync(join(folder, name), "utf8") }));
  const outline = (definitions) =>
    definitions.map(
      ({ name, members = [] }) =>
        `${name}: ${members.map((each) => `${each.name ?? ""}/${each.arguments?.length ?? 0}`)}`,
    );
  const { definitions, problems } = parse(sources);
  expect(problems).toEqual([]);
  expect(definitions.length).toBeGreaterThan(3000);
  expect(outline(definitions)).toEqual(outline(sources.flatMap(({ text }) => webidl2.parse(text))));
});

test.each(["Range(1, 9)", "Maker=Name(x)"])("an unknown [%s] may hold values in place of arguments", (attribute) => {
  const { definitions, problems } = read(`[${attribute}] dictionary A {};`);
  expect(problems).toMatchObject([{ code: "unread-extended-attribute", severity: "warning" }]);
  expect(definitions).toMatchObject([{ name: "A" }]);
});
