import { readFileSync } from "node:fs";
import { setTimeout as sleep } from "node:timers/promises";
import { createModuleLoader, runModuleScripts } from "@webidlc/modules";
import { JSDOM, VirtualConsole } from "jsdom";
import { expect, test, vi } from "vitest";
import { pages, recordOf } from "./pages/index.js";

const chromium = JSON.parse(readFileSync(new URL("golden/chromium.json", import.meta.url), "utf8"));

async function visit(url, html) {
  const dom = new JSDOM(html, { url, runScripts: "dangerously", virtualConsole: new VirtualConsole() });
  try {
    await runModuleScripts(createModuleLoader(dom.getInternalVMContext()), dom.window.document);
    await vi.waitUntil(() => dom.window.waits === 0, { interval: 2, timeout: 20_000 });
    await sleep(5);
    return dom.window.said;
  } finally {
    dom.window.close();
  }
}

test.each(Object.keys(pages))("as in Chromium: %s", async (name) => {
  expect(await recordOf(name, visit)).toEqual(chromium[name]);
});
