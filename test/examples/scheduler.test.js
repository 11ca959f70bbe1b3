// The tutorial, followed in an empty project, must give the example, and the example must behave as Chromium's API does.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { afterAll, beforeAll, expect, test } from "vitest";
import { checkout, Project } from "../project.js";
import { scenarios } from "./scheduler-scenarios.js";

const read = (path) => readFileSync(join(checkout, path), "utf8");
const blocks = [...read("docs/tutorial.md").matchAll(/^```(\w+)(?: title="(.+)")?\n([^]*?)^```$/gm)].map(
  ([, language, file, text]) => ({ language, file, text }),
);
const files = blocks.filter(({ file }) => file !== undefined);
const here = new Project({ "package.json": { type: "module" } }).link("webidlc", "@webref/idl");
let scaffolded;
let results;

beforeAll(async () => {
  for (const { language, file, text } of blocks) {
    if (file !== undefined) here.write({ [file]: text });
    for (const [, line] of language === "sh" ? text.matchAll(/^npx webidlc (.*)/gm) : []) {
      expect(await here.command(line)).toMatchObject({ status: 0 });
      if (line.startsWith("scaffold")) scaffolded = Object.keys(here.snapshot("src"));
    }
  }
  const runs = Object.entries(scenarios).map(([name, [run]]) => `${JSON.stringify(name)}: await (${run})()`);
  here.write({
    "scenarios.js": `import { installScheduler } from "./src/index.js";
      installScheduler(globalThis);
      console.log(JSON.stringify({ ${runs} }));`,
  });
  results = JSON.parse(here.node("scenarios.js"));
});
afterAll(() => here.remove());

test("the tutorial's files are the example's, and the scaffold has outlined each", () => {
  for (const { file, text } of files) expect(text, file).toBe(read(`examples/scheduler/${file}`));
  expect(scaffolded).toEqual(expect.arrayContaining(files.flatMap(({ file }) => file.match(/(?<=^src\/).*/) ?? [])));
});

test("the program prints what the tutorial says", () => {
  expect(here.node("main.js")).toBe(blocks.at(-1).text.trim());
});

test.each(Object.keys(scenarios))("on Node, %s", (name) => {
  expect(results[name]).toEqual(scenarios[name][1]);
});
