// The plugin beside the bundlers' own settings.
import { rmSync } from "node:fs";
import { build, createServer } from "vite";
import { expect, onTestFinished, test } from "vitest";
import webidl from "webidlc/vite";
import { interfaceNamed, project } from "../../../test/project.js";
import { bundlers } from "./bundlers.js";

const clean = { errors: [], warnings: [] };
const basics = {
  "node_modules/.keep": "",
  "api.webidl": interfaceNamed("Dial", "undefined turn(long by, optional long speed); [Conditional=X] undefined x();"),
  "main.js": `import { install } from "./api.webidl";
    const target = {};
    install(target, { implementations: {} });
    console.log(Object.keys(target.Dial.prototype).join(), target.Dial.prototype.turn.length);`,
};

const externalOf = (request) => (/node_modules|other/.test(request) ? request : undefined);

test.each([
  ["rollup", "a pattern", [/node_modules/, /runtime/, "other"]],
  ["rollup", "a function", (id) => /node_modules|other/.test(id)],
  ["rolldown", "a pattern", [/node_modules/, "other"]],
  ["vite", "a pattern", [/node_modules/, "other"]],
  ["esbuild", "a wildcard", ["./node_modules/*", "other"]],
  ...["webpack", "rspack"].flatMap((name) => [
    [name, "a pattern", [/node_modules|other/]],
    [name, "a callback", ({ request }, answer) => answer(null, externalOf(request))],
    [name, "a promise", [{ unused: "unused" }, async ({ request }) => externalOf(request)]],
  ]),
  ["webpack", "the older callback", (_context, request, answer) => answer(null, externalOf(request))],
])("%s bundles the bindings where %s makes node_modules external", async (name, _, external) => {
  const here = project({
    ...basics,
    "main.js": `import "other"; ${basics["main.js"]}`,
    "node_modules/other/index.js": "console.log('bundled');",
  });
  const extra = name.endsWith("pack") ? { externals: external, externalsType: "module" } : { external };
  expect(await bundlers[name].build(here, {}, extra)).toEqual(clean);
  rmSync(here.path("node_modules/.cache"), { recursive: true });
  here.write({ "node_modules/other/index.js": "console.log('external');" });
  expect(here.node("dist/main.mjs")).toBe("external\nturn 1");
});

test.each([
  ["webpack", (path) => ({ type: "filesystem", cacheDirectory: path })],
  ["rspack", (path) => ({ type: "persistent", storage: { type: "filesystem", directory: path } })],
])("%s's cache on disk follows a changed option, and outlives the bindings", async (name, cacheIn) => {
  const here = project(basics);
  async function printed(options) {
    expect(await bundlers[name].build(here, options, { cache: cacheIn(here.path("kept")) })).toEqual(clean);
    return here.node("dist/main.mjs");
  }
  expect(await printed({})).toBe("turn 1");
  expect(here.has("kept")).toBe(true);
  expect(await printed({ define: ["ENABLE_X"] })).toBe("turn,x 1");
  for (let times = 0; times < 2; times++) {
    rmSync(here.path("node_modules/.cache"), { recursive: true });
    expect(await printed({ define: ["ENABLE_X"] })).toBe("turn,x 1");
  }
});

test("Rspack's minifier leaves the length of a function with an optional argument", async () => {
  const here = project(basics);
  expect(await bundlers.rspack.build(here, {}, { optimization: { minimize: true } })).toEqual(clean);
  expect(here.node("dist/main.mjs")).toBe("turn 1");
});

test("a Vite library finds its external Wasm beside itself, in each format", async () => {
  const here = project({
    "api.webidl": interfaceNamed("Pixels", "undefined put(sequence<[Clamp] octet> values);"),
    "lib.js": 'export { loadWasm } from "./api.webidl";',
    "main.mjs": `import { createRequire } from "node:module";
      const require = createRequire(import.meta.url);
      for (const library of [await import("./dist/es/lib.mjs"), require("./dist/cjs/lib.cjs"), require("./dist/umd/lib.cjs")])
        console.log(await library.loadWasm().then((status) => status.error ?? status.active));`,
  });
  const fileName = (format) => `${format}/lib.${format === "es" ? "mjs" : "cjs"}`;
  await build({
    root: here.root,
    logLevel: "silent",
    plugins: [webidl({ backend: "wasm", wasm: "external" })],
    build: { lib: { entry: "lib.js", name: "Lib", formats: ["es", "cjs", "umd"], fileName } },
  });
  expect(here.node("main.mjs")).toBe("wasm\nwasm\nwasm");
});

test.each([
  ["imports IDL", 'export * from "./api.webidl";'],
  ["imports IDL by a package's name", 'export * from "dials/api";'],
  ["requires IDL", 'exports.install = require("./api.webidl").install;'],
])("Vite's server pre-bundles a dependency that %s, and serves the IDL itself", async (_, code) => {
  const exports = { ".": "./index.js", "./api": "./api.webidl" };
  const here = project({
    "package.json": {},
    "main.js": 'export * from "dials";',
    "node_modules/dials/package.json": { name: "dials", version: "1.0.0", exports },
    "node_modules/dials/index.js": code,
    "node_modules/dials/api.webidl": basics["api.webidl"],
  });
  const server = await createServer({
    root: here.root,
    logLevel: "silent",
    plugins: [webidl()],
    optimizeDeps: { include: ["dials"] },
    server: { middlewareMode: true, ws: false, watch: null, preTransformRequests: false },
  });
  onTestFinished(() => server.close());
  const firstImportOf = async (url) =>
    /from "(?![^"]*rolldown-runtime)(.*?)"/.exec((await server.transformRequest(url)).code)[1];

  const bundled = await firstImportOf("/main.js");
  expect(bundled).toContain(".vite/deps/dials.js");
  const idl = await firstImportOf(bundled);
  expect(await firstImportOf(idl.replace("?import", ""))).toMatch(/\.cache\/webidlc\/.*\/index\.js/);
  expect(here.has("node_modules/dials/api.webidl.d.ts")).toBe(false);
});
