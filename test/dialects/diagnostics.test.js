import { check } from "@webidlc/compiler";
import { parse } from "@webidlc/parser";
import { expect, test } from "vitest";
import { sourcesOf, starter } from "./support.js";

const findings = (idl, dialect = "webkit") =>
  check(sourcesOf(idl), { dialect }).map(
    ({ severity, code, file, line, column }) => `${file}:${line}:${column} ${severity} ${code}`,
  );

test("an engine's attribute is accepted, and an unknown one is a warning", () => {
  expect(
    findings(
      "module m { interface [JSNoStaticTables, JSGenerateIsReachable=ImplFrame] A { [StrictTypeChecking] void f(); }; }",
    ),
  ).toEqual([]);
  expect(findings("module m {\n  interface [Mystery] A {};\n}")).toEqual([
    "a.idl:2:14 warning unknown-extended-attribute",
  ]);
});

test("a type that only the engine defines is a warning, and its values pass unconverted", async () => {
  const idl = "[Constructor] interface T { Opaque f(in Opaque a); };";
  expect(findings(idl)[0]).toBe("a.idl:1:29 warning unknown-type");
  const { o } = await starter(
    sourcesOf(idl),
    "webkit",
  )({
    T: class {
      f = (value) => value;
    },
  });
  const value = Symbol("opaque");
  expect(o.f(value)).toBe(value);
});

test("the model's findings point into the original text", () => {
  const idl = [
    "module m { interface A {}; }",
    "module m {\n#if 0\n x\n#endif\n  interface B { const octet N = 999; };\n}",
  ];
  expect(findings(idl)).toEqual(["b.idl:5:33 warning value-out-of-range"]);
});

test("a dialect is read inside a document", () => {
  const text = "# Title\n\n```webidl\ninterface [Mystery] A { void f(in long a); };\n```\n";
  expect(check([{ name: "a.md", text }], { dialect: "webkit" })).toMatchObject([{ line: 4, column: 12 }]);
});

test("reading goes on after an error", () => {
  const idl = `module m {
  interface A { void f(in long); attribute ; void g(); };
  interface B : { void h(); };
  nonsense here;
  interface C { attribute B b; };
`;
  expect(findings(idl)).toEqual(
    ["2:31", "2:44", "3:17", "4:3", "5:34"].map((place) => `a.idl:${place} error syntax-error`),
  );
  const { definitions } = parse(sourcesOf(idl), { dialect: "webkit" });
  expect(definitions.map(({ name, members }) => [name, members.map((each) => each.name)])).toEqual([
    ["A", ["g"]],
    ["C", ["b"]],
  ]);
});

test.each([
  ["#if A\n", "1:1 error invalid-directive"],
  ["#endif\n", "1:1 error invalid-directive"],
  ["#if A\n#else\n#elif B\n#endif", "3:1 error invalid-directive"],
  ["#error no\n", "1:1 error invalid-directive"],
  ["#frob\n", "1:1 error invalid-directive"],
  ["#if A +\n#endif", "1:1 error invalid-condition"],
  ["interface A {}; /* open", "1:17 error syntax-error"],
  ["interface A { attribute long a getter raises; };", "1:45 error syntax-error"],
  ["const long N = 1;", "1:12 warning no-equivalent"],
  ["interface A { void f(out long a); };", "1:22 warning no-equivalent"],
  ["interface A { attribute long __proto__; };", "1:30 warning no-equivalent"],
  ["interface A { [KnownValues=N] void f(); };", "1:16 warning extended-attribute-place"],
  ["module a { interface A {}; }; module b { interface A {}; };", "1:52 warning renamed-definition"],
])("%j", (idl, expected) => {
  expect(findings(idl, "legacy")).toEqual([`a.idl:${expected}`]);
});

test.each([
  ["modules", "module a {".repeat(20_000)],
  ["generic types", `typedef ${"sequence<".repeat(20_000)}`],
  ["unions", `typedef ${"(".repeat(20_000)}`],
  ["arrays", `typedef long${"[]".repeat(20_000)} A;`],
  ["extended attributes", "[A(".repeat(20_000)],
  ["#if", "#if A\n".repeat(20_000)],
])("nesting is bounded: %s", (_, idl) => {
  expect(parse(sourcesOf(idl), { dialect: "legacy" }).problems.map(({ code }) => code)).toContain("nesting-too-deep");
});

test("an endless list of attributes is an error", () => {
  expect(findings(`interface [${"A,".repeat(200_000)}] B {};`)).toEqual(["a.idl:1:2011 error syntax-error"]);
});

test.each([
  "interface A : B {}; interface B : A {}; A implements B; B implements A;",
  "typedef A[] A; interface B { attribute A a; };",
  "typedef A B; typedef B A; interface C { attribute A a; };",
])("a cycle is an error: %s", (idl) => {
  expect(findings(idl, "legacy").join()).toMatch(/error \w+-cycle/);
});
