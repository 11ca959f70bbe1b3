import { formatType, isJsonType } from "@webidlc/model";
import { describe, expect, test } from "vitest";
import { build, modelOf } from "./support.js";

const argumentOf = (declaration, prelude = "") =>
  modelOf(`${prelude} interface A { undefined f(${declaration}); };`).A.operations[0].overloads[0].arguments[0];

describe("resolution", () => {
  test("equal types are one object", () => {
    const [a, b] = modelOf("dictionary D { sequence<(long or DOMString)?> a; sequence<(long or DOMString)?> b; };").D
      .fields;
    expect(a.type).toBe(b.type);
  });

  test("a typedef names its type, and keeps the name inside a nullable", () => {
    const { D, Key } = modelOf("typedef (long or DOMString) Key; dictionary D { Key? key; };");
    expect(Key.type).toMatchObject({ kind: "union", alias: "Key" });
    expect(D.fields[0].type.inner).toBe(Key.type);
  });

  test("a union is flattened, and a nullable member makes all of it nullable", () => {
    const { type } = argumentOf("(boolean or (Inner or sequence<long>)) x", "typedef (long or DOMString?) Inner;");
    expect(formatType(type)).toBe("(boolean or long or DOMString or sequence<long>)?");
  });

  test("a union of enumerations takes the values of each", () => {
    const { U, AOrB } = modelOf('enum A { "a" }; enum B { "b" }; typedef (A or long or B) U;', { only: ["U"] });
    expect(formatType(U.type)).toBe("(long or AOrB)");
    expect(AOrB.values).toEqual(["a", "b"]);
  });

  test("the merged enumeration avoids a name that is taken", () => {
    const { U, AOrB } = modelOf('enum A { "a" }; enum B { "b" }; enum AOrB { "c" }; typedef (A or B) U;');
    expect([U.type.name, AOrB.values]).toEqual(["AOrB2", ["c"]]);
  });
});

describe("annotations", () => {
  test.each([
    ["[Clamp] octet x", { range: "clamp" }],
    ["optional [EnforceRange] long x", { range: "enforce" }],
    ["[EnforceRange] optional long? x", { inner: { range: "enforce" } }],
    ["sequence<[Clamp] octet> x", { element: { range: "clamp" } }],
    ["[LegacyNullToEmptyString] CSSOMString x", { name: "USVString", nullAs: "empty" }],
    ["[TreatNullAs=NullString, TreatUndefinedAs=EmptyString] DOMString x", { nullAs: "null", undefinedAs: "empty" }],
    ["[AllowShared, AllowResizable] Uint8Array x", { allowShared: true, allowResizable: true }],
    ["[LegacyDate] object x", { kind: "object", date: true }],
  ])("%s", (declaration, expected) => {
    expect(argumentOf(declaration).type).toMatchObject(expected);
  });

  test("reach the members of a typedef's union, which is then no longer that typedef", () => {
    const { type } = argumentOf("[AllowResizable] AllowSharedBufferSource x");
    expect(type.alias).toBeUndefined();
    expect(type.members.every(({ allowResizable }) => allowResizable)).toBe(true);
    expect(type.members.filter(({ allowShared }) => !allowShared).map(formatType)).toEqual([
      "ArrayBuffer",
      "SharedArrayBuffer",
    ]);
  });

  test("come from typedefs, attributes and dictionary members", () => {
    const { A, D } = modelOf(`typedef [Clamp] octet Level;
      interface A { attribute Level a; [EnforceRange] attribute long b; }; dictionary D { [Clamp] long c; };`);
    expect([...A.attributes, ...D.fields].map(({ type }) => type.range)).toEqual(["clamp", "enforce", "clamp"]);
  });
});

describe("defaults and constants", () => {
  test.each([
    ["float x = 0.1", Math.fround(0.1)],
    ["double x = 1", 1],
    ["double x = -0.0", -0],
    ["unrestricted float x = 1e40", Infinity],
    ["unrestricted double x = NaN", NaN],
    ["long x = -010", -8],
    ["unsigned long long x = 0xFFFFFFFFFFFFFFFF", 2 ** 64],
    ["bigint x = 9007199254740993", 9007199254740993n],
    ["(octet or bigint) x = 255", 255],
    ["(octet or bigint) x = 256", 256n],
    ["(boolean or DOMString) x = false", false],
    ["any x = 3", 3],
    ["long? x = null", null],
    ["any x = undefined", undefined],
  ])("%s", (declaration, value) => {
    expect(argumentOf(`optional ${declaration}`).default).toStrictEqual({ kind: "primitive", value });
  });

  test("[] and {} carry the member of the union that they stand for", () => {
    const prelude = "dictionary D {}; typedef (D or sequence<long>) U;";
    expect(argumentOf("optional U x = []", prelude).default).toMatchObject({
      kind: "empty-sequence",
      type: { kind: "sequence" },
    });
    expect(argumentOf("optional U x = {}", prelude).default).toMatchObject({
      kind: "empty-dictionary",
      type: { name: "D" },
    });
  });

  test("a constant is fitted to its typedef's type", () => {
    const { A } = modelOf(
      "typedef float F; interface A { const F X = 0.1; const bigint Y = 2; const boolean Z = true; };",
    );
    expect(A.constants.map(({ value }) => value)).toEqual([Math.fround(0.1), 2n, true]);
  });
});

test.each([
  ["(long or sequence<DOMString?> or boolean)", true],
  ["record<DOMString, FrozenArray<E>>", true],
  ["object", true],
  ["Tree", true],
  ["Heir", true],
  ["HostHeir", true],
  ["Plain", false],
  ["Big", false],
  ["any", false],
  ["Promise<long>", false],
  ["(long or Uint8Array)", false],
])("isJsonType: %s is %s", (type, expected) => {
  const { model } = build(
    `enum E { "e" }; dictionary Tree { sequence<Tree> children; }; dictionary Base { bigint n; }; dictionary Big : Base {};
     interface Json { object toJSON(); }; interface Heir : Json {}; interface Plain {}; interface HostHeir : Host {};
     typedef ${type} T;`,
    { reference: "interface Host { object toJSON(); };" },
  );
  expect(isJsonType(model, model.definitions.get("T").type)).toBe(expected);
});
