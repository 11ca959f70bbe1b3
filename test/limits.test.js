// Hostile shapes of IDL, through the command, on a heap that leaves the whole process within 512 MB.
import { describe, expect, test } from "vitest";
import { project } from "./project.js";

const lines = (count, line) => Array.from({ length: count }, (_, index) => line(index, index + 1)).join("\n");
const user = (type) => `\n[Exposed=*] interface User { constructor(); ${type} echo(${type} value); };`;

function build(idl, flags = "") {
  const folder = project({ "a.idl": idl });
  const result = folder.webidlc(`build a.idl --out out --emit esm ${flags}`, {
    NODE_OPTIONS: "--max-old-space-size=400",
  });
  return { folder, ...result, printed: result.stdout + result.stderr };
}

function expectRefusal(idl, code, flags) {
  const { folder, status, printed } = build(idl, flags);
  expect(printed.slice(0, 5000)).toMatch(new RegExp(`a\\.idl:\\d+:\\d+: error: .*\\[${code}\\]`));
  expect(printed).not.toMatch(/RangeError|\n {4}at /);
  expect(status).toBe(1);
  expect(folder.has("out")).toBe(false);
}

/** The size of the generated code, once it has loaded and installed. */
function sizeOfWorkingBuild(idl) {
  const { folder, status, printed } = build(idl);
  expect(status, printed.slice(0, 2000)).toBe(0);
  const script =
    'import("./out/index.js").then(({ install }) => { const g = {}; install(g, {}); console.log(typeof g.User); })';
  expect(folder.node("-e", script)).toBe("function");
  return Object.values(folder.snapshot("out")).reduce((size, text) => size + text.length, 0);
}

describe("is refused:", () => {
  test.each(["standard", "legacy", "webkit"])("50,000 nested sequences in %s IDL", (dialect) => {
    expectRefusal(
      `typedef ${"sequence<".repeat(50_000)}long${">".repeat(50_000)} A;`,
      "nesting-too-deep",
      `--dialect ${dialect}`,
    );
  });

  test.each([
    ["a cycle of typedefs", "typedef sequence<B> A; typedef (A or long) B;", "typedef-cycle"],
    ["a cycle of interfaces", "[Exposed=*] interface A : B {}; [Exposed=*] interface B : A {};", "inheritance-cycle"],
    ["a cycle of 20,000 typedefs", lines(20_000, (a, b) => `typedef T${b % 20_000} T${a};`), "typedef-cycle"],
    [
      "a cycle of 20,000 dictionaries",
      lines(20_000, (a, b) => `dictionary D${a} : D${b % 20_000} {};`),
      "inheritance-cycle",
    ],
    [
      "20,000 typedefs that each nest the next",
      `${lines(20_000, (a, b) => `typedef sequence<T${b}> T${a};`)} typedef long T20000;`,
      "type-too-deep",
    ],
    [
      "20,000 generations of interfaces",
      `${lines(20_000, (a, b) => `[Exposed=*] interface I${a} : I${b} {};`)} [Exposed=*] interface I20000 {};`,
      "inheritance-too-deep",
    ],
    [
      "20,000 generations of dictionaries",
      `dictionary D0 {}; ${lines(20_000, (a, b) => `dictionary D${b} : D${a} { long m${b}; };`)}`,
      "inheritance-too-deep",
    ],
    ["a file past the limit", " ".repeat(2 ** 24 + 1), "input-too-large"],
  ])("%s", (_, idl, code) => expectRefusal(idl, code));
});

describe("builds into code that grows no faster than the IDL:", () => {
  test.each([
    [
      "typedefs that each use the one before twice",
      40,
      (n) =>
        `typedef long T0; ${lines(n, (a, b) => `typedef (sequence<T${a}> or record<DOMString, T${a}>) T${b};`)}${user(`T${n}`)}`,
    ],
    [
      "dictionaries that each hold the one before twice",
      40,
      (n) =>
        `dictionary D0 {}; ${lines(n, (a, b) => `dictionary D${b} { D${a} a = {}; D${a} b = {}; };`)}${user(`sequence<D${n}>`)}`,
    ],
    [
      "callbacks that each use the one before twice",
      40,
      (n) => `callback C0 = long (); ${lines(n, (a, b) => `callback C${b} = C${a} (C${a} a);`)}${user(`C${n}`)}`,
    ],
    ["nested sequences", 98, (n) => user(`${"sequence<".repeat(n)}long${">".repeat(n)}`)],
    [
      "a chain of aliases",
      10_000,
      (n) => `${lines(n, (a, b) => `typedef T${b} T${a};`)} typedef long T${n};${user("T0")}`,
    ],
    [
      "a chain of dictionaries",
      3000,
      (n) => `${lines(n, (a, b) => `dictionary D${a} { D${b} next; };`)} dictionary D${n} {};${user("sequence<D0>")}`,
    ],
    [
      "generations of interfaces",
      250,
      (n) =>
        `${lines(n, (a, b) => `[Exposed=*] interface I${a} : I${b} { attribute long a${a}; };`)} [Exposed=*] interface I${n} {};${user("I0")}`,
    ],
  ])("%s", (_, count, idlOf) => {
    const [half, whole] = [count / 2, count].map((n) => sizeOfWorkingBuild(idlOf(n)));
    expect(whole).toBeLessThan(half * 2.2);
  });
});

test("forty unions that each hold the one before twice do not multiply", () => {
  const idl = `typedef (long or DOMString) T0; ${lines(40, (a, b) => `typedef (T${a} or T${a}) T${b};`)}${user("T40")}`;
  expect(sizeOfWorkingBuild(idl)).toBeLessThan(sizeOfWorkingBuild(user("long")) + 100_000);
});
