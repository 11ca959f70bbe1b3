import { mkdirSync, readdirSync, rmSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { deriveJsdomIdl } from "../idl/jsdom.ts";
import { peer, source } from "../paths.ts";
import { lastJsonLine, node, worker } from "../processes.ts";
import { allIn, type Context, type Side, type Suite } from "../suite.ts";
import type { JsdomJob } from "../workers/jsdom.ts";
import { domCases } from "../workloads/dom.ts";
import { copyOfPeer, type Generator, transform } from "./bindings.ts";

const bindingsOf = (jsdom: string): string => join(jsdom, "lib/generated/idl");

function regenerate(idl: ReadonlyMap<string, string>, generator: Generator, context: Context): string {
  const jsdom = copyOfPeer("jsdom", context, generator);
  mkdirSync(join(jsdom, "idl"));
  const sources = Array.from(idl, ([folder, text], index) => {
    const path = join(jsdom, `idl/${index}.webidl`);
    writeFileSync(path, text);
    return [path, join(jsdom, "lib/jsdom/living", folder)] as const;
  });
  rmSync(bindingsOf(jsdom), { recursive: true });
  transform(generator, { sources, out: bindingsOf(jsdom), hooks: "jsdom" });
  return jsdom;
}

const surfaceOf = (jsdom: string): Set<string> =>
  new Set(lastJsonLine<string[]>(node([source("workers/jsdom-surface.ts"), jsdom])));

/** A window that lacked members would be cheaper to make, and not by merit. */
function checkSurface(jsdom: string, generator: Generator, published: ReadonlySet<string>): void {
  const surface = surfaceOf(jsdom);
  const missing = [...published].filter((name) => !surface.has(name));
  if (missing.length > 0) throw new Error(`jsdom on ${generator} lacks ${missing.join(", ")}`);
}

function codeBytes(folder: string): number {
  const files = readdirSync(folder, { recursive: true, encoding: "utf8" }).filter((name) =>
    /\.(c?js|wasm)$/.test(name),
  );
  return files.reduce((sum, name) => sum + statSync(join(folder, name)).size, 0);
}

export const jsdom: Suite = {
  id: "jsdom",
  title: "jsdom",
  ratio: "gain",
  charted: ["drop-in"],
  rounds: 3,
  cases: {
    ...allIn("ns", ["load jsdom", "new window", ...Object.keys(domCases)]),
    ...allIn("bytes", ["memory for a window", "generated code"]),
  },
  prepare(context) {
    const idl = deriveJsdomIdl(peer("jsdom"));
    const published = surfaceOf(peer("jsdom"));
    // One step of these cases is many thousands of calls, and the engine takes longer to settle.
    const budget = { warmUp: context.budget.warmUp * 30, time: context.budget.time * 15 };
    const sideOn =
      (folder: string): Side =>
      (cases) => ({
        ...worker<JsdomJob>("jsdom", { folder, cases, budget }),
        "generated code": codeBytes(bindingsOf(folder)),
      });
    const regenerated = (generator: Generator): Side => {
      const folder = regenerate(idl, generator, context);
      checkSurface(folder, generator, published);
      return sideOn(folder);
    };
    return {
      webidl2js: regenerated("webidl2js"),
      "drop-in": regenerated("drop-in"),
      "as published": sideOn(peer("jsdom")),
    };
  },
};
