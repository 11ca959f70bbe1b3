// What `bench` finds out, from which its decisions and its advice follow.
import { typedArrayOf } from "@webidlc/codegen-ts/internal";
import type { SourceKind } from "../profile/format.js";
import type { SequenceSite } from "../profile/sequences.js";
import type { Sites } from "../profile/sites.js";
import type { Timing } from "./measure.js";
import type { Sample } from "./range.js";

/** One count from a workload. A choice among overloads has no member, source or length. */
export interface Use {
  readonly owner: string;
  readonly member?: string;
  readonly site: string;
  readonly source?: SourceKind;
  /** The mean of those between two powers of two. */
  readonly length?: number;
  readonly calls: number;
}

export type SamplesBySource = Partial<Record<SourceKind, readonly Sample[]>>;

/** Times are in nanoseconds. A conversion costs the same whichever interface asks for it, so each is measured once. */
export interface Measurements {
  /** TypeScript against Wasm, by `conversionName`. */
  readonly sequences: Record<string, SamplesBySource>;
  /** TypeScript against Wasm, by `Interface.name`. */
  readonly overloads: Record<string, Timing | undefined>;
  /** An array against a typed array as the result, by type. */
  readonly typedSequences: Record<string, SamplesBySource>;
  /** What it takes to compile and instantiate the module. */
  startup: number;
}

export const conversionName = (site: SequenceSite): string =>
  site.typed ? `${site.name} as ${typedArrayOf(site.element)}` : site.name;

/** The workload's calls that convert as the owner's site does. Its other members may get another kind of result. */
export function usesOf(workload: readonly Use[], { owner, members }: Sites, { name, typed }: SequenceSite): Use[] {
  const alike = members.filter(({ sequences }) => sequences.some((site) => site.name === name && site.typed === typed));
  return workload.filter(
    (use) => use.owner === owner.name && use.site === name && alike.some((member) => member.name === use.member),
  );
}

/** For the profile's readers, with each side under its own name. */
export function evidenceOf({ startup, sequences, overloads, typedSequences }: Measurements): object {
  const mapValues = <From, To>(record: Partial<Record<string, From>>, map: (value: From) => To) =>
    Object.fromEntries(Object.entries(record).map(([key, value]) => [key, value && map(value)]));
  const backends = ({ usual, other, lead, ...rest }: Timing) => ({ ...rest, ts: usual, wasm: other, lead });
  const results = ({ usual, other, lead, ...rest }: Timing) => ({ ...rest, array: usual, typed: other, lead });
  const named = (byType: Measurements["sequences"], name: (sample: Sample) => object) =>
    mapValues(byType, (bySource) => mapValues(bySource, (samples) => samples.map(name)));
  return {
    unit: "nanoseconds a call",
    startup,
    sequences: named(sequences, backends),
    overloads: mapValues(overloads, backends),
    typedSequences: named(typedSequences, results),
  };
}
