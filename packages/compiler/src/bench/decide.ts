import { type Lengths, type ProfileEntry, type SourceKind, sourceKinds } from "../profile/format.js";
import { fingerprintOf, type Sites } from "../profile/sites.js";
import type { Comparison } from "./measure.js";
import type { Threshold } from "./threshold.js";

export interface Measurements {
  /** By type. A conversion costs the same whichever interface asks for it, so each is measured once. */
  readonly sequences: Record<string, Partial<Record<SourceKind, Threshold>>>;
  /** By `Interface.name`. */
  readonly overloads: Record<string, Comparison | undefined>;
  /** What it takes to compile and instantiate the module, in nanoseconds. */
  startup: number;
}

/** One count from a workload. A choice among overloads has no source or length. */
export interface Use {
  readonly owner: string;
  readonly site: string;
  readonly source?: SourceKind;
  /** Rounded down to a power of two. */
  readonly length?: number;
  readonly calls: number;
}

/** Nanoseconds that Wasm would have saved on these calls, judging by the nearest measurement. */
function savingOn({ owner, site, source, length = 0, calls }: Use, measurements: Measurements): number {
  if (source === undefined) {
    const comparison = measurements.overloads[`${owner}.${site}`];
    return comparison?.winner === "wasm" ? calls * (comparison.ts - comparison.wasm) : 0;
  }
  const { minLength = Infinity, comparisons = [] } = measurements.sequences[site]?.[source] ?? {};
  if (length < minLength) return 0;
  const nearest = comparisons.find((comparison) => comparison.length <= length && comparison.winner === "wasm")!;
  return (calls * (nearest.ts - nearest.wasm) * length) / nearest.length;
}

const milliseconds = (nanoseconds: number) => `${Number((nanoseconds / 1e6).toPrecision(2))} ms`;

/** Without a workload, every win counts. With one, only wins that it met, and only if they repay the module's start. */
export function decide(sites: Sites, measurements: Measurements, workload: readonly Use[] | undefined): ProfileEntry {
  const owner = sites.owner.name;
  const uses = workload?.filter((use) => use.owner === owner);
  const gains = uses?.filter((use) => savingOn(use, measurements) > 0);
  const met = (site: string, source?: SourceKind) =>
    gains?.some((use) => use.site === site && use.source === source) ?? true;

  const sequences: Record<string, Lengths> = {};
  for (const { name } of sites.sequences) {
    for (const source of sourceKinds) {
      const minLength = measurements.sequences[name]?.[source]?.minLength;
      if (minLength !== undefined && met(name, source)) sequences[name] = { ...sequences[name], [source]: minLength };
    }
  }
  const overloads = sites.overloads
    .map(({ name }) => name)
    .filter((name) => measurements.overloads[`${owner}.${name}`]?.winner === "wasm" && met(name));

  const fingerprint = fingerprintOf(sites);
  const typescript = (reason: string): ProfileEntry => ({ backend: "ts", fingerprint, reason });
  if (uses?.length === 0) return typescript("the workload does not use it");
  if (Object.keys(sequences).length + overloads.length === 0) {
    return typescript(uses ? "Wasm wins none of the workload's calls" : "Wasm is not clearly faster");
  }
  let reason = "Wasm is clearly faster";
  if (gains) {
    const saving = gains.reduce((sum, use) => sum + savingOn(use, measurements), 0);
    reason = `Wasm saves the workload ${milliseconds(saving)} and takes ${milliseconds(measurements.startup)} to start`;
    if (saving < measurements.startup) return typescript(reason);
  }
  return { backend: "wasm", fingerprint, reason, sequences, overloads };
}
