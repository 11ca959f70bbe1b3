import type { Row, SuiteResult } from "../suite.ts";

/** Rounds are too few for a confidence interval to be honest, so the spread is their whole range. */
export interface Spread {
  readonly median: number;
  readonly low: number;
  readonly high: number;
}

export interface RowSummary extends Row {
  readonly figures: Record<string, Spread>;
  readonly ratios: Record<string, Spread>;
}

export interface Summary {
  readonly rows: readonly RowSummary[];
  /** By side, the geometric mean of the ratios. */
  readonly means: Record<string, Spread>;
  /** By side, the geometric mean of its figures over the floor's. */
  readonly overFloor: Record<string, Spread>;
}

export function spreadOf(values: readonly number[]): Spread {
  if (values.length === 0) throw new RangeError("There are no values to summarise");
  const sorted = values.toSorted((a, b) => a - b);
  const middle = (sorted.length - 1) / 2;
  const median = (sorted[Math.floor(middle)] + sorted[Math.ceil(middle)]) / 2;
  return { median, low: sorted[0], high: sorted[sorted.length - 1] };
}

export function geometricMean(values: readonly number[]): number {
  return Math.exp(values.reduce((sum, value) => sum + Math.log(value), 0) / values.length);
}

/** Divides round by round, so that a slow spell which hits both sides cancels out. */
function divide({ samples }: Row, above: string, below: string): number[] | undefined {
  if (above === below || !samples[above] || !samples[below]) return undefined;
  return samples[above].map((value, round) => value / samples[below][round]);
}

/** Undefined unless every case has a ratio: means over different cases would not compare. */
function meanByRound(cases: readonly (number[] | undefined)[]): number[] | undefined {
  if (!cases.every((ratios) => ratios !== undefined)) return undefined;
  return cases[0]?.map((_, round) => geometricMean(cases.map((ratios) => ratios[round])));
}

export function summarise({ sides, rows, ratio, mean, floor }: SuiteResult): Summary {
  const bySide = (valuesOf: (side: string) => number[] | undefined): Record<string, Spread> =>
    Object.fromEntries(
      sides.flatMap((side) => {
        const values = valuesOf(side);
        return values ? [[side, spreadOf(values)]] : [];
      }),
    );
  const ratiosOf = (row: Row, side: string): number[] | undefined => {
    if (ratio === "none") return undefined;
    return ratio === "gain" ? divide(row, sides[0], side) : divide(row, side, sides[0]);
  };
  return {
    rows: rows.map((row) => ({
      ...row,
      figures: bySide((side) => row.samples[side]),
      ratios: bySide((side) => ratiosOf(row, side)),
    })),
    means: mean ? bySide((side) => meanByRound(rows.map((row) => ratiosOf(row, side)))) : {},
    overFloor: floor ? bySide((side) => meanByRound(rows.map((row) => divide(row, side, floor)))) : {},
  };
}
