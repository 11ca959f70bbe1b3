// All of @webref/idl, in one build.
import { readdirSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import { expect, test } from "vitest";
import { installAgain, load } from "./support.js";

const folder = dirname(createRequire(import.meta.url).resolve("@webref/idl/package.json"));
const sources = readdirSync(folder)
  .filter((name) => name.endsWith(".idl"))
  .map((name) => ({ name, text: readFileSync(join(folder, name), "utf8") }));
const bindings = await load(sources);

test.each([
  ["Window", "Window", "HTMLElement", "WorkerNavigator"],
  ["DedicatedWorkerGlobalScope", "DedicatedWorker", "WorkerNavigator", "HTMLElement"],
  ["AudioWorkletGlobalScope", "AudioWorklet", "AudioWorkletProcessor", "Blob"],
])("a %s has what is exposed there", (global, exposure, present, absent) => {
  const scope = installAgain(bindings, { global, exposure });
  expect([scope instanceof scope[global], present in scope, absent in scope]).toEqual([true, true, false]);
});

test("every member of every prototype refuses a wrong receiver with the realm's TypeError", async () => {
  const window = installAgain(bindings);
  const builtIn = installAgain({ install() {} });
  const interfaces = Object.getOwnPropertyNames(window).filter((name) => !(name in builtIn) && window[name].prototype);
  expect(interfaces.length).toBeGreaterThan(1000);
  const accepting = [];
  for (const name of interfaces) {
    for (const [key, { value, get, set }] of Object.entries(Object.getOwnPropertyDescriptors(window[name].prototype))) {
      const members = [value, get, set].filter(
        (member) => typeof member === "function" && member !== window.Array.prototype[key],
      );
      for (const member of members) {
        const outcome = await (async () => member.call({}))().catch((error) => error);
        if (!(outcome instanceof window.TypeError)) accepting.push(key);
      }
    }
  }
  const lenient = sources.flatMap(({ text }) =>
    [...text.matchAll(/\[LegacyLenientThis[^;]*?(\w+);/g)].map(([, name]) => name),
  );
  expect(new Set(accepting)).toEqual(new Set(lenient));
});
