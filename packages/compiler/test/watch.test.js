import { renameSync, rmSync } from "node:fs";
import { expect, test } from "vitest";
import { interfaceNamed, patiently, project } from "../../../test/project.js";

async function after(log, change, expected) {
  log.text = "";
  change();
  await expect.poll(() => log.text, patiently).toMatch(expected);
}

test("--watch survives errors, new files, and a folder that goes and comes back", async () => {
  const here = project({ "idl/a.idl": "interface {" });
  const log = here.start("build idl --out out --emit esm --watch");
  await expect.poll(() => log.text, patiently).toMatch(/Build failed/);

  await after(log, () => here.write({ "idl/a.idl": interfaceNamed("Alpha") }), /Built 1 definition/);
  await after(log, () => here.write({ "idl/new/b.idl": interfaceNamed("Beta") }), /Built 2 definitions/);
  expect(JSON.stringify(here.snapshot("out"))).toContain("Beta");

  await after(log, () => renameSync(here.path("idl"), here.path("away")), /No such file/);
  rmSync(here.path("away/new"), { recursive: true });
  await after(log, () => renameSync(here.path("away"), here.path("idl")), /Built 1 definition/);
  expect(JSON.stringify(here.snapshot("out"))).not.toContain("Beta");
});

test("--watch follows the config file, through a broken state", async () => {
  const config = (out) => ({ "webidlc.config.js": `export default { inputs: ["a.idl"], ${out} };` });
  const here = project({ "a.idl": interfaceNamed("A"), ...config('out: "one"') });
  const log = here.start("build --watch");
  await expect.poll(() => log.text, patiently).toMatch(/into one/);
  await after(log, () => here.write(config('ot: "two"')), /Unknown key "ot"/);
  await after(log, () => here.write(config('out: "two"')), /into two/);
});
