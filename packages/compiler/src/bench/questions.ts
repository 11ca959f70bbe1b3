// What has to be timed. With a workload, that is only what it met.
import type { SourceKind } from "../profile/format.js";
import type { SequenceSite } from "../profile/sequences.js";
import type { OverloadSite, Sites } from "../profile/sites.js";
import type { Candidate } from "./advice.js";
import { conversionName, type Use, usesOf } from "./measurements.js";
import { ladderTo, longestLength } from "./range.js";

export interface SequenceQuestion {
  readonly site: SequenceSite;
  readonly source: SourceKind;
  /** Shortest first. */
  readonly lengths: readonly number[];
}

export interface Questions {
  /** Whether Wasm is faster. */
  readonly sequences: readonly SequenceQuestion[];
  /** The same, by `Interface.name`. */
  readonly overloads: ReadonlyMap<string, OverloadSite>;
  /** Whether a typed array is the faster result. */
  readonly typedSequences: readonly SequenceQuestion[];
}

/** One for each conversion and source. */
function merge(questions: readonly SequenceQuestion[]): SequenceQuestion[] {
  const merged = new Map<string, SequenceQuestion>();
  for (const { site, source, lengths } of questions) {
    const key = `${conversionName(site)} ${source}`;
    const all = new Set([...(merged.get(key)?.lengths ?? []), ...lengths]);
    merged.set(key, { site, source, lengths: [...all].sort((a, b) => a - b) });
  }
  return [...merged.values()];
}

export function questionsFor(
  allSites: readonly Sites[],
  candidates: readonly Candidate[],
  workload: readonly Use[] | undefined,
): Questions {
  const sequences = allSites.flatMap((sites) =>
    sites.sequences.flatMap((site) =>
      workload
        ? usesOf(workload, sites, site).map((use) => ({ site, source: use.source!, lengths: ladderTo(use.length) }))
        : site.sources.map((source) => ({ site, source, lengths: ladderTo() })),
    ),
  );
  const overloads = allSites.flatMap(({ owner, overloads: sets }) =>
    sets
      .filter(({ name }) => workload?.some((use) => use.owner === owner.name && use.site === name) ?? true)
      .map((set) => [`${owner.name}.${set.name}`, set] as const),
  );
  const typedSequences = candidates
    .flatMap(({ calls }) => calls)
    .map(({ site, source, length }) => ({ site, source, lengths: [Math.min(length, longestLength)] }));
  return { sequences: merge(sequences), overloads: new Map(overloads), typedSequences: merge(typedSequences) };
}
