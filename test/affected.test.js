// Nx skips what an edit cannot reach, so its picture of who reads what must be neither too wide nor too narrow.
import { execFileSync } from "node:child_process";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { manifestOf, workspacePackages } from "../scripts/workspace.js";
import { checkout, environment } from "./project.js";

test("an edit affects its package and what depends on it, and nothing else", () => {
  const nx = join(checkout, "node_modules/nx");
  const args = ["show", "projects", "--affected", "--json", "--files=packages/codegen-wasm/src/index.ts"];
  const options = { cwd: checkout, env: environment, encoding: "utf8" };
  const printed = execFileSync(process.execPath, [join(nx, manifestOf(nx).bin.nx), ...args], options);
  const packages = ["codegen-wasm", "compiler", "unplugin", "webidl2js"].map((name) => `@webidlc/${name}`);
  expect(JSON.parse(printed).toSorted()).toEqual([...packages, "webidlc"]);
});

test("a package's tests use only packages that it depends on, as their cached results assume", () => {
  const packages = new Map(workspacePackages().map((each) => [each.manifest.name, each]));
  for (const [name, { folder }] of packages) {
    if (!readdirSync(folder).includes("test")) continue;
    const reached = new Set([name]);
    for (const each of reached) {
      for (const dependency of Object.keys(packages.get(each)?.manifest.dependencies ?? {})) reached.add(dependency);
    }
    for (const file of readdirSync(join(folder, "test")).filter((each) => each.endsWith(".js"))) {
      const text = readFileSync(join(folder, "test", file), "utf8");
      const used = [...text.matchAll(/from "(@webidlc\/[\w-]+)/g)].map(([, each]) => each);
      const compiles = /test\/support\/bindings\.js|\.(command|webidlc|start)\(|\.link\([^)]*"webidlc"/;
      if (compiles.test(text)) used.push("@webidlc/compiler");
      const undeclared = used.filter((each) => !reached.has(each));
      expect(undeclared, `${name}: ${file}`).toEqual([]);
    }
  }
});
