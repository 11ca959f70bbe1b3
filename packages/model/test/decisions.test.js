import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { codesOf, describeBranches, modelOf } from "./support.js";

const PRELUDE = `interface Node {}; interface Text : Node {}; interface Blob {}; dictionary Dict { required long id; };
  callback Fn = undefined (); [LegacyTreatNonObjectAsNull] callback Loose = undefined ();
  callback interface Listener { undefined hear(); }; enum Side { "left" };`;

function unionSteps(text) {
  const { members, branches } = modelOf(`${PRELUDE} typedef ${text} U;`).U.type;
  return describeBranches(branches, members);
}

const overloaded = (lists) => `${PRELUDE} interface A { ${lists.map((list) => `undefined f(${list});`).join(" ")} };`;
const setOf = (lists, options) => modelOf(overloaded(lists), options).A.operations[0];

function arities(lists, options) {
  return setOf(lists, options).arities.map(({ min, max, outcome, index, branches }) =>
    branches ? [min, max, `at ${index}`, ...describeBranches(branches)] : [min, max, outcome],
  );
}

describe("unions", () => {
  test("go in the standard's order, whatever the order of members", () => {
    expect(
      unionSteps("(DOMString or bigint or long or boolean or Dict or sequence<long> or Fn or DataView or Node)"),
    ).toEqual([
      "nullish → Dict",
      "Node → Node",
      "DataView → DataView",
      "callable → Fn",
      "iterable → sequence<long>",
      "object → Dict",
      "boolean → boolean",
      "number → long",
      "bigint → bigint",
      "always → DOMString",
    ]);
  });

  test.each([
    ["(long or bigint or boolean)", "always → numeric-or-bigint"],
    ["(boolean or double)", "always → double"],
    ["(bigint or boolean)", "always → boolean"],
    ["(Node or bigint)", "always → bigint"],
    ["(long or Side)", "always → Side"],
    ["(Node or Blob)", "Blob → Blob"],
    ["(Node or symbol)", "always → symbol"],
    ["(Node or FrozenArray<long>)", "iterable → FrozenArray<long>"],
    ["(Node or Listener)", "object → Listener"],
  ])("%s ends with %s", (text, last) => {
    expect(unionSteps(text).at(-1)).toBe(last);
  });

  test("undefined is tested first, and one kind of buffer does not stand for the other", () => {
    expect(unionSteps("(ArrayBuffer or undefined)")).toEqual(["undefined → undefined", "ArrayBuffer → ArrayBuffer"]);
  });

  test("a string object is not an async sequence where a string type competes", () => {
    const { A, B } = modelOf(
      "typedef (async_sequence<long> or DOMString) A; typedef (async_sequence<long> or long) B;",
    );
    expect([A, B].map(({ type }) => type.branches[0].test.exceptStringObjects)).toEqual([true, false]);
  });
});

describe("overloads", () => {
  test("a lone operation needs its arguments up to the last required one", () => {
    expect(arities(["optional long a, long b, optional long c"])).toEqual([[2, Infinity, 0]]);
  });

  test("counts between overloads are errors, and surplus arguments go to the longest", () => {
    const lists = ["long a", "long a, long b, long c"];
    expect(arities(lists)).toEqual([
      [1, 1, 0],
      [3, Infinity, 1],
    ]);
    expect(setOf(lists).length).toBe(1);
  });

  test("beyond the longest list only variadic overloads remain", () => {
    expect(arities(["Node... nodes", "Blob a, long b"])).toEqual([
      [0, 1, 0],
      [2, 2, "at 0", "Node → 0", "Blob → 1"],
      [3, Infinity, 0],
    ]);
  });

  test("the distinguishing index comes after the common arguments", () => {
    expect(arities(["long a, optional Dict b", "long a, DOMString b", "long a, FrozenArray<long> b"])).toEqual([
      [1, 1, 0],
      [2, Infinity, "at 1", "undefined → 0", "nullish → 0", "iterable → 2", "object → 0", "always → 1"],
    ]);
  });

  test("either kind of buffer goes to the overload that takes one", () => {
    expect(arities(["ArrayBuffer a", "DOMString a"])[0].slice(3)).toEqual([
      "ArrayBuffer → 0",
      "SharedArrayBuffer → 0",
      "always → 1",
    ]);
  });

  test("a numeric type takes what is left before boolean does", () => {
    expect(arities(["boolean a", "(long or Node)? a"])[0].slice(3)).toEqual([
      "nullish → 1",
      "Node → 1",
      "boolean → 0",
      "number → 1",
      "always → 1",
    ]);
  });

  test("[AllowAny] takes what is left, but not another overload's strings", () => {
    expect(arities(["long a", "[AllowAny] boolean a"])[0].at(-1)).toBe("always → 1");
    expect(arities(["DOMString a", "[AllowAny] long a"])[0].slice(3)).toEqual([
      "number → 1",
      "nullish → 1",
      "object → 1",
      "boolean → 1",
      "bigint → 1",
      "always → 0",
    ]);
  });

  test("in lenient mode a derived interface is tested before its ancestor, and an unknown type takes the rest", () => {
    expect(arities(["Node a", "Text a", "Engine a"], { lenient: true })[0].slice(3)).toEqual([
      "Text → 1",
      "Node → 0",
      "always → 2",
    ]);
  });

  test("in lenient mode the first overload takes calls too short to choose", () => {
    expect(arities(["optional Node a", "optional Blob a"], { lenient: true })).toEqual([
      [0, 0, 0],
      [1, Infinity, "at 0", "undefined → 0", "Node → 0", "Blob → 1"],
    ]);
  });

  test("the counts agree with the standard's effective overload set", () => {
    const shape = fc.record({ required: fc.nat(3), optional: fc.nat(2), variadic: fc.boolean() });
    const interfaces = ["Node", "Blob", "DataView"];
    const property = fc.property(fc.array(shape, { minLength: 1, maxLength: 3 }), fc.nat(8), (shapes, count) => {
      const lists = shapes.map(({ required, optional, variadic }, which) => [
        ...Array(required).fill(interfaces[which]),
        ...Array(optional).fill(`optional ${interfaces[which]}`),
        ...(variadic ? [`${interfaces[which]}...`] : []),
      ]);
      const longest = Math.max(...lists.map(({ length }) => length));
      const size = shapes.some(({ variadic }) => variadic) ? count : Math.min(count, longest);
      const expected = shapes.flatMap(({ required, variadic }, which) =>
        size >= required && (variadic || size <= lists[which].length) ? [which] : [],
      );
      fc.pre(size > 0 || expected.length < 2);
      fc.pre(lists.filter(({ length }) => length === 0).length < 2);

      const set = setOf(
        lists.map((list) => list.map((type, i) => `${type} a${i}`).join()),
        { lenient: true },
      );
      const arity = set.arities.find(({ min, max }) => min <= count && count <= max);
      const outcomes = arity ? (arity.branches ?? [arity]).map(({ outcome }) => outcome) : [];
      expect([...new Set(outcomes)].sort()).toEqual(expected);
    });
    fc.assert(property, { seed: 1, numRuns: 300 });
  });
});

describe("distinguishability follows the standard's table", () => {
  // prettier-ignore
  const table = [
    ["undefined",            " ●●●●●●●● ●●"],
    ["boolean",              "  ●●●●●●●●●●"],
    ["long",                 "   ●●●●●●●●●"],
    ["bigint",               "    ●●●●●●●●"],
    ["DOMString",            "     ●●●●●●●"],
    ["object",               "      ●     "],
    ["symbol",               "       ●●●●●"],
    ["Node",                 "        ●●●●"],
    ["Fn",                   "         ●●●"],
    ["Listener",             "          ●●"],
    ["async_sequence<long>", "            "],
    ["sequence<long>",       "            "],
  ];
  const areDistinguishable = (a, b) => codesOf(`${PRELUDE} typedef (${a} or ${b}) U;`).length === 0;

  test.each(table.map(([type, marks], row) => ({ type, marks, row })))("$type", ({ type, marks, row }) => {
    const expected = [...marks].slice(row).map((mark) => mark === "●");
    expect(table.slice(row).map(([other]) => areDistinguishable(type, other))).toEqual(expected);
    expect(table.slice(row).map(([other]) => areDistinguishable(other, type))).toEqual(expected);
  });

  test.each([
    ["Node", "Blob", true],
    ["Node", "Text", false],
    ["Node", "Uint8Array", true],
    ["Int8Array", "Uint8Array", true],
    ["Loose", "Dict", false],
    ["Loose", "sequence<long>", true],
    ["Fn", "Loose", false],
    ["Side", "USVString", false],
    ["Dict", "record<DOMString, long>", false],
    ["Dict", "long?", false],
    ["record<DOMString, long>", "long?", true],
  ])("%s and %s: %s", (a, b, expected) => {
    expect([areDistinguishable(a, b), areDistinguishable(b, a)]).toEqual([expected, expected]);
    expect(codesOf(overloaded([`${a} x`, `${b} x`]))).toEqual(expected ? [] : ["overload-indistinguishable"]);
  });
});
