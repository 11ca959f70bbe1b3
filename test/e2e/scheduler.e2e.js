// examples/scheduler beside Chromium's own API.
import { cpSync } from "node:fs";
import { join } from "node:path";
import { buildSync } from "esbuild";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { scenarios } from "../examples/scheduler-scenarios.js";
import { checkout, Project } from "../project.js";
import { launchChromium } from "../support/chromium.js";

const here = new Project({ "package.json": { type: "module" } }).link("@webref/idl");
let browser;
let polyfill;

beforeAll(async () => {
  const filter = (path) => !path.endsWith("generated");
  cpSync(join(checkout, "examples/scheduler"), here.root, { recursive: true, filter });
  expect(here.webidlc("build")).toMatchObject({ status: 0 });
  const options = { entryPoints: [here.path("src/index.js")], bundle: true, globalName: "polyfill", write: false };
  polyfill = buildSync(options).outputFiles[0].text;
  browser = await launchChromium();
});
afterAll(async () => {
  await browser?.close();
  here.remove();
});

async function open() {
  const page = await browser.newPage();
  await page.addScriptTag({ content: polyfill });
  return page;
}

describe.each([
  ["Chromium's own API", "keep", true],
  ["the polyfill", "replace", false],
])("%s", (_, existing, isNative) => {
  let page;
  beforeAll(async () => {
    page = await open();
    await page.evaluate(`void polyfill.installScheduler(window, "${existing}")`);
  });

  test("is what the page has", async () => {
    const sources = await page.evaluate(() => [scheduler.postTask, TaskSignal].map(String));
    expect(sources.map((source) => source.includes("[native code]"))).toEqual([isNative, isNative]);
  });

  test.each(Object.entries(scenarios))("%s", async (_name, [run, expected]) => {
    expect(await page.evaluate(`(${run})()`)).toEqual(expected);
  });
});

test("uninstall gives the page its own API back", async () => {
  const page = await open();
  const same = await page.evaluate(() => {
    const before = [scheduler, TaskSignal];
    const compare = () => [scheduler === before[0], TaskSignal === before[1]];
    const realm = window.polyfill.installScheduler(window, "replace");
    const during = compare();
    realm.uninstall();
    return [during, compare()];
  });
  expect(same).toEqual([
    [false, false],
    [true, true],
  ]);
});
