// Each of these would overflow the stack or never end, were the work recursive or exponential.
import { formatType } from "@webidlc/model";
import { expect, test } from "vitest";
import { codesOf, modelOf } from "./support.js";

const LONG = 20_000;
const repeat = (count, line) => Array.from({ length: count }, (_, i) => line(i, i + 1)).join("\n");

test("forty typedefs that each use the one before twice stay small", () => {
  const chain = repeat(40, (i, j) => `typedef (sequence<T${i}> or record<DOMString, T${i}>) T${j};`);
  const idl = `typedef long T0; ${chain} interface A { T40 toJSON(); readonly attribute FrozenArray<T40> a; long f(T40 a); long f(long a); };`;
  expect(formatType(modelOf(idl).T40.type)).toBe("(sequence<T39> or record<DOMString, T39>)");
});

test("a long chain of typedefs resolves from its far end", () => {
  const idl = `${repeat(LONG, (i, j) => `typedef T${j} T${i};`)} typedef long T${LONG};`;
  expect(modelOf(idl).T0.type).toMatchObject({ name: "long", alias: "T0" });
});

test("a long chain of dictionaries is walked without recursion", () => {
  const chain = repeat(LONG, (i, j) => `dictionary D${i} { D${j} next = {}; };`);
  expect(codesOf(`${chain} dictionary D${LONG} {}; interface A { D0 toJSON(); };`)).toEqual([]);
});

test.each(
  [
    ["type-too-deep", `${repeat(LONG, (i, j) => `typedef sequence<T${j}> T${i};`)} typedef long T${LONG};`],
    ["typedef-cycle", repeat(LONG, (i, j) => `typedef T${j % LONG}? T${i};`)],
    ["inheritance-too-deep", `interface I0 {}; ${repeat(LONG, (i, j) => `interface I${j} : I${i} {};`)}`],
    ["inheritance-cycle", repeat(LONG, (i, j) => `dictionary D${i} : D${j % LONG} {};`)],
    [
      "union-too-large",
      `typedef long U0; ${repeat(LONG, (i, j) => `interface I${j} {}; typedef (U${i} or I${j}) U${j};`)}`,
    ],
  ].map(([code, text]) => ({ code, text })),
)("a long chain is refused with $code", ({ code, text }) => {
  expect([...new Set(codesOf(text))]).toEqual([code]);
});

test("thousands of overloads, members and unknown names are all seen", () => {
  const members = repeat(5000, (i) => `undefined f(I${i} a); attribute Missing${i} a${i};`);
  const codes = codesOf(`${repeat(5000, (i) => `interface I${i} {};`)} interface A { ${members} };`);
  expect(codes).toEqual(Array(5000).fill("unknown-type"));
});
