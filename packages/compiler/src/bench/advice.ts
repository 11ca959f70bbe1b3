// Typed sequences change what an implementation gets, so `bench` only says where they would pay.
import { typedArrayOf } from "@webidlc/codegen-ts/internal";
import type { Advice, SourceKind } from "../profile/format.js";
import type { SequenceSite } from "../profile/sequences.js";
import type { Sites } from "../profile/sites.js";
import { isWin, rounded } from "./measure.js";
import type { Measurements, Use } from "./measurements.js";
import { estimate } from "./range.js";
import { counted, duration, sourceInWords, withArticle } from "./words.js";

export interface Call {
  readonly site: SequenceSite;
  readonly source: SourceKind;
  readonly length: number;
  readonly calls: number;
}

/** A member whose implementation gets arrays, and the calls by which it is judged. */
export interface Candidate {
  /** As `--typed-sequences` takes it. */
  readonly name: string;
  readonly calls: readonly Call[];
}

/** Following advice is work, so it has to gain more than a choice of back end does. */
const leastGain = 1.5;
/** Nanoseconds, over a whole workload. */
const leastSaving = 20_000;

/** Without a workload: one long sequence, in the typed array that suits its items if that can reach the conversion. */
function supposedCall(site: SequenceSite): Call {
  const view = typedArrayOf(site.element)!;
  const suited = view === "Float32Array" || view === "Float64Array" ? view : "IntegerArray";
  return { site, source: site.sources.includes(suited) ? suited : "Array", length: 16_384, calls: 1 };
}

export function findCandidates(allSites: Iterable<Sites>, workload: readonly Use[] | undefined): Candidate[] {
  return [...allSites].flatMap(({ owner, members }) =>
    members.flatMap(({ name, sequences }) => {
      const uses = workload?.filter((use) => use.owner === owner.name && use.member === name);
      const calls = sequences
        .filter(({ typed, frozen }) => !typed && !frozen)
        .flatMap((site): Call[] => {
          const own = uses?.filter((use) => use.site === site.name);
          return (
            own?.map((use) => ({ site, source: use.source!, length: use.length!, calls: use.calls })) ?? [
              supposedCall(site),
            ]
          );
        });
      return calls.length === 0 ? [] : [{ name: name === undefined ? owner.name : `${owner.name}.${name}`, calls }];
    }),
  );
}

/** Nanoseconds for all the calls. A lead that did not repeat counts as none, and a loss counts in full. */
function timesOf(calls: readonly Call[], measured: Measurements): { before: number; after: number } {
  const times = { before: 0, after: 0 };
  for (const { site, source, length, calls: count } of calls) {
    const samples = measured.typedSequences[site.name][source]!.map((sample) =>
      isWin(sample) ? sample : { ...sample, other: Math.max(sample.usual, sample.other) },
    );
    const { usual, other } = estimate(samples, length);
    times.before += count * usual;
    times.after += count * other;
  }
  return times;
}

export interface AdviceOptions {
  /** Whether the calls are a workload's. */
  readonly isObserved: boolean;
  /** Names that each flag must repeat, because a flag replaces a config file's list. */
  readonly repeated?: readonly string[];
}

/** Best first: by the time that a workload saves, or else by the gain. */
export function advise(candidates: readonly Candidate[], measured: Measurements, options: AdviceOptions): Advice[] {
  const { isObserved, repeated = [] } = options;
  const gainOf = (calls: readonly Call[]) => {
    const { before, after } = timesOf(calls, measured);
    return before / after;
  };
  const ranked = candidates.flatMap(({ name, calls: all }) => {
    const calls = isObserved ? all : [all.reduce((best, call) => (gainOf([call]) > gainOf([best]) ? call : best))];
    const { before, after } = timesOf(calls, measured);
    const gain = before / after;
    if (gain < leastGain || (isObserved && before - after < leastSaving)) return [];

    const [{ source, length }] = calls;
    const count = calls.reduce((sum, call) => sum + call.calls, 0);
    const subject = isObserved
      ? `the workload's ${counted(count, "sequence")}`
      : `${counted(length, "item")} from ${sourceInWords(source)}`;
    const views = [...new Set(all.map(({ site }) => withArticle(typedArrayOf(site.element)!)))].join(" or ");
    const reason =
      `Converting ${subject} takes ${duration(after)} instead of ${duration(before)}. ` +
      `The implementation will get a typed array, ${views}, in place of an array.`;
    const advice = { flag: `--typed-sequences ${[...repeated, name].join(",")}`, gain: rounded(gain), reason };
    return [{ advice, worth: isObserved ? before - after : gain }];
  });
  return ranked.sort((a, b) => b.worth - a.worth).map(({ advice }) => advice);
}
