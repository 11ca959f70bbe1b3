// The same bindings on other engines, and after transpilers and minifiers.
import { cpSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { experiments } from "@rspack/core";
import { buildSync, transformSync } from "esbuild";
import { minifySync } from "rolldown/experimental";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { manifestOf } from "../../scripts/workspace.js";
import { checkout, Project } from "../project.js";
import { pinned, tool } from "./tools.js";

const here = new Project({ "package.json": { type: "module" } });
const programFor = (entry) => `import * as bindings from "${entry}"; import { tour } from "./tour.js";
  tour(bindings).then(console.log, (error) => console.log(String(error)));`;

beforeAll(async () => {
  cpSync(join(checkout, "test/e2e/tour"), here.root, { recursive: true });
  here.write({ "js.js": programFor("./js/index.js"), "ts.js": programFor("./ts/index.ts") });
  for (const flags of ["--out js --emit esm", "--out ts --import-extension ts"]) {
    expect(await here.command(`build tour.webidl --backend wasm ${flags}`)).toMatchObject({ status: 0 });
  }
});
afterAll(() => here.remove());

test("the tour passes on Node", () => {
  expect(here.node("js.js")).toBe("done");
});

describe.each([
  ["bun", []],
  ["deno", ["run", "--no-remote"]],
])("%s", (engine, args) => {
  const env = { DENO_NO_UPDATE_CHECK: "1", DENO_DIR: here.path("deno"), DO_NOT_TRACK: "1" };

  test.each(["js", "ts"])("runs %s output as it is", (language) => {
    expect(here.output(tool(`.bin/${engine}`), [...args, `${language}.js`], env)).toBe("done");
  });
});

test("QuickJS runs the output, with no host behind it", async () => {
  const { getQuickJS } = createRequire(import.meta.url)(tool("quickjs-emscripten"));
  const runtime = (await getQuickJS()).newRuntime();
  const context = runtime.newContext();
  runtime.setModuleLoader((name) => here.read(name));
  context.unwrapResult(context.evalCode("globalThis.console = { log(text) { globalThis.printed = text; } }"));
  context.unwrapResult(context.evalCode(here.read("js.js"), "js.js", { type: "module" }));
  runtime.executePendingJobs();
  expect(context.dump(context.getProp(context.global, "printed"))).toBe("done");
});

const { swc } = experiments;

test.each([
  ["esbuild's minifier", (code) => transformSync(code, { minify: true, format: "esm" })],
  ["Oxc's minifier", (code) => minifySync("a.mjs", code, { module: true })],
  ["SWC's minifier", (code) => swc.minifySync(code, { module: true, compress: { passes: 2 } })],
  ["esbuild for ES2015", (code) => transformSync(code, { target: "es2015", logLevel: "error" })],
  ["esbuild for ES2017", (code) => transformSync(code, { target: "es2017", logLevel: "error" })],
  ["SWC for ES2015", (code) => swc.transformSync(code, { jsc: { target: "es2015" } })],
  ["SWC for ES2021", (code) => swc.transformSync(code, { jsc: { target: "es2021" } })],
])("the output behaves the same after %s", (_, rewrite) => {
  const { outputFiles } = buildSync({ entryPoints: [here.path("js.js")], bundle: true, format: "esm", write: false });
  here.write({ "rewritten.js": rewrite(outputFiles[0].text).code });
  expect(here.node("rewritten.js")).toBe("done");
});

test("the page of toolchains gives the versions that are tested", () => {
  const page = readFileSync(join(checkout, "docs/toolchains.md"), "utf8");
  const bundlers = ["vite", "rollup", "rolldown", "esbuild", "webpack", "@rspack/core"];
  const installed = bundlers.map((name) => manifestOf(join(checkout, "node_modules", name)).version);
  for (const version of [...Object.values(pinned), ...installed]) expect(page).toContain(version);
});
