import { join } from "node:path";
import type { WasmCache } from "@webidlc/codegen-wasm";
import type { Model } from "@webidlc/model";
import { printProfile, type Profile, type ProfileEntry, profileFormat, versionFor } from "../profile/format.js";
import { canBeLazy } from "../profile/lazy.js";
import { findSites } from "../profile/sites.js";
import { advise, findCandidates } from "./advice.js";
import { decide } from "./decide.js";
import { describeEngine } from "./engine.js";
import { evidenceOf } from "./measurements.js";
import { runMicroBenchmarks } from "./micro.js";
import { questionsFor } from "./questions.js";
import { inScratchFolder } from "./scratch.js";
import { type Results, summarise } from "./summary.js";
import { fullTable } from "./table.js";
import { runWorkload, timeInstall, type WorkloadOptions } from "./workload.js";

export { BenchError } from "./error.js";

export interface BenchOptions extends WorkloadOptions {
  /** The path of a program whose calls decide what is hot and what is lazy. */
  readonly workload?: string;
  /** The `typedSequences` of a config file, which a flag would replace. */
  readonly configuredNames?: readonly string[];
  readonly cache?: WasmCache;
  onProgress?(step: string): void;
}

/** Lazy entries need version 2, which can also list the interfaces that have nothing for Wasm. */
function entriesFor(
  model: Model,
  decided: ReadonlyMap<string, ProfileEntry>,
  unused: ReadonlySet<string>,
): Profile["interfaces"] {
  const entries = [...model.definitions.values()].flatMap((definition): [string, ProfileEntry][] => {
    const { name } = definition;
    if (unused.has(name)) return [[name, { backend: "lazy", reason: "the workload never used it" }]];
    if (decided.has(name)) return [[name, decided.get(name)!]];
    if (unused.size === 0 || !canBeLazy(definition)) return [];
    return [[name, { backend: "ts", reason: "the workload or `install` needs it" }]];
  });
  return Object.fromEntries(entries);
}

async function measure(model: Model, options: BenchOptions, directory: string): Promise<Results> {
  const { numericSequences = "array", workload: script, onProgress } = options;
  const sites = findSites(model, options);
  if (script !== undefined) onProgress?.("Running the workload");
  const workload =
    script === undefined ? undefined : await runWorkload(script, model, sites, options, join(directory, "workload"));
  const uses = workload?.uses;
  const interfaces = [...model.definitions.values()].filter(canBeLazy).map(({ name }) => name);
  const unused = new Set(workload ? interfaces.filter((name) => !workload.made.has(name)) : []);
  if (unused.size > 0) onProgress?.("Timing install");
  const install = unused.size > 0 ? await timeInstall(model, workload!) : undefined;

  const candidates = findCandidates(sites.values(), uses);
  const questions = questionsFor([...sites.values()], candidates, uses);
  const measured = await runMicroBenchmarks(model, questions, directory, options);
  const verdicts = Array.from(sites, ([name, each]) => ({ name, ...decide(each, measured, uses, numericSequences) }));
  const entries = entriesFor(model, new Map(verdicts.map(({ name, entry }) => [name, entry])), unused);
  const profile: Profile = {
    format: profileFormat,
    version: versionFor(entries),
    engine: describeEngine(),
    numericSequences,
    advice: advise(candidates, measured, { isObserved: uses !== undefined, repeated: options.configuredNames }),
    interfaces: entries,
    evidence: {
      ...evidenceOf(measured),
      install: install && { eager: install.usual, lazy: install.other },
      workload: uses,
    },
  };
  const wasmSaving = verdicts.reduce((sum, { saving }) => sum + saving, 0);
  return { profile, sites, measured, observed: workload && { interfaceCount: interfaces.length, wasmSaving, install } };
}

/** `text` is the profile. `summary` has the lines that say what it decides, and `table` those with every measurement. */
export async function bench(
  model: Model,
  options: BenchOptions,
): Promise<{ text: string; summary: string[]; table: string[] }> {
  const results = await inScratchFolder((directory) => measure(model, options, directory));
  return { text: printProfile(results.profile), summary: summarise(results), table: fullTable(results) };
}
