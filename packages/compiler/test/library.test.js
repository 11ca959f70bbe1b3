import { describe, expect, test } from "vitest";
import { check, compile, defineConfig } from "webidlc";
import { interfaceNamed } from "../../../test/project.js";

const idl = (text, name = "a.webidl") => [{ name, text }];
const codes = (diagnostics) => diagnostics.map(({ code }) => code);

describe("check", () => {
  test("valid IDL has no diagnostics", () => {
    expect(check(idl(interfaceNamed("A")))).toEqual([]);
  });

  test("a diagnostic is plain data with its place and related places", () => {
    const diagnostics = check([...idl('enum E { "a" };'), ...idl('\n  enum E { "b" };', "b.webidl")]);
    expect(diagnostics).toMatchObject([
      {
        code: "duplicate-definition",
        severity: "error",
        file: "b.webidl",
        line: 2,
        column: 8,
        endColumn: 9,
        related: [{ file: "a.webidl", line: 1, column: 6 }],
      },
    ]);
    expect(JSON.parse(JSON.stringify(diagnostics))).toStrictEqual(diagnostics);
  });

  test("a syntax error hides no other problem and causes none", () => {
    const text = `typedef Missing T;\n[Exposed=*] interface A { readonly long x; };\n${interfaceNamed("B", "attribute A a;")}`;
    expect(check(idl(text)).map(({ code, line }) => [code, line])).toEqual([
      ["unknown-type", 1],
      ["missing-attribute-keyword", 2],
    ]);
  });

  test("a source that is changed between calls is located anew", () => {
    const sources = idl("typedef Missing T;");
    check(sources);
    sources[0].text = `\n\n${sources[0].text}`;
    expect(check(sources)[0].line).toBe(3);
  });

  test("rules set the level of the parser's warnings, but cannot hide its errors", () => {
    const page = idl("# Nothing here", "a.md");
    expect(check(page)).toMatchObject([{ code: "no-idl-found", severity: "warning" }]);
    expect(check(page, { rules: { "no-idl-found": "error" } })).toMatchObject([{ severity: "error" }]);
    expect(check(page, { rules: { "no-idl-found": "off" } })).toEqual([]);
    expect(codes(check(idl('enum E { "a" }'), { rules: { "missing-semicolon": "off" } }))).toEqual([
      "missing-semicolon",
    ]);
  });

  test("a dialect is lenient about unknown types", () => {
    const text = interfaceNamed("A", "attribute Engine e;");
    expect(check(idl(text))).toMatchObject([{ code: "unknown-type", severity: "error" }]);
    expect(check(idl(text), { dialect: "legacy" })).toMatchObject([{ code: "unknown-type", severity: "warning" }]);
  });

  test.each(["legacy", "webkit"])("under %s, reference IDL may be standard or in the dialect", (dialect) => {
    const reference = [
      ...idl(
        "[Exposed=*] interface New { async_iterable<long>; Promise<undefined> f(record<DOMString, bigint> r); };",
        "new.idl",
      ),
      ...idl("module m { interface Old { void f(in long x); }; };", "old.idl"),
    ];
    expect(check(idl(interfaceNamed("A", "attribute New n; attribute Old o;")), { dialect, reference })).toEqual([]);
  });
});

describe("compile", () => {
  test("gives files with an entry for each format", async () => {
    for (const [emit, entry] of [
      [undefined, "index.ts"],
      ["esm", "index.js"],
      ["cjs", "index.js"],
    ]) {
      const { files, diagnostics } = await compile(idl(interfaceNamed("A")), { emit });
      expect(diagnostics).toEqual([]);
      expect(files.get(entry)).toContain("install");
    }
  });

  test("gives no files after an error, even one that a rule made", async () => {
    expect((await compile(idl("interface"))).files.size).toBe(0);
    const sources = [...idl(interfaceNamed("A")), ...idl("text", "b.md")];
    expect((await compile(sources, { rules: { "no-idl-found": "error" } })).files.size).toBe(0);
  });

  test("a damaged profile is a diagnostic", async () => {
    const { files, diagnostics } = await compile(idl(interfaceNamed("A")), { profile: { not: "one" } });
    expect(files.size).toBe(0);
    expect(diagnostics).toMatchObject([{ severity: "error", file: "profile" }]);
  });
});

test.each([
  ["text", undefined, /sources must be a list of \{ name, text \}/],
  [["a.idl"], undefined, /sources\[0\] must be \{ name, text \}/],
  [[{ name: "a.idl", text: Buffer.from("") }], undefined, /sources\[0\]\.text must be a string/],
  [[{ text: "" }], undefined, /sources\[0\]\.name must be a string/],
  [[], null, /options must be an object/],
  [[], { emit: "es" }, /options\.emit must be ts, esm or cjs, not "es"/],
  [[], { "numeric-sequences": "typed" }, /Unknown option "numeric-sequences"\. Did you mean "numericSequences"\?/],
  [[], { config: "webidlc.config.json" }, /"config" belongs to the command/],
  [[], { profile: "profile.json" }, /must be the parsed profile/],
  [[], { reference: ["dom.idl"] }, /options\.reference\[0\] must be \{ name, text \}/],
  [[], { only: [1] }, /each item of options\.only must be a string/],
  [[], { rules: { "unknown-typ": "off" } }, /Unknown rule "unknown-typ".*Did you mean "unknown-type"\?/],
  [[], { rules: { "unknown-type": "warn" } }, /must be off, warning or error.*Did you mean "warning"\?/],
])("wrong arguments %j, %j are a TypeError", async (sources, options, message) => {
  expect(() => check(sources, options)).toThrow(message);
  await expect(compile(sources, options)).rejects.toThrow(TypeError);
});

test("defineConfig gives its argument", () => {
  const config = { inputs: ["idl"] };
  expect(defineConfig(config)).toBe(config);
});
