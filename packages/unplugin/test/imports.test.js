import { chmodSync, mkdirSync, readdirSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { createServer } from "vite";
import { describe, expect, onTestFinished, test } from "vitest";
import webidl from "webidlc/vite";
import { checkout, interfaceNamed, patiently, project } from "../../../test/project.js";
import { bundlers } from "./bundlers.js";

const counter = interfaceNamed("Counter", "long add(long step);");
const program = `import { install } from "./api.webidl";
  const target = {};
  install(target, { implementations: { Counter: class { add(step) { return step + 1; } } } });
  const sum = new target.Counter().add("41.9");`;
const basics = { "package.json": { type: "module" }, "api.webidl": counter, "main.js": `${program} console.log(sum);` };

describe("options", () => {
  test.each([
    [{ dialekt: "legacy" }, /Unknown option "dialekt"\. Did you mean "dialect"\?/],
    [{ backend: "js" }, /options\.backend must be auto, ts or wasm/],
    [{ emit: "cjs" }, /always an ES module/],
    [{ types: "no" }, /options\.types must be true or false/],
  ])("%j is refused at once", (options, message) => {
    expect(() => webidl(options)).toThrow(message);
  });

  test("come from the call and then from a config file; reference IDL is a path or a text", async () => {
    const here = project({
      ...basics,
      "api.webidl": interfaceNamed("Counter", "[Conditional=ADD] long add(long step); attribute A a; attribute B b;"),
      "a.idl": interfaceNamed("A"),
      "config.json": { define: ["ENABLE_ADD"], reference: ["overridden.idl"], out: "unused" },
    });
    const reference = [here.path("a.idl"), { name: "b.idl", text: interfaceNamed("B") }];
    const result = await bundlers.esbuild.build(here, { config: here.path("config.json"), reference, types: false });
    expect(result).toEqual({ errors: [], warnings: [] });
    expect(here.node("dist/main.mjs")).toBe("42");
    expect(here.has("api.webidl.d.ts")).toBe(false);
  });

  test("a profile is a path or an object", async () => {
    const here = project({ ...basics, "profile.json": {} });
    for (const profile of [here.path("profile.json"), {}]) {
      expect((await bundlers.esbuild.build(here, { profile })).errors.join()).toContain("damaged-profile");
    }
  });
});

test("a CommonJS config can require the plugin", () => {
  const here = project().link("webidlc");
  expect(createRequire(here.path("webpack.config.js"))("webidlc/webpack")().apply).toBeTypeOf("function");
});

describe("types", () => {
  const typed = `import { install } from "./api.webidl";
    install({}, { implementations: { Counter: class { add(step: number) { return step; } } } });
    // @ts-expect-error
    install({}, { implementations: { Counter: class { add(step: number) { return String(step); } } } });`;

  test.each([
    [{ module: "preserve" }, "api.webidl.d.ts"],
    [{ module: "nodenext", allowArbitraryExtensions: true }, "api.d.webidl.ts"],
  ])("with %j, tsc checks an implementation against the IDL", async (options, declaration) => {
    const compilerOptions = { strict: true, noEmit: true, types: [], ...options };
    const here = project({ ...basics, "main.ts": typed, "tsconfig.json": { compilerOptions } });
    expect(await here.command("types api.webidl")).toMatchObject({ status: 0, stderr: "" });
    expect(here.has(declaration)).toBe(true);
    expect(here.tsc()).toMatchObject({ status: 0, stdout: "" });
  });

  test("a declaration file of the user's stays", async () => {
    const here = project({ ...basics, "api.webidl.d.ts": "export {};" });
    expect((await here.command("types .")).stderr).toContain("[foreign-declaration]");
    expect(here.read("api.webidl.d.ts")).toBe("export {};");
  });
});

describe("webidlc/register", () => {
  const start = (here) => here.run(process.execPath, ["--import", "webidlc/register", "main.js"]);

  test("runs an import, sees edits, and follows the config file", () => {
    const here = project(basics).link("webidlc");
    expect(start(here)).toEqual({ status: 0, stdout: "42\n", stderr: "" });
    expect(here.has("api.webidl.d.ts")).toBe(false);
    here.write({
      "api.webidl": "interface Counter { constructor(); Step add(in Step step); };",
      "step.idl": "typedef double Step;",
      "webidlc.config.json": { dialect: "legacy", include: ["step.idl"] },
    });
    expect(start(here).stdout).toBe("42.9\n");
  });

  test("shows a fault in the IDL at its place", () => {
    const { status, stderr } = start(project({ ...basics, "api.webidl": "typedef Missing B;" }).link("webidlc"));
    expect(status).toBe(1);
    expect(stderr).toMatch(/api\.webidl:1:9: error: .*\n {3}1 \| typedef Missing B;/);
    expect(stderr).not.toMatch(/^\s+at /m);
  });

  describe("where nothing can be stored beside the program", () => {
    const blocked = () =>
      project({ ...basics, "node_modules/.cache": "a file in the way", "tmp/.keep": "" }).link("webidlc");
    const run = (here) =>
      here.output(process.execPath, ["--import", "webidlc/register", "main.js"], { TMPDIR: here.path("tmp") });

    test("all runs share one temporary folder", () => {
      const here = blocked();
      expect(run(here)).toBe("42");
      const first = here.snapshot("tmp");
      expect(run(here)).toBe("42");
      expect(here.snapshot("tmp")).toEqual(first);
    });

    test.runIf(process.getuid)("a folder of that name that others can write to is not used", () => {
      const here = blocked();
      const open = here.path(`tmp/webidlc-${process.getuid()}`);
      mkdirSync(open);
      chmodSync(open, 0o777);
      expect(run(here)).toBe("42");
      expect(readdirSync(open)).toEqual([]);
    });
  });

  test("the synchronous hook of newer Node gets sources and errors from its thread", () => {
    const thread = new URL("../dist/node-thread.js", import.meta.url);
    const here = project({
      ...basics,
      "bad.webidl": "typedef Missing B;",
      "main.js": `import { sourceForSync } from "${thread}";
        try { sourceForSync(import.meta.resolve("./bad.webidl")); } catch (error) { console.log(error.message); }
        console.log(sourceForSync(import.meta.resolve("./api.webidl")));`,
    });
    expect(here.node("main.js")).toMatch(/^bad\.webidl:1:9: error[^]*^export \* from "file:.*index\.js";$/m);
  });
});

test("Vitest runs an import with no build step", () => {
  const here = project({
    ...basics,
    "vitest.config.js": 'import webidl from "webidlc/vite"; export default { plugins: [webidl()] };',
    "api.test.js": `import { expect, test } from "vitest"; ${program} test("adds", () => expect(sum).toBe(42));`,
  }).link("webidlc", "vitest");
  expect(here.node(join(checkout, "node_modules/vitest/vitest.mjs"), "run", "--no-color")).toMatch(/Tests\s+1 passed/);
});

test("Vite's server follows edits, errors and new files", async () => {
  const here = project({ ...basics, "parts/a.webidl": "typedef long A;" });
  const server = await createServer({
    root: here.root,
    configFile: false,
    logLevel: "silent",
    plugins: [webidl({ include: [here.path("parts")] })],
    server: { middlewareMode: true, ws: false },
  });
  onTestFinished(() => server.close());
  async function constants() {
    const target = {};
    (await server.ssrLoadModule("/api.webidl")).install(target, { implementations: {} });
    return Object.keys(target.Counter).join();
  }
  const after = (files) =>
    expect.poll(() => (here.write(files), constants().catch(String)), { ...patiently, interval: 300 });

  expect(await constants()).toBe("");
  await after({ "api.webidl": "typedef Missing B;" }).toMatch(/api\.webidl:1:9/);
  await after({ "api.webidl": interfaceNamed("Counter", "const long OWN = 0;") }).toBe("OWN");
  await after({ "parts/b.webidl": "partial interface Counter { const long NEW = 1; };" }).toBe("OWN,NEW");
});
