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

test.each([
  ["esm", "module", false],
  ["esm", "commonjs", true],
  ["cjs", "module", true],
  ["cjs", undefined, false],
])("--emit %s runs in a package of type %s", async (emit, type, needsManifest) => {
  const main = 'await import("./src/index.js"); console.log(typeof Counter.prototype.add);';
  const here = project({ "a.idl": idl, "package.json": { type }, "main.mjs": main });
  await here.command(`build a.idl --out bindings --emit ${emit}`);
  await here.command(`scaffold a.idl --out src --emit ${emit}`);
  expect(here.has("src/package.json")).toBe(needsManifest);
  expect(here.node("main.mjs")).toBe("function");
});

test("JavaScript changes nothing for the files that a folder has already", async () => {
  const here = project({ "a.idl": idl, "package.json": {}, "src/Counter.ts": "mine" });
  const { stdout } = await here.command("scaffold a.idl --out src --emit esm");
  expect(stdout).toContain('needs "type": "module"');
  expect(Object.keys(here.snapshot("src")).toSorted()).toEqual(["Counter.ts", "index.js"]);
});

test("--host-types and --typed-sequences reach the classes", async () => {
  const members = "undefined fill(sequence<float> values); Blob read(sequence<float> values);";
  const here = project({ "a.idl": interfaceNamed("Mixer", members) });
  await here.command("scaffold a.idl --out src --external Blob --host-types --typed-sequences Mixer.fill");
  expect(here.read("src/Mixer.ts")).toContain("fill(values: Float32Array<ArrayBuffer>): void");
  expect(here.read("src/Mixer.ts")).toContain("read(values: number[]): Impl.Blob$Result");
});
