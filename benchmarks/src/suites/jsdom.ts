import { mkdirSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { transformSync } from "rolldown/utils";
import { deriveJsdomIdl } from "../idl/jsdom.ts";
import { peer, source } from "../paths.ts";
import { lastJsonLine, node, worker } from "../processes.ts";
import { allIn, type Context, type Side, type Suite } from "../suite.ts";
import { check } from "../workers/job.ts";
import type { JsdomJob } from "../workers/jsdom.ts";
import { timeOnce } from "../workers/timing.ts";
import { domCases } from "../workloads/dom.ts";
import { jobs } from "../workloads/runs.ts";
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

let copies: Record<Generator, string> | undefined;

/** The folder of a jsdom on each generator. Both suites use the same. */
function regeneratedCopies(context: Context): Record<Generator, string> {
  if (copies !== undefined) return copies;
  const idl = deriveJsdomIdl(peer("jsdom"));
  const published = surfaceOf(peer("jsdom"));
  const copyOn = (generator: Generator): string => {
    const folder = regenerate(idl, generator, context);
    checkSurface(folder, generator, published);
    return folder;
  };
  return (copies = { webidl2js: copyOn("webidl2js"), "drop-in": copyOn("drop-in") });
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
    // One step of these cases is many thousands of calls, and the engine takes longer to settle.
    const budget = { warmUp: context.budget.warmUp * 30, time: context.budget.time * 15 };
    const sideOn =
      (folder: string): Side =>
      (cases) => ({
        ...worker<JsdomJob>("jsdom", { folder, cases, budget }),
        "generated code": codeBytes(bindingsOf(folder)),
      });
    const { webidl2js, "drop-in": dropIn } = regeneratedCopies(context);
    return { webidl2js: sideOn(webidl2js), "drop-in": sideOn(dropIn), "as published": sideOn(peer("jsdom")) };
  },
};

export const runs: Suite = {
  id: "runs",
  title: "jsdom, whole processes",
  ratio: "gain",
  charted: ["drop-in"],
  cases: allIn("ns", Object.keys(jobs)),
  prepare(context) {
    const workload = join(context.scratch, "runs.mjs");
    writeFileSync(workload, transformSync("runs.ts", readFileSync(source("workloads/runs.ts"), "utf8")).code);
    function timeOf(folder: string, name: string): number {
      const [time, output] = timeOnce(() => node([source("workers/jsdom-run.js"), workload, folder, name]));
      check(name, lastJsonLine(output), jobs[name].expect);
      return time;
    }
    const sideOn =
      (folder: string): Side =>
      (cases) =>
        Object.fromEntries(cases.map((name) => [name, timeOf(folder, name)]));
    const { webidl2js, "drop-in": dropIn } = regeneratedCopies(context);
    return { webidl2js: sideOn(webidl2js), "drop-in": sideOn(dropIn) };
  },
};
