import { expect, test } from "vitest";
import { interfaceNamed, project } from "../../../test/project.js";
import { formatAnnotation } from "../dist/diagnostics/github.js";
import { formatFinding, plain } from "../dist/diagnostics/text.js";

function spanOf(text, word, name = "a.idl") {
  const start = text.indexOf(word);
  return { source: { name, text }, start, end: start + word.length };
}
const finding = (span, rest) => ({ code: "a-code", severity: "error", message: "Wrong.", span, ...rest });
const excerptOf = (text, word) =>
  formatFinding(finding(spanOf(text, word)), plain)
    .split("\n")
    .slice(1);

test("text has the place, the line with a caret, related places and help", () => {
  const related = [{ message: "First here.", span: spanOf("enum Mode", "Mode", "b.idl") }];
  expect(formatFinding(finding(spanOf("\r\nenum Mode {\r\n", "Mode"), { related, help: "Rename it." }), plain)).toBe(
    [
      "a.idl:2:6: error: Wrong. [a-code]",
      "   2 | enum Mode {",
      "     |      ^^^^",
      "  b.idl:1:6: note: First here.",
      "   1 | enum Mode",
      "     |      ^^^^",
      "  help: Rename it.",
    ].join("\n"),
  );
});

test("the caret stays under its word after tabs and wide characters", () => {
  expect(excerptOf("\t/*漢😀*/ x", "x")).toEqual(["   1 |     /*漢😀*/ x", "     |              ^"]);
});

test("a very long line is clipped around the place", () => {
  const [line, caret] = excerptOf(`${"a".repeat(1e6)} word ${"b".repeat(1e6)}`, "word");
  expect(line).toMatch(/^ {3}1 \| …a{99} word b{95}…$/);
  expect(caret.indexOf("^^^^")).toBe(line.indexOf("word"));
});

test("a file cannot send escape sequences to the terminal", () => {
  const text = formatFinding(finding(spanOf("\x1b[2J x", "x", "\x1b.idl"), { message: "\x1b[0m" }), plain);
  expect(text).not.toContain("\x1b");
});

test("an annotation escapes what would end it", () => {
  expect(formatAnnotation(finding(spanOf("a b", "b", "x,y:z.idl"), { message: "100%", help: "Help." }))).toBe(
    "::error file=x%2Cy%3Az.idl,line=1,col=3,endColumn=4,endLine=1,title=a-code::100%25%0AHelp.",
  );
});

const faulty = { "a.idl": "typedef Missing T;\n" };

test("colour is for terminals, and NO_COLOR wins", () => {
  const here = project(faulty);
  expect(here.webidlc("check a.idl").stderr).not.toContain("\x1b[");
  expect(here.webidlc("check a.idl", { FORCE_COLOR: "1" }).stderr).toContain("\x1b[31merror");
  expect(here.webidlc("check a.idl", { FORCE_COLOR: "1", NO_COLOR: "1" }).stderr).not.toContain("\x1b[");
});

test("with --format json, standard output is the diagnostics alone", () => {
  const here = project({ ...faulty, "good.idl": interfaceNamed("A") });
  const { status, stdout } = here.webidlc("check a.idl --format json");
  expect(status).toBe(1);
  expect(JSON.parse(stdout)).toMatchObject([
    { code: "unknown-type", severity: "error", file: "a.idl", line: 1, column: 9 },
  ]);
  expect(JSON.parse(here.webidlc("check good.idl --format json").stdout)).toEqual([]);
  expect(JSON.parse(here.webidlc("check gone.idl --format json").stdout)).toMatchObject([{ code: "missing-input" }]);
});

test("--format github prints annotations", async () => {
  expect((await project(faulty).command("check a.idl --format github")).stdout).toMatch(
    /^::error file=a\.idl,line=1,col=9,/,
  );
});

test("warnings do not fail a run, --rule can make them, and --quiet hides them", async () => {
  const here = project({ "a.idl": "interface A {};" });
  expect(await here.command("check a.idl")).toMatchObject({
    status: 0,
    stdout: "Checked 1 definition in 1 file: 1 warning.\n",
  });
  expect(await here.command("check a.idl --quiet")).toEqual({ status: 0, stdout: "", stderr: "" });
  expect((await here.command("check a.idl --rule missing-exposed=error")).status).toBe(1);
});

test("each specification gets a summary", async () => {
  const { stdout } = await project({
    "one.bs": `<pre class=idl>\n${interfaceNamed("A")}</pre>`,
    "two.html": "<pre class=idl>typedef A B; typedef Missing C;</pre>",
  }).command("check .");
  expect(stdout.split("\n")).toEqual([
    "one.bs: 1 definition, no problems",
    "two.html: 2 definitions, 1 error",
    "Checked 3 definitions in 2 files: 1 error.",
    "",
  ]);
});
