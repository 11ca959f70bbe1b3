// Holds the record that the module loader is tested against to what Chromium does. `-u` writes it anew.
import { expect, onTestFinished, test } from "vitest";
import { pages, recordOf } from "../../packages/modules/test/pages/index.js";
import { launchChromium } from "../support/chromium.js";

/** The first release that is known to have every feature that the pages use. Text modules are the newest. */
const oldestChromium = 156;

test("Chromium does what the record of module pages says", async ({ skip }) => {
  const browser = await launchChromium();
  onTestFinished(() => browser.close());
  skip(parseInt(browser.version()) < oldestChromium, `The record needs Chromium ${oldestChromium} or later`);
  const tab = await browser.newPage();

  async function visit(url) {
    await tab.goto(url);
    await tab.waitForFunction("waits === 0", undefined, { polling: 10 });
    return tab.evaluate("sleep(5).then(() => said)");
  }

  const lines = [];
  for (const name of Object.keys(pages)) {
    const record = await recordOf(name, visit).catch((cause) => Promise.reject(new Error(name, { cause })));
    lines.push(`  ${JSON.stringify(name)}: ${JSON.stringify(record)}`);
  }
  await expect(`{\n${lines.join(",\n")}\n}\n`).toMatchFileSnapshot("../../packages/modules/test/golden/chromium.json");
});
