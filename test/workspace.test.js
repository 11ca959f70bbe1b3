import { join } from "node:path";
import { expect, test } from "vitest";
import { architectureOf } from "../scripts/architecture.js";
import { checkout, project } from "./project.js";

const script = (here, name, ...args) => here.run(process.execPath, [join(checkout, "scripts", name), ...args]);

const cruiser = join(checkout, "node_modules/dependency-cruiser/bin/dependency-cruise.mjs");

function faultsIn(here) {
  const args = [cruiser, "--config", join(checkout, ".dependency-cruiser.js"), "packages/*/src/**/*.ts"];
  const { status, stdout } = here.run(process.execPath, args, { NO_COLOR: "1" });
  expect(status).toBeGreaterThan(0);
  return [...stdout.matchAll(/^ +error (.*)/gm)].map(([, fault]) => fault.replaceAll("packages/", "")).sort();
}

const table = (heading, ...rows) => [heading, "--- | ---", ...rows].map((row) => `| ${row} |\n`).join("") + "\n";
const packageTable = table(
  "Package | May import",
  "`parser` | ",
  "`model` | `parser`",
  "`runtime` | ",
  "`webidl2js` | `model`, `runtime`",
);

test("the import check names each import that a package may not have", () => {
  const here = project({
    "docs/architecture.md": packageTable + table("In `webidl2js` | Job", "`runtime/` | "),
    "packages/parser/package.json": { dependencies: { webidl2: "1", "@webidlc/model": "1" } },
    "packages/parser/src/a.ts":
      'import "webidl2";\nimport type { M } from "@webidlc/model";\nimport "node:fs";\nimport "node:module";',
    "packages/model/package.json": { dependencies: { "@webidlc/parser": "1", webidl2: "1" } },
    "packages/model/src/a.ts": `export * from "@webidlc/parser";
      import("webidl2");
      import "../../parser/src/a.js";
      import "../../parser/dist/a.js";
      type T = import("other");
      require("installed");`,
    "node_modules/installed/index.js": "",
    "node_modules/@webidlc/model/index.js": "",
    "packages/runtime/package.json": { dependencies: { declared: "1" } },
    "packages/runtime/src/a.ts": 'import "./b.js";\nconst text = `import "x"`;\nimport "declared";',
    "packages/runtime/src/b.ts": "",
    "packages/webidl2js/package.json": { dependencies: { "@webidlc/runtime": "1" } },
    "packages/webidl2js/src/a.ts": 'import "node:fs";',
    "packages/webidl2js/src/runtime/a.ts": 'import "@webidlc/runtime/internal";\nimport "node:fs";',
  });
  expect(faultsIn(here)).toEqual([
    "drop-in-runtime: webidl2js/src/runtime/a.ts → fs",
    "leaves-package: model/src/a.ts → parser/src/a.ts",
    "no-such-file: model/src/a.ts → ../../parser/dist/a.js",
    "package-order: parser/src/a.ts → node_modules/@webidlc/model/index.js",
    "pure: parser/src/a.ts → fs",
    "runtime-alone: runtime/src/a.ts → declared",
    "undeclared: model/src/a.ts → node_modules/installed/index.js",
    "undeclared: model/src/a.ts → other",
    "webidl2: model/src/a.ts → webidl2",
  ]);
});

test("the import check holds folders to the order in the architecture page", () => {
  const here = project({
    "docs/architecture.md": packageTable + table("In `model` | Job", "`base.ts` | ", "`low/` | ", "`high/` | "),
    "packages/model/package.json": {},
    "packages/model/src/base.ts": 'import "./low/a.js";',
    "packages/model/src/low/a.ts":
      'import "../base.js";\nimport type { T } from "../high/a.js";\nimport "../index.js";',
    "packages/model/src/high/a.ts": 'import "../low/a.js";\nimport "./deep/a.js";',
    "packages/model/src/high/deep/a.ts": "",
    "packages/model/src/lower/a.ts": "",
    "packages/model/src/index.ts": 'import "./high/a.js";',
  });
  expect(faultsIn(here)).toEqual([
    "folder-order: model/src/base.ts → model/src/low/a.ts",
    "folder-order: model/src/low/a.ts → model/src/high/a.ts",
    "folder-order: model/src/low/a.ts → model/src/index.ts",
    "unlisted-folder: model/src/lower/a.ts",
  ]);
});

test("the architecture page must have every package, and no folder that is gone", () => {
  const { root } = project({ "docs/architecture.md": packageTable + table("In `model` | Job", "`gone/` | ") });
  expect(() => architectureOf(root, "other")).toThrow("has no row for the package other");
  expect(() => architectureOf(root, "model")).toThrow("lists gone/, which is not in packages/model/src");
});

test("the root package must depend on what the packages that it carries do", () => {
  const here = project({
    "package.json": { dependencies: { same: "1", older: "1" } },
    "packages/a/package.json": { dependencies: { "@webidlc/b": "1", same: "1", older: "2", missing: "1" } },
  });
  const { status, stdout } = script(here, "check-manifest.js");
  expect(status).toBe(1);
  expect(stdout.trim().split("\n")).toEqual([
    'package.json: the root package carries a, so it must depend on "older": "2"',
    'package.json: the root package carries a, so it must depend on "missing": "1"',
  ]);
});

test("the closing count takes a file that did not load as a failure, and no tests as no success", () => {
  const file = (status, ...tests) => ({ status, assertionResults: tests.map((each) => ({ status: each })) });
  const here = project({
    good: { testResults: [file("passed", "passed", "passed")] },
    bad: { testResults: [file("failed"), file("failed", "passed", "failed", "skipped")] },
    none: { testResults: [] },
  });
  expect(script(here, "count-tests.js", "good")).toMatchObject({ status: 0, stdout: "2 passed, 0 failed\n" });
  expect(script(here, "count-tests.js", "good", "bad")).toMatchObject({
    status: 1,
    stdout: "3 passed, 2 failed, 1 skipped\n",
  });
  expect(script(here, "count-tests.js", "none").status).toBe(1);
});
