import { expect, test } from "vitest";
import { interfaceNamed, project } from "../../../test/project.js";
import { loadConfig } from "../dist/files/read-config.js";
import { mergeFlags } from "../dist/options/config.js";

const settings = `{ inputs: ["idl"], out: "bindings", emit: "esm" }`;

test.each([
  ["json", `{ "inputs": ["idl"], "out": "bindings", "emit": "esm" }`],
  ["js", `export default ${settings};`],
  ["js", `module.exports = ${settings};`],
  [
    "ts",
    `import { defineConfig, type Config } from "webidlc"; const config: Config = ${settings}; export default defineConfig(config);`,
  ],
])("webidlc.config.%s is found and followed", (extension, text) => {
  const here = project({ [`webidlc.config.${extension}`]: text, "idl/a.idl": interfaceNamed("A") });
  expect(here.webidlc("build")).toMatchObject({ status: 0, stderr: "" });
  expect(here.has("bindings/index.js")).toBe(true);
});

test("paths are relative to the config file, which may import its neighbours", () => {
  const here = project({
    "sub/mine.ts": `import { inputs } from "./shared.js"; export default { inputs: await inputs, out: "bindings" };`,
    "sub/shared.ts": `export const inputs: Promise<string[]> = Promise.resolve(["*.idl"]);`,
    "sub/a.idl": interfaceNamed("A"),
  });
  expect(here.webidlc("build --config sub/mine.ts")).toMatchObject({ status: 0, stderr: "" });
  expect(here.has("sub/bindings/index.ts")).toBe(true);
});

test("flags win over a command's section, and that over the top level", () => {
  const config = {
    emit: "esm",
    dialect: "legacy",
    only: ["A"],
    rules: { a: "off", b: "off" },
    build: { dialect: "webkit", only: ["B"] },
  };
  expect(mergeFlags("build", config, { only: ["C"], rules: { b: "error" } })).toEqual({
    emit: "esm",
    dialect: "webkit",
    only: ["C"],
    rules: { a: "off", b: "error" },
  });
  expect(mergeFlags("check", config, {})).toEqual({ dialect: "legacy", only: ["A"], rules: config.rules });
});

test("the bindings' folder is not where a profile or a scaffold goes", () => {
  const config = { out: "bindings", profile: "profile.json" };
  expect(mergeFlags("bench", config, {}).out).toBe("profile.json");
  expect(mergeFlags("scaffold", config, {})).toMatchObject({ out: undefined, bindings: "bindings" });
});

test.each([
  ["c.json", '{ "emitt": "esm" }', /c\.json: Unknown key "emitt"\. Did you mean "emit"\?/],
  ["c.json", '{ "build": { "ot": "x" } }', /Unknown key "build\.ot"\. Did you mean "out"\?/],
  ["c.json", '{ "__proto__": {} }', /Unknown key "__proto__"/],
  ["c.json", '{ "watch": "yes" }', /"watch" must be true or false/],
  ["c.json", "[]", /an object, not a list/],
  ["c.json", "{", /c\.json: Cannot load the config file: .*JSON/],
  ["c.js", "export const emit = 1;", /export by default, an object, not undefined/],
  ["c.js", 'throw new Error("boom");', /Cannot load the config file: boom/],
  ["c.ts", "export default {\n  emit: ,\n};", /Cannot load the config file: .*c\.ts:2:/],
])("%s holding %s is refused", async (name, text, message) => {
  const path = project({ [name]: text }).path(name);
  await expect(loadConfig(path, () => import("../dist/index.js"))).rejects.toThrow(message);
});

test("a missing or ambiguous config is wrong usage", async () => {
  const here = project({ "webidlc.config.json": "{}", "webidlc.config.js": "export default {}" });
  expect(await here.command("check a.idl")).toMatchObject({ status: 2, stderr: expect.stringContaining("Keep one") });
  expect(await here.command("check a.idl --config gone.json")).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("gone.json"),
  });
});

test("overrides choose an interface's back end", async () => {
  const here = project({ "a.idl": interfaceNamed("A", "undefined put(sequence<float> values);") });
  const writesWasm = async (backend) => {
    here.write({ "webidlc.config.json": { overrides: { A: backend }, wasm: "external" } });
    expect((await here.command("build a.idl --out out")).status).toBe(0);
    return Object.keys(here.snapshot("out")).some((name) => name.endsWith(".wasm"));
  };
  expect([await writesWasm("wasm"), await writesWasm("ts")]).toEqual([true, false]);
});

test("defineConfig is typed", () => {
  const here = project({
    "c.mts": `import { defineConfig } from "webidlc";
      defineConfig({ emit: "esm", overrides: { A: { minLength: 8 } }, scaffold: { out: "src" } });
      // @ts-expect-error
      defineConfig({ emit: "js" });
      // @ts-expect-error
      defineConfig({ emitt: "esm" });`,
  }).link("webidlc");
  expect(here.tsc("--noEmit", "--strict", "--module", "nodenext", "c.mts")).toMatchObject({ status: 0, stdout: "" });
});
