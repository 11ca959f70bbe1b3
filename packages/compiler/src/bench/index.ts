import { mkdtemp, rm } from "node:fs/promises";
import { cpus, tmpdir } from "node:os";
import { join } from "node:path";
import type { WasmCache } from "@webidlc/codegen-wasm";
import type { Model } from "@webidlc/model";
import { printProfile, profileFormat } from "../profile/format.js";
import { findSites } from "../profile/sites.js";
import { decide, type Measurements, type Use } from "./decide.js";
import { runMicroBenchmarks } from "./micro.js";
import { decisionTable } from "./table.js";
import { runWorkload } from "./workload.js";

export { BenchError } from "./error.js";

export interface BenchOptions {
  readonly numericSequences?: "array" | "typed";
  /** The path of a program whose calls decide what is hot. */
  readonly workload?: string;
  readonly cache?: WasmCache;
  onProgress?(done: number, total: number, label: string): void;
}

/** Times both back ends. `text` is the profile, and `table` shows its decisions. */
export async function bench(model: Model, options: BenchOptions): Promise<{ text: string; table: string }> {
  const { numericSequences = "array" } = options;
  const sites = findSites(model);
  const directory = await mkdtemp(join(tmpdir(), "webidlc-bench-"));
  let uses: Use[] | undefined;
  let measurements: Measurements;
  try {
    if (options.workload !== undefined) {
      uses = await runWorkload(options.workload, model, sites, numericSequences, join(directory, "workload"));
    }
    const used = (owner: string, site: string) => uses?.some((use) => use.owner === owner && use.site === site) ?? true;
    const wanted = Array.from(sites.values(), ({ owner, members, sequences, overloads }) => ({
      owner,
      members,
      sequences: sequences.filter(({ name }) => used(owner.name, name)),
      overloads: overloads.filter(({ name }) => used(owner.name, name)),
    }));
    measurements = await runMicroBenchmarks(model, wanted, directory, options);
  } finally {
    await rm(directory, { recursive: true, force: true });
  }

  const interfaces = Object.fromEntries(Array.from(sites, ([name, site]) => [name, decide(site, measurements, uses)]));
  const text = printProfile({
    format: profileFormat,
    version: 1,
    engine: {
      node: process.versions.node,
      v8: process.versions.v8,
      platform: `${process.platform} ${process.arch}`,
      cpu: cpus()[0]?.model.trim() ?? "unknown",
    },
    numericSequences,
    interfaces,
    evidence: { unit: "nanoseconds a call", ...measurements, workload: uses },
  });
  return { text, table: decisionTable(sites, interfaces, measurements) };
}
