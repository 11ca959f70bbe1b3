import { symlinkSync, truncateSync } from "node:fs";
import { expect, test } from "vitest";
import { checkout, interfaceNamed, project } from "../../../test/project.js";
import { findInputs } from "../dist/files/find-inputs.js";

async function found(here, ...patterns) {
  const { inputs, problems } = await findInputs(patterns.map((pattern) => here.path(pattern)));
  return [
    ...inputs.map(({ path }) => path.slice(here.root.length + 1).replaceAll("\\", "/")),
    ...problems.map(({ code }) => code),
  ];
}
const empty = (...names) => Object.fromEntries(names.map((name) => [name, ""]));

test("a folder is searched in order, for every extension in any case, but not in hidden or installed folders", async () => {
  const here = project(
    empty("b.WebIDL", "a.idl", "c d/e.widl", "f.bs", "f.xhtml", "g.txt", ".git/h.idl", "node_modules/p/i.idl"),
  );
  expect(await found(here, ".")).toEqual(["a.idl", "b.WebIDL", "c d/e.widl", "f.bs", "f.xhtml"]);
  expect(await found(here, "node_modules/p")).toEqual(["node_modules/p/i.idl"]);
});

test("globs expand, and brackets in a real name are taken literally", async () => {
  const here = project(empty("x/a.idl", "x/y/b.idl", "x/c.txt", "[v1] (old)/d.idl"));
  expect(await found(here, "x/**/*.idl")).toEqual(["x/a.idl", "x/y/b.idl"]);
  expect(await found(here, "x/*")).toEqual(["x/a.idl"]);
  expect(await found(here, "x/{a,z}.idl")).toEqual(["x/a.idl"]);
  expect(await found(here, "[v1] (old)/d.idl")).toEqual(["[v1] (old)/d.idl"]);
  expect(await found(here, "[v1] (old)/*.idl")).toEqual(["[v1] (old)/d.idl"]);
});

test("a file counts once, however it is reached, and a loop of links ends", async () => {
  const here = project(empty("x/a.idl"));
  symlinkSync("a.idl", here.path("x/b.idl"));
  symlinkSync("..", here.path("x/up"));
  symlinkSync("gone", here.path("x/dangling.idl"));
  expect(await found(here, "x", "x/a.idl", "x/*.idl")).toEqual(["x/a.idl"]);
});

test("an input that yields nothing is an error", async () => {
  expect(await found(project(empty("x/a.txt")), "x", "x/*.idl", "y")).toEqual(Array(3).fill("missing-input"));
});

test("a misspelt file gets a suggestion, and its types are not reported missing", async () => {
  const here = project({ "core.idl": interfaceNamed("Core"), "a.idl": "typedef Core C;" });
  expect((await here.command("check a.idl coer.idl")).stderr).toBe(
    'coer.idl: error: No such file or folder. [missing-input]\n  help: Did you mean "core.idl"?\n\n',
  );
});

test("a page without IDL is passed over in a folder, and reported when it is named", async () => {
  const here = project({
    "idl/a.idl": interfaceNamed("A"),
    "idl/README.md": "# Our IDL files",
    "idl/old.html": Buffer.from("<p>The IDL caf\xe9</p>", "latin1"),
    "prose/README.md": "# No IDL",
  });
  const clean = { status: 0, stdout: "Checked 1 definition in 1 file: no problems.\n", stderr: "" };
  expect(await here.command("check idl --rule no-idl-found=error")).toEqual(clean);
  expect((await here.command("check idl/README.md")).stderr).toContain("[no-idl-found]");
  here.write({ "idl/old.html": Buffer.from('<pre class="idl">enum E { "caf\xe9" };</pre>', "latin1") });
  expect((await here.command("check idl")).stderr).toContain("[wrong-encoding]");
  expect(await here.command("check prose")).toMatchObject({
    status: 1,
    stderr: expect.stringContaining("Found no IDL"),
  });
});

test("a file may be among its own reference", async () => {
  const here = project({ "all/a.idl": interfaceNamed("A", "attribute B b;"), "all/b.idl": interfaceNamed("B") });
  expect((await here.command("check all/a.idl")).status).toBe(1);
  expect(await here.command("check all/a.idl --reference all")).toMatchObject({ status: 0, stderr: "" });
});

test("a huge file is refused", () => {
  const here = project({ "a.idl": "" });
  truncateSync(here.path("a.idl"), 2 ** 32);
  expect(here.webidlc("check a.idl")).toMatchObject({
    status: 1,
    stderr: expect.stringContaining("[input-too-large]"),
  });
});

test("an included file is read from disk once, as an input even where the reference has it", async () => {
  const here = project({
    "spec/index.bs": "<pre class=include>\npath: ../all/b.part\n</pre><pre class=include>\npath: ../all\n</pre>",
    "all/b.part": Buffer.from("Caf\xe9\n<pre class=idl>typedef void B;</pre>", "latin1"),
  });
  symlinkSync("b.part", here.path("all/link.bs"));
  for (const rest of ["", "all/b.part", "--reference all/b.part"]) {
    const { stdout } = await here.command(`check spec/index.bs ${rest} --format json`);
    expect(JSON.parse(stdout)).toMatchObject([
      { file: "spec/index.bs", line: 4, code: "unread-include", message: expect.stringContaining("not a file") },
      { file: "all/b.part", line: 2, code: "void-type" },
    ]);
  }
  expect((await here.command("check spec all")).stdout).toContain("1 definition in 2 files");
});

test("a config and a profile are decoded as IDL is", async () => {
  const utf16 = (json) => Buffer.from(`\uFEFF${JSON.stringify(json)}`, "utf16le");
  const here = project({
    "é.idl": interfaceNamed("A"),
    "webidlc.config.JSON": utf16({ inputs: ["é.idl"], out: "out" }),
    "latin.json": Buffer.from('{\n"inputs": ["é.idl"] }', "latin1"),
    "newer.json": utf16({ format: "webidlc-profile", version: 99 }),
  });
  expect((await here.command("check")).stdout).toContain("1 definition");
  expect((await here.command("check -c latin.json")).stderr).toMatch(/not UTF-8.* line 2, column 13/);
  expect((await here.command("build --profile newer.json")).stderr).toContain("[newer-profile]");
  expect((await here.command("build --profile latin.json")).stderr).toContain("not UTF-8");
});

test.each(["text", "json", "github"])("--format %s passes no control or direction character on", async (format) => {
  const here = project({ "a\u202E.idl": 'enum E { "\x1B\x9B\u200F\u2066", "\x1B\x9B\u200F\u2066" };' });
  const { stdout, stderr } = await here.command(`check . --format ${format}`);
  expect(stdout + stderr).toContain("duplicate-enum-value");
  expect(stdout + stderr).not.toMatch(/[^\P{Cc}\n]|\p{Bidi_Control}/u);
});

test.skipIf(process.platform === "win32")("through one slow pipe, the summary comes last", () => {
  const here = project({ "a.idl": Array.from({ length: 900 }, (_, i) => `interface A${i} {};\n`).join("") });
  const line = '"$0" "$1" check a.idl 2>&1 | (sleep 1; cat)';
  expect(here.output("sh", ["-c", line, process.execPath, `${checkout}bin/webidlc.js`])).toMatch(/\n\nChecked .*$/);
});
