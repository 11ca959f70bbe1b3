import { symlinkSync, truncateSync } from "node:fs";
import { expect, test } from "vitest";
import { interfaceNamed, project } from "../../../test/project.js";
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
