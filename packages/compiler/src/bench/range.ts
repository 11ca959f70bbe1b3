import type { Range } from "../profile/format.js";
import { isWin, type Timing } from "./measure.js";

export interface Sample extends Timing {
  readonly length: number;
}

/** Nothing longer is timed. */
export const longestLength = 4 ** 10;

/** The lengths to time, shortest first. The steps are wide, so that few of them lie where noise could decide. */
export function ladderTo(longestUse = 0): number[] {
  const lengths = [16];
  const top = Math.min(Math.max(65_536, longestUse), longestLength);
  while (lengths.at(-1)! < top) lengths.push(lengths.at(-1)! * 4);
  return lengths;
}

/** A run of wins that never reaches this lead is so near the margin that another `bench` may not find it. */
const decisiveLead = 1.5;

/**
 * The longest decisive run of wins, or of two such the later. It has no upper end if it takes in the last sample. A win that
 * neither neighbour repeats is taken for noise.
 */
export function winningLengths(samples: readonly Sample[]): number | Range | undefined {
  let best: Sample[] = [];
  let run: Sample[] = [];
  for (const sample of samples) {
    run = isWin(sample) ? [...run, sample] : [];
    if (run.length >= best.length && run.some(({ lead }) => lead >= decisiveLead)) best = run;
  }
  if (best.length < 2) return undefined;
  const [first, last] = [best[0], best.at(-1)!];
  return last === samples.at(-1) ? first.length : { minLength: first.length, maxLength: last.length };
}

export function isWithin(lengths: number | Range | undefined, length: number): boolean {
  if (typeof lengths === "object") return length >= lengths.minLength && length <= lengths.maxLength;
  return lengths !== undefined && length >= lengths;
}

/** Nanoseconds a call each way, in proportion to the nearest sample's. */
export function estimate(samples: readonly Sample[], length: number): { usual: number; other: number } {
  const distance = (sample: Sample) => Math.abs(Math.log((sample.length || 1) / (length || 1)));
  const nearest = samples.reduce((best, sample) => (distance(sample) < distance(best) ? sample : best));
  const scale = (length || 1) / (nearest.length || 1);
  return { usual: nearest.usual * scale, other: nearest.other * scale };
}
