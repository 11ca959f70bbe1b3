// Each input is large enough that a quadratic reader would not finish, or a recursive one would overflow its stack.
import { limits, parse } from "@webidlc/parser";
import { expect, test } from "vitest";
import { namesIn, problemsIn, read } from "./reading.js";

const codesIn = (...input) => [...new Set(read(...input).problems.map(({ code }) => code))];

test.each([
  ["sequences", `typedef ${"sequence<".repeat(50_000)}long${">".repeat(50_000)} A;`],
  ["unions", `typedef ${"(long or ".repeat(50_000)}long${")".repeat(50_000)} A;`],
  ["extended attributes", `${"[A(".repeat(50_000)};`],
  ["sequences whose attributes hold stray closing brackets", `typedef ${"sequence<[A>>]".repeat(50_000)};`],
])("deeply nested %s are refused, and reading goes on", (_, text) => {
  const { problems, definitions } = read(`${text} typedef long B;`);
  expect(problems.filter(({ severity }) => severity === "error").map(({ code }) => code)).toEqual(["nesting-too-deep"]);
  expect(definitions.map(({ name }) => name)).toEqual(["B"]);
});

test.each([
  ["extended attributes", `[${"A,".repeat(200_000)}A] interface B {};`],
  ["arguments", `interface B { async_iterable<long>(${"long a,".repeat(200_000)}long a); };`],
  ["tokens", "a ".repeat(limits.statementTokens + 10)],
])("too long a list of %s is refused", (_, text) => {
  expect(codesIn(text)).toContain("input-too-large");
});

test("half a million unclosed comments are one problem", () => {
  expect(problemsIn("/* ".repeat(500_000))).toEqual(["1:1 unclosed-comment"]);
});

test("thousands of errors on one line are all found", () => {
  const found = problemsIn(`interface A {${"long a;".repeat(9000)}};`);
  expect(found).toHaveLength(9000);
  expect(found.at(-1)).toBe(`1:${19 + 7 * 8999} missing-attribute-keyword`);
});

test.each([
  ["a.idl", ";"],
  ["a.idl", "#if\n"],
  ["a.html", "<pre class=idl>a</pre>"],
])("in %s, endless errors like %j stop at the limit", (name, piece) => {
  const { problems } = read(piece.repeat(30_000), name);
  expect(problems.length).toBeLessThan(limits.problems + 10);
  expect(problems.filter(({ code }) => code === "too-many-problems")).toHaveLength(1);
});

test("a message quotes only the start of a huge token", () => {
  expect(read("a".repeat(1_000_000)).problems[0].message.length).toBeLessThan(100);
});

test.each([
  ["deep HTML", "a.html", "<div><b>".repeat(200_000)],
  [
    "a tag with many attributes",
    "a.html",
    `<a ${Array.from({ length: 300_000 }, (_, index) => `a${index}`).join(" ")}>`,
  ],
  ["a long run of tildes", "a.bs", `${"~".repeat(1_000_000)}\``],
  ["many short quotations", "a.md", "> # a\nb\n".repeat(100_000)],
  ["deep lists", "a.md", `${"- ".repeat(200_000)}a\n\nb`],
])("IDL is found after %s", (_, name, before) => {
  const block = name === "a.md" ? "```webidl\ntypedef long A;\n```" : "<pre class=idl>typedef long A;</pre>";
  expect(namesIn(`${before}\n${block}`, name)).toEqual(["A"]);
});

test.each(["standard", "legacy"])("too many tokens are refused unread, in the %s dialect", (dialect) => {
  const text = "callback C = A (A a, A b);".repeat(limits.tokens / 10);
  const { definitions, problems } = parse([{ name: "a.idl", text }], { dialect });
  expect(problems).toMatchObject([{ code: "input-too-large", message: expect.stringContaining("tokens of IDL") }]);
  expect(definitions).toEqual([]);
});

test("comments do not count as tokens", () => {
  expect(namesIn(`/*${" a".repeat(limits.tokens + 1)}*/ typedef long A;`)).toEqual(["A"]);
});

test.each([
  ["a.html", "<pre class=idl>typedef long A;</pre>"],
  ["a.md", "```webidl\ntypedef long A;\n```\n"],
])("%s is refused for too many blocks", (name, block) => {
  expect(problemsIn(block.repeat(limits.blocks + 5), name)).toEqual(["1:1 input-too-large"]);
});
