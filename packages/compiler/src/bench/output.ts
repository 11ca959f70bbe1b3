import { mkdir, writeFile } from "node:fs/promises";
import { dirname, join } from "node:path";
import { pathToFileURL } from "node:url";
import { type Files, generate } from "@webidlc/codegen-ts";
import type { WasmCache } from "@webidlc/codegen-wasm";
import type { Model } from "@webidlc/model";
import { describeFastPaths, everything } from "../profile/describe.js";
import type { SequenceSite } from "../profile/sequences.js";
import { findSites, type OverloadSite } from "../profile/sites.js";
import { benchmarkSource, probeModel, probeName } from "./probe.js";

/** Writes a temporary build, which needs neither types nor care for what was there. */
export async function writeBuild(directory: string, files: Files): Promise<void> {
  for (const [name, content] of files) {
    if (name.endsWith(".d.ts")) continue;
    await mkdir(dirname(join(directory, name)), { recursive: true });
    await writeFile(join(directory, name), content);
  }
}

/** Builds the sites for each back end, and gives the URLs of the two benchmark modules. */
export async function writeProbes(
  model: Model,
  sequences: readonly SequenceSite[],
  overloads: readonly OverloadSite[],
  directory: string,
  cache?: WasmCache,
): Promise<[ts: string, wasm: string]> {
  const probe = probeModel(model, sequences, overloads);
  const typedSequences = sequences.flatMap(({ typed }, index) => (typed ? [`${probeName}.sequence${index}`] : []));
  const source = benchmarkSource(probe, sequences, overloads);
  const write = async (side: "ts" | "wasm") => {
    const fastPaths =
      side === "wasm" ? await describeFastPaths(everything(probe, findSites(probe)), { cache }) : undefined;
    const files = generate(probe, { emit: "esm", typedSequences, fastPaths });
    await writeBuild(join(directory, side), files.set("benchmarks.js", source));
    return pathToFileURL(join(directory, side, "benchmarks.js")).href;
  };
  return [await write("ts"), await write("wasm")];
}
