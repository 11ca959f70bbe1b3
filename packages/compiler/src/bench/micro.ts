import { fork } from "node:child_process";
import { once } from "node:events";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { generate } from "@webidlc/codegen-ts";
import type { Model } from "@webidlc/model";
import { describeFastPaths, everything } from "../profile/describe.js";
import { sourceKinds } from "../profile/format.js";
import { findSites, type Sites } from "../profile/sites.js";
import type { Measurements } from "./decide.js";
import { BenchError } from "./error.js";
import type { BenchOptions } from "./index.js";
import { writeBuild } from "./output.js";
import { benchmarkSource, probeModel } from "./probe.js";
import type { Result } from "./runner.js";

/** On a busy machine, a compiler in the background would leave one side unoptimised for longer than the other. */
const engineFlags = ["--no-concurrent-recompilation", "--no-liftoff"];

/** Builds the sites for both back ends, and has a fresh process time them. */
export async function runMicroBenchmarks(
  model: Model,
  sites: readonly Sites[],
  directory: string,
  { numericSequences, cache, onProgress }: BenchOptions,
): Promise<Measurements> {
  const sequences = [
    ...new Map(sites.flatMap((site) => site.sequences.map((each) => [each.name, each] as const))).values(),
  ];
  const overloads = sites.flatMap((site) => site.overloads);
  const overloadNames = sites.flatMap((site) => site.overloads.map(({ name }) => `${site.owner.name}.${name}`));
  const labels = [
    ...sequences.flatMap(({ name }) => sourceKinds.map((source) => `${name} from ${source}`)),
    ...overloadNames,
  ];
  const measurements: Measurements = { startup: 0, sequences: {}, overloads: {} };
  if (labels.length === 0) return measurements;

  const probe = probeModel(model, sequences, overloads);
  const fastPaths = await describeFastPaths(everything(probe, findSites(probe)), { cache });
  const source = benchmarkSource(model, sequences, overloads);
  const urls: string[] = [];
  for (const side of ["ts", "wasm"]) {
    const files = generate(probe, {
      emit: "esm",
      numericSequences,
      fastPaths: side === "wasm" ? fastPaths : undefined,
    });
    await writeBuild(join(directory, side), files.set("benchmarks.js", source));
    urls.push(pathToFileURL(join(directory, side, "benchmarks.js")).href);
  }
  measurements.startup = await measureStartup(urls[1]);

  let done = 0;
  onProgress?.(done, labels.length, labels[done]);
  const runner = fork(new URL("runner.js", import.meta.url), urls, { execArgv: engineFlags });
  runner.on("message", (result: Result) => {
    if (result.kind === "overloads") measurements.overloads[overloadNames[result.index]] = result.comparison;
    else (measurements.sequences[sequences[result.index].name] ??= {})[result.source] = result.threshold;
    done++;
    onProgress?.(done, labels.length, labels[done] ?? "done");
  });
  const [status, signal] = await once(runner, "close");
  if (done < labels.length)
    throw new BenchError(`The benchmark of ${labels[done]} ended with ${signal ?? `status ${status}`}`);
  return measurements;
}

/** In this process, where the engine has its usual flags. Only the first start is cold, so there is one sample. */
async function measureStartup(url: string): Promise<number> {
  const { wasmStatus } = (await import(url)) as { wasmStatus(): { active: string; reason: string } };
  const start = process.cpuUsage();
  const startTime = performance.now();
  const { active, reason } = wasmStatus();
  const elapsed = (performance.now() - startTime) * 1e6;
  const { user, system } = process.cpuUsage(start);
  if (active !== "wasm") throw new BenchError(`This engine cannot run the Wasm back end (${reason})`);
  // Other processes inflate the one, and other threads the other.
  return Math.round(Math.min(elapsed, (user + system) * 1000 || Infinity));
}
