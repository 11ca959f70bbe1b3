import { isLinked } from "./link.js";
import type { ModuleMap } from "./module-map.js";
import { keyOf, type ModuleRequest, type ModuleScript } from "./script.js";

/** Nothing under a linked module can be missing or invalid, so each graph costs only what is new in it. */
const importsToVisit = ({ module, imports }: ModuleScript): ModuleRequest[] =>
  module && isLinked(module) ? [] : [...imports.values()];

/** Asks for each module as soon as an importer of it arrives. The first failure ends the search. */
export function fetchDescendants(root: ModuleScript, map: ModuleMap): Promise<void> {
  return new Promise((resolve, reject) => {
    const asked = new Set<string>();
    let pending = 1;
    let failed = false;

    function fail(error: unknown): void {
      failed = true;
      reject(error);
    }

    function arrived(script: ModuleScript): void {
      if (failed) return;
      for (const request of importsToVisit(script)) {
        const key = keyOf(request);
        if (asked.has(key)) continue;
        asked.add(key);
        pending++;
        map.fetch(request).then(arrived, fail);
      }
      if (--pending === 0) resolve();
    }

    arrived(root);
  });
}

/** The first script with a parse error, depth first, so that the order of arrival does not choose the error. */
export function firstUnparsed(root: ModuleScript, map: ModuleMap): ModuleScript | undefined {
  const seen = new Set<ModuleScript>();
  const stack = [root];
  for (let script = stack.pop(); script; script = stack.pop()) {
    if (!script.module) return script;
    if (seen.has(script)) continue;
    seen.add(script);
    for (const request of importsToVisit(script).reverse()) stack.push(map.get(request));
  }
  return undefined;
}
