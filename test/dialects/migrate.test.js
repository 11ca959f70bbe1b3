import { readFileSync } from "node:fs";
import { locate, migrate, parse } from "@webidlc/parser";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { parse as parseStandard } from "webidl2";
import { audit, declarationsIn } from "./audit-migration.js";
import { sourcesOf } from "./support.js";

const fixture = (name) => readFileSync(new URL(`fixtures/${name}`, import.meta.url), "utf8");
const FIXTURES = ["legacy", "webkit"].map((dialect) => [
  dialect,
  [{ name: `${dialect}.idl`, text: fixture(`${dialect}.idl`) }],
]);

function run(idl, dialect = "legacy", define = []) {
  const { files, problems } = migrate(sourcesOf(idl), { dialect, define });
  const report = problems.map(({ code, span }) => `${code}: ${span.source.text.slice(span.start, span.end)}`);
  return { text: files.get("a.idl"), report, problems };
}

describe.each(FIXTURES)("the %s fixture", (dialect, sources) => {
  const result = migrate(sources, { dialect });
  const output = result.files.get(sources[0].name);

  test("reads as it was reviewed", async () => {
    const report = result.problems.map(
      ({ code, span, message }) => `${locate(span.source, span.start).line} ${code}: ${message}\n`,
    );
    await expect(output).toMatchFileSnapshot(`golden/${dialect}.idl`);
    await expect(report.join("")).toMatchFileSnapshot(`golden/${dialect}.txt`);
  });

  test("loses nothing", () => {
    const { declarations, comments, lost } = audit(sources, result);
    expect(lost).toEqual([]);
    expect(declarations).toBeGreaterThan(15);
    expect(comments).toBeGreaterThan(4);
  });

  test("is standard IDL, which migrates to itself", () => {
    const again = [{ name: "again.idl", text: output }];
    expect(parse(again).problems).toEqual([]);
    expect(migrate(again, { dialect: "standard" }).files.get("again.idl")).toBe(output);
  });

  test("with pieces cut out or repeated, still migrates to standard syntax", () => {
    const words = sources[0].text.split(/\b/);
    const edit = fc.tuple(fc.nat(words.length - 1), fc.nat(6), fc.nat(words.length - 1), fc.nat(4));
    const property = fc.property(fc.array(edit, { minLength: 1, maxLength: 3 }), (edits) => {
      const mangled = [...words];
      for (const [at, cut, from, length] of edits) mangled.splice(at, cut, ...words.slice(from, from + length));
      const text = mangled.join("");
      for (const { span } of parse(sourcesOf(text), { dialect }).problems)
        expect(span.end).toBeLessThanOrEqual(text.length);
      parseStandard(run(text, dialect).text);
    });
    fc.assert(property, { seed: 7, numRuns: Number(process.env.WEBIDLC_FUZZ_RUNS ?? 200) });
  });
});

describe("the audit", () => {
  const sources = sourcesOf(
    "// note\ninterface B;\ninterface A { void f(); void f(long a); getter long (unsigned long i); };",
  );
  const { files, problems } = migrate(sources, { dialect: "legacy" });
  const without = (pattern) =>
    audit(sources, { files: new Map([["a.idl", files.get("a.idl").replace(pattern, "")]]), problems }).lost;

  test("finds the declarations", () => {
    expect(declarationsIn(sources[0].text).map(({ name }) => name)).toEqual(["B", "A", "f", "f", "getter"]);
  });

  test("notices what is missing", () => {
    expect(without(/^$/)).toEqual([]);
    expect(without("undefined f();")).toEqual(["a.idl:3 A.f"]);
    expect(without(/getter.*/)).toEqual(["a.idl:3 A.getter"]);
    expect(without("// note")).toEqual(["a.idl:1 a comment"]);
    expect(audit(sources, { files, problems: [] }).lost).toEqual(["a.idl:2 B"]);
  });
});

test("a file migrates without the files that it refers to", () => {
  const { text, report } = run("interface A : dom::Node { attribute Element e; }; A implements Named;");
  expect(text).toContain("interface A : Node {\n  attribute Element e;\n};\n\nA includes Named;");
  expect(report).toEqual(["not-migrated: Named", "unknown-type: Element"]);
});

test("an error costs one declaration, whose text is kept", () => {
  const { text, problems } = run("interface A {\n  void f(long); // why\n  void g();\n};");
  expect(problems).toMatchObject([{ code: "syntax-error", severity: "error" }]);
  expect(text).toContain("  // Not migrated: void f(long);\n  // why\n  undefined g();");
});

test("a declaration with too many conditions in it is decided by --define, and reported", () => {
  const values = [..."ABCDE"].map((name) => `#if ENABLE_${name}\n"${name}",\n#endif\n`).join("");
  const { text, report } = run(`enum E {\n${values}"last" };`, "webkit", ["ENABLE_B"]);
  expect(parseStandard(text).map((each) => each.values.map(({ value }) => value))).toEqual([["B", "last"]]);
  expect(report).toEqual([..."ACDE"].map((name) => `no-equivalent: "${name}",`));
});

test("a typedef that files repeat is kept once", () => {
  const idl = "typedef long Size; interface A { attribute Size s; };";
  const { files } = migrate(sourcesOf([idl, idl.replace("A", "B")]), { dialect: "webkit" });
  expect([...files.values()].map((text) => parseStandard(text).map(({ name }) => name))).toEqual([
    ["Size", "A"],
    ["B"],
  ]);
});

test("line endings stay", () => {
  expect(run("// a\r\ninterface A {};\r\n").text).toBe("// a\r\n[Exposed=*]\r\ninterface A {\r\n};\r\n");
});

test("a document is reported, not rewritten", () => {
  const { files, problems } = migrate([{ name: "a.md", text: "```webidl\ninterface A {};\n```\n" }], {
    dialect: "legacy",
  });
  expect([files.size, problems.map(({ code }) => code)]).toEqual([0, ["not-migrated"]]);
});
