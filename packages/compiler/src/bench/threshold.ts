import type { Comparison } from "./measure.js";

export interface LengthComparison extends Comparison {
  readonly length: number;
}

export interface Threshold {
  /** Absent where Wasm does not win. */
  readonly minLength?: number;
  /** Longest first. */
  readonly comparisons: readonly LengthComparison[];
}

const lengths = [65_536, 16_384, 4096, 1024, 256, 64, 16];

/** Allocating the longest results can hide a difference, so a draw above this length does not end the search. */
const decisiveLength = 4096;

/** Walks down from long sequences while Wasm wins, then tries once between its last win and its first failure. */
export function findThreshold(compareAt: (length: number) => Comparison): Threshold {
  const comparisons: LengthComparison[] = [];
  const winnerAt = (length: number) => {
    comparisons.push({ length, ...compareAt(length) });
    return comparisons.at(-1)!.winner;
  };

  let minLength: number | undefined;
  for (const length of lengths) {
    const winner = winnerAt(length);
    if (winner === "wasm") minLength = length;
    else if (winner === "ts" || length <= decisiveLength) {
      if (minLength === length * 4 && winnerAt(length * 2) === "wasm") minLength = length * 2;
      break;
    }
  }
  return { minLength, comparisons: comparisons.sort((a, b) => b.length - a.length) };
}
