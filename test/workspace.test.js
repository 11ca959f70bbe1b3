import { join } from "node:path";
import { expect, test } from "vitest";
import { checkout, project } from "./project.js";

const script = (here, name, ...args) => here.run(process.execPath, [join(checkout, "scripts", name), ...args]);

test("the import check names each import that points the wrong way", () => {
  const here = project({
    "package.json": {},
    "packages/parser/package.json": { dependencies: { webidl2: "1" } },
    "packages/parser/src/a.ts": 'import "webidl2";\nimport type { M } from "@webidlc/model";\nimport "node:fs";',
    "packages/model/package.json": { dependencies: { "@webidlc/parser": "1" } },
    "packages/model/src/a.ts":
      'export * from "@webidlc/parser";\nimport("webidl2");\nimport "../../parser/src/a.js";\ntype T = import("other");',
    "packages/runtime/package.json": {},
    "packages/runtime/src/a.ts": 'import "./b.js";\nconst text = `import "x"`;\nimport "node:util";',
  });
  const { status, stdout } = script(here, "check-imports.js", ".");
  expect(status).toBe(1);
  expect(stdout.trim().split("\n")).toEqual([
    'packages/model/src/a.ts:2: "webidl2": only the parser imports webidl2',
    'packages/model/src/a.ts:3: "../../parser/src/a.js": a path may not leave its package',
    `packages/model/src/a.ts:4: "other": other is missing from the package's dependencies`,
    'packages/parser/src/a.ts:2: "@webidlc/model": parser may not import @webidlc/model',
    `packages/parser/src/a.ts:3: "node:fs": parser is pure and may not use Node's modules`,
    'package.json: the root package carries parser, so it must depend on "webidl2": "1"',
    'packages/runtime/src/a.ts:3: "node:util": the runtime imports nothing',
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
