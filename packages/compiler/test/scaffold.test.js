import { rmSync, symlinkSync } from "node:fs";
import { expect, test } from "vitest";
import { interfaceNamed, project } from "../../../test/project.js";

const idl = interfaceNamed("Counter", "long add(long step);");

test.each([
  ["bindings", "scaffold a.idl --out src"],
  ["src/generated", "scaffold a.idl --out src --bindings src/generated"],
])("the scaffold compiles against bindings in %s", async (bindings, line) => {
  const compilerOptions = { strict: true, noEmit: true, module: "nodenext", types: [] };
  const here = project({ "a.idl": idl, "package.json": { type: "module" }, "tsconfig.json": { compilerOptions } });
  expect(await here.command(line)).toMatchObject({ status: 0, stdout: expect.stringContaining("has yet to write") });
  await here.command(`build a.idl --out ${bindings}`);
  expect(here.tsc()).toMatchObject({ status: 0, stdout: "" });
});

test("a second run adds what is new and overwrites nothing, not even through a link", async () => {
  const here = project({ "a.idl": idl });
  await here.command("scaffold a.idl --out src");
  const [linked, ...edited] = Object.keys(here.snapshot("src")).map((name) => `src/${name}`);
  for (const name of edited) here.write({ [name]: "mine" });
  rmSync(here.path(linked));
  symlinkSync(here.path("target"), here.path(linked));

  here.write({ "a.idl": idl + interfaceNamed("Gauge") });
  expect(await here.command("scaffold a.idl --out src")).toMatchObject({
    status: 0,
    stdout: expect.stringContaining(`Kept ${linked}`),
  });
  expect(new Set(edited.map((name) => here.read(name)))).toEqual(new Set(["mine"]));
  expect(here.has("target")).toBe(false);
  expect(JSON.stringify(here.snapshot("src"))).toContain("class Gauge");
});
