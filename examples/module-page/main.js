import { fileURLToPath } from "node:url";
import { JSDOM } from "jsdom";
import { createModuleLoader, runModuleScripts } from "webidlc/modules";
import { install } from "./generated/index.js";

class Thermostat {
  constructor(celsius) {
    this.celsius = celsius;
  }

  raise(degrees) {
    this.celsius += degrees;
  }
}

const page = fileURLToPath(new URL("page/index.html", import.meta.url));
const dom = await JSDOM.fromFile(page, { runScripts: "dangerously" });
install(dom.window, { implementations: { Thermostat } });
await runModuleScripts(createModuleLoader(dom.getInternalVMContext()), dom.window.document);

for (const item of dom.window.document.querySelectorAll("li")) console.log(item.textContent);
dom.window.close();
