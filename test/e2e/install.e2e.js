import { execFileSync } from "node:child_process";
import { cpSync, existsSync, lstatSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { manifestOf, workspacePackages } from "../../scripts/workspace.js";
import { checkout, environment, Project } from "../project.js";
import { pixels, programUsing } from "./program.js";

const packages = workspacePackages();
const shelf = new Project();
const tarballOf = ({ name, version }) => shelf.path(`${name.replace("@", "").replace("/", "-")}-${version}.tgz`);
const rootManifest = manifestOf(checkout);

beforeAll(() => {
  for (const scope of [[], ["--workspaces"]]) {
    execFileSync("npm", ["pack", ...scope, "--pack-destination", shelf.root], {
      cwd: checkout,
      env: environment,
      stdio: "pipe",
    });
  }
});
afterAll(() => shelf.remove());

/** A repository of the working tree, so that changes not yet committed are tested too. */
function repository() {
  const folder = shelf.path("repository");
  const listed = shelf.output("git", ["-C", checkout, "ls-files", "-z", "--cached", "--others", "--exclude-standard"]);
  for (const file of listed.split("\0").filter((name) => name && existsSync(join(checkout, name)))) {
    cpSync(join(checkout, file), join(folder, file));
  }
  const git = (...args) =>
    shelf.output("git", ["-C", folder, "-c", "user.name=test", "-c", "user.email=test@example.com", ...args]);
  git("init", "--quiet");
  git("add", "--all");
  git("commit", "--quiet", "--no-gpg-sign", "--message", "Snapshot");
  return `git+${pathToFileURL(folder)}`;
}

function installed(specifiers) {
  const here = new Project({ "package.json": {} });
  beforeAll(() => void here.output("npm", ["install", "--no-audit", "--no-fund", "--prefer-offline", ...specifiers()]));
  afterAll(() => here.remove());
  return here;
}

describe.each([
  ["its tarball", () => tarballOf(rootManifest)],
  ["git", repository],
])("webidlc installed from %s", (_, specifier) => {
  const here = installed(() => [specifier(), `esbuild@${rootManifest.devDependencies.esbuild}`]);
  beforeAll(() => {
    here.write({ "api.webidl": pixels, "package.json": { ...manifestOf(here.root), type: "module" } });
  });

  test("npx prints the version", () => {
    expect(here.output("npx", ["--no-install", "webidlc", "--version"])).toBe(rootManifest.version);
  });

  test.each([
    ["ts", "--backend ts"],
    ["wasm", "--backend wasm"],
    ["wasm", "--backend wasm --runtime webidlc/runtime"],
  ])("npx builds bindings that run on %s with %s", (backend, flags) => {
    here.output("npx", `--no-install webidlc build api.webidl --out bindings --emit esm ${flags}`.split(" "));
    here.write({ "main.js": programUsing("./bindings/index.js") });
    expect(here.node("main.js")).toBe(`0,2,255 ${backend}`);
  });

  test("bench and a TypeScript config work", () => {
    here.write({
      "c.ts":
        'import { defineConfig } from "webidlc"; export default defineConfig({ inputs: ["api.webidl"], profile: "p.json" });',
    });
    here.output("npx", "--no-install webidlc bench --config c.ts".split(" "));
    expect(JSON.parse(here.read("p.json")).interfaces).toHaveProperty("Pixels");
  });

  test("every subpath loads, and the library compiles", () => {
    const names = Object.keys(rootManifest.exports)
      .filter((path) => !/json|register/.test(path))
      .map((path) => `webidlc${path.slice(1)}`);
    here.write({
      "library.js": `import { compile } from "webidlc";
        for (const name of ${JSON.stringify(names)}) if (Object.keys(await import(name)).length === 0) throw new Error(name);
        console.log((await compile([{ name: "a.idl", text: ${JSON.stringify(pixels)} }])).files.has("index.ts"));`,
    });
    expect(here.node("library.js")).toBe("true");
  });

  test("register and a plugin take an import of IDL", () => {
    here.write({
      "import.js": programUsing("./api.webidl"),
      "bundle.js": `import { build } from "esbuild"; import webidl from "webidlc/esbuild";
        await build({ entryPoints: ["import.js"], outfile: "bundled.js", bundle: true, format: "esm", plugins: [webidl({ backend: "wasm" })] });`,
    });
    expect(here.node("--import", "webidlc/register", "import.js")).toBe("0,2,255 ts");
    here.node("bundle.js");
    expect(here.node("bundled.js")).toBe("0,2,255 wasm");
  });

  test("the packages and an import of IDL are typed, with no library check skipped", () => {
    here.output("npx", "--no-install webidlc types api.webidl".split(" "));
    const carried = ["parser", "model", "codegen-ts", "codegen-wasm", "runtime"];
    here.write({
      "typed.ts": `import { check } from "webidlc"; import webidl from "webidlc/esbuild"; import { install } from "./api.webidl";
        ${carried.map((name) => `import type {} from "webidlc/${name}";`).join("")}
        // @ts-expect-error
        check([])[0].severity satisfies "fatal";
        // @ts-expect-error
        webidl({ backend: "js" });
        // @ts-expect-error
        install({}, { implementations: { Pixels: class {} } });`,
    });
    expect(here.tsc("--noEmit", "--strict", "--module", "preserve", "typed.ts")).toMatchObject({
      status: 0,
      stdout: "",
    });
  });

  test("the drop-in generates bindings that run", () => {
    here.write({
      "old/package.json": { type: "commonjs" },
      "old/src/Answer.webidl": "[Exposed=Window] interface Answer { constructor(); long get(); };",
      "old/src/Answer-impl.js": "exports.implementation = class { get() { return 42; } };",
      "old/out/.keep": "",
      "old/run.js": `const Transformer = require("webidlc/webidl2js");
        const transformer = new Transformer({ implSuffix: "-impl" });
        transformer.addSource("old/src", "old/src");
        transformer.generate("old/out").then(() => {
          require("./out/Answer.js").install(globalThis, ["Window"]);
          console.log(new Answer().get());
        });`,
    });
    expect(here.node("old/run.js")).toBe("42");
  });
});

function megabytesIn(folder) {
  const sizes = readdirSync(folder, { recursive: true }).map((name) => lstatSync(join(folder, name)).size);
  return sizes.reduce((sum, size) => sum + size) / 1e6;
}

describe("webidlc alone", () => {
  const here = installed(() => [tarballOf(rootManifest)]);

  test("takes under 35 MB, and has the licences of what it carries", () => {
    expect(megabytesIn(here.path("node_modules"))).toBeLessThan(35);
    const vendor = here.path("node_modules/webidlc/packages/codegen-wasm/dist/vendor");
    expect(readdirSync(vendor)).toContain("binaryen");
    for (const name of readdirSync(vendor)) expect(readdirSync(join(vendor, name))).toContain("LICENSE");
  });

  test("runs a module script", () => {
    here.write({
      "load.mjs": `import { createContext } from "node:vm"; import { createModuleLoader } from "webidlc/modules";
        const loader = createModuleLoader(createContext(), { baseURL: "https://example.com/" });
        console.log((await loader.import("data:text/javascript,export default 42")).default);`,
    });
    expect(here.node("--experimental-vm-modules", "load.mjs")).toBe("42");
  });
});

describe("the drop-in with the packages that it needs", () => {
  const needed = ["webidl2js", "compiler", "codegen-ts", "model", "parser", "runtime"];
  const here = installed(() =>
    packages.filter(({ name }) => needed.includes(name)).map(({ manifest }) => tarballOf(manifest)),
  );

  test("is light, and names the package that Wasm needs", () => {
    here.write({
      "src/Pixels.webidl": pixels,
      "out/.keep": "",
      "run.js": `const transformer = new (require("@webidlc/webidl2js"))({ backend: process.argv[2] });
        transformer.addSource("src", "src");
        transformer.generate("out").then(() => console.log("generated"), (error) => console.log(error.message));`,
    });
    expect(megabytesIn(here.path("node_modules"))).toBeLessThan(12);
    expect(here.node("run.js")).toBe("generated");
    expect(here.node("run.js", "wasm")).toContain("need @webidlc/codegen-wasm");
  });
});

describe("the workspace packages, installed side by side", () => {
  const here = installed(() => [
    ...packages.map(({ manifest }) => tarballOf(manifest)),
    ...["esbuild", "jsdom"].map((name) => `${name}@${rootManifest.devDependencies[name]}`),
  ]);

  test("are typed, with no library check skipped", () => {
    const names = packages.map(({ name, manifest }) =>
      name === "unplugin" ? `${manifest.name}/esbuild` : manifest.name,
    );
    here.write({ "typed.mts": names.map((name) => `import type {} from "${name}";`).join("\n") });
    const flags = ["--noEmit", "--strict", "--module", "nodenext", "--types", "node"];
    expect(here.tsc(...flags, "--typeRoots", join(checkout, "node_modules/@types"), "typed.mts")).toMatchObject({
      status: 0,
      stdout: "",
    });
  });

  test.each(packages.map(({ name }) => name))("the example in the README of %s runs", (name) => {
    const readme = readFileSync(here.path(`node_modules/@webidlc/${name}/README.md`), "utf8");
    const blocks = [...readme.matchAll(/^```(\w+)(?: title="(.+)")?\n([^]*?)^```/gm)].map(
      ([, language, title, text]) => ({ language, title, text }),
    );
    for (const { title, text } of blocks) if (title && title !== "setup") here.write({ [title]: text });
    for (const { text } of blocks.filter(({ title }) => title === "setup")) {
      here.write({
        "command.mjs": 'import { run } from "@webidlc/compiler"; process.exitCode = await run(process.argv.slice(2));',
      });
      here.output("sh", ["-ec", text.replace(/^(npx )?webidlc /gm, "node command.mjs ")]);
    }

    const { text } = blocks.find(({ language, title }) => language === "js" && !title);
    const file = `${name}.${/^import /m.test(text) ? "mjs" : "cjs"}`;
    here.write({ [file]: text });
    const printed = here.node("--experimental-vm-modules", file);
    expect(printed).not.toBe("");
    for (const [, expected] of text.matchAll(/\/\/ prints: (.*)/g)) expect(printed).toContain(expected);
  });
});

describe.each([rootManifest, ...packages.map(({ manifest }) => manifest)])("the tarball of $name", (manifest) => {
  const tool = (name, ...args) => shelf.run(join(checkout, "node_modules/.bin", name), [tarballOf(manifest), ...args]);

  test("is clean to publint", () => {
    expect(tool("publint", "--strict")).toMatchObject({ status: 0, stdout: expect.stringContaining("All good") });
  });

  test("is clean to attw", () => {
    // attw sees no siblings, and takes `#webidlc/*` for a file of the package's own. tsc follows those imports above.
    const ignored =
      manifest !== rootManifest && manifest.imports ? ["--ignore-rules", "internal-resolution-error"] : [];
    const { status, stdout } = tool(
      "attw",
      "--config-path",
      join(checkout, ".attw.json"),
      "--no-definitely-typed",
      ...ignored,
    );
    expect(status, stdout).toBe(0);
  });
});
