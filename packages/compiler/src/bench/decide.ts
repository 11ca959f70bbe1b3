import { type Lengths, type ProfileEntry } from "../profile/format.js";
import { fingerprintOf, type Sites } from "../profile/sites.js";
import { isWin } from "./measure.js";
import { conversionName, type Measurements, type Use, usesOf } from "./measurements.js";
import { estimate, isWithin, winningLengths } from "./range.js";
import { duration } from "./words.js";

/** Where Wasm is to run, and the nanoseconds that it would have saved the workload there. */
interface Wins<Where> {
  readonly where: Where;
  readonly saving: number;
}

const total = (values: readonly number[]) => values.reduce((sum, value) => sum + value, 0);

function sequenceWins(sites: Sites, measured: Measurements, workload?: readonly Use[]): Wins<Record<string, Lengths>> {
  const where: Record<string, Lengths> = {};
  let saving = 0;
  for (const site of sites.sequences) {
    const uses = workload && usesOf(workload, sites, site);
    for (const source of site.sources) {
      const samples = measured.sequences[conversionName(site)]?.[source] ?? [];
      const lengths = winningLengths(samples);
      const met = uses?.filter((use) => use.source === source && isWithin(lengths, use.length!));
      if (lengths === undefined || met?.length === 0) continue;
      where[site.name] = { ...where[site.name], [source]: lengths };
      const wins = samples.filter(({ length }) => isWithin(lengths, length));
      for (const { length, calls } of met ?? []) {
        const { usual, other } = estimate(wins, length!);
        saving += calls * (usual - other);
      }
    }
  }
  return { where, saving };
}

function overloadWins({ owner, overloads }: Sites, measured: Measurements, workload?: readonly Use[]): Wins<string[]> {
  const wins = overloads.flatMap(({ name }) => {
    const timing = measured.overloads[`${owner.name}.${name}`];
    const use = workload?.find((each) => each.owner === owner.name && each.site === name);
    if (!timing || !isWin(timing) || (workload && !use)) return [];
    return [{ name, saving: (use?.calls ?? 0) * (timing.usual - timing.other) }];
  });
  return { where: wins.map(({ name }) => name), saving: total(wins.map(({ saving }) => saving)) };
}

export interface Verdict {
  readonly entry: ProfileEntry;
  /** Nanoseconds, over the whole workload. */
  readonly saving: number;
}

/**
 * Without a workload, every win counts. With one, only wins that it met, and only if they repay the module's start.
 * `numericSequences` is the build's.
 */
export function decide(
  sites: Sites,
  measured: Measurements,
  workload: readonly Use[] | undefined,
  numericSequences: "array" | "typed",
): Verdict {
  const typescript = (reason: string): Verdict => ({
    entry: { backend: "ts", fingerprint: fingerprintOf(sites), reason },
    saving: 0,
  });
  if (workload?.every(({ owner }) => owner !== sites.owner.name)) {
    return typescript("the workload does nothing with it that Wasm could do");
  }
  const [sequences, overloads] = [sequenceWins(sites, measured, workload), overloadWins(sites, measured, workload)];
  if (Object.keys(sequences.where).length + overloads.where.length === 0) {
    return typescript(workload ? "Wasm wins none of the workload's calls" : "Wasm is not clearly faster");
  }
  const saving = sequences.saving + overloads.saving;
  const reason = workload
    ? `Wasm saves the workload ${duration(saving)} and takes ${duration(measured.startup)} to start`
    : "Wasm is clearly faster";
  if (workload && saving < measured.startup) return typescript(reason);

  const named = sites.sequences.filter(({ name, typed }) => typed && name in sequences.where).map(({ name }) => name);
  const typed = numericSequences === "array" && named.length > 0 ? named : undefined;
  const fingerprint = fingerprintOf(sites, typed);
  return {
    entry: { backend: "wasm", fingerprint, reason, sequences: sequences.where, typed, overloads: overloads.where },
    saving,
  };
}
