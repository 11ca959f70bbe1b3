import { rmSync } from "node:fs";
import { expect, test } from "vitest";
import { interfaceNamed, project } from "../../../test/project.js";

const build = "build api.webidl --out out --emit esm";

async function built() {
  const here = project({ "api.webidl": interfaceNamed("Lamp", "undefined light();") });
  await here.command(build);
  return here;
}

/** Also makes sure that the project is left as it was. */
async function check(here, line = build) {
  const before = here.snapshot();
  const { status, stdout } = await here.command(`${line} --check --format json`);
  expect(here.snapshot()).toEqual(before);
  return { status, said: JSON.parse(stdout).map(({ file, code, message }) => `${file} ${code}: ${message}`) };
}

test("fresh output passes, with git's line ends and without its manifest too", async () => {
  const here = await built();
  here.write({ "out/index.js": here.read("out/index.js").replaceAll("\n", "\r\n"), "out/notes.txt": "mine" });
  expect(await check(here)).toEqual({ status: 0, said: [] });
  rmSync(here.path("out/.webidlc-build.json"));
  expect(await check(here)).toEqual({ status: 0, said: [] });
});

test("each file that a build would change is named", async () => {
  const here = await built();
  here.write({ "api.webidl": interfaceNamed("Lamp", "undefined dim();"), "out/index.js": "edited" });
  rmSync(here.path("out/runtime.js"));
  const { status, said } = await check(here);
  expect(status).toBe(1);
  expect(said).toContain("out/bindings.js stale-output: This file is out of date.");
  expect(said).toContain("out/runtime.js stale-output: This file is missing.");
  expect(said).toContainEqual(expect.stringMatching(/^out\/index.js output-conflict: This file was edited/));
  expect(said.join()).not.toContain("package.json");

  const other = await check(here, "build api.webidl --out out");
  expect(other.said).toContain("out/bindings.js stale-output: This file is no longer generated.");
});

test("a missing folder fails, and is not made", async () => {
  const here = project({ "api.webidl": interfaceNamed("Lamp") });
  expect((await check(here)).status).toBe(1);
  expect(here.has("out")).toBe(false);
});

test("a config file's section for the check command does not stop a build from writing", async () => {
  const here = project({ "api.webidl": interfaceNamed("Lamp"), "webidlc.config.json": { check: { quiet: true } } });
  expect((await here.command(build)).status).toBe(0);
  expect(here.has("out/index.js")).toBe(true);
});
