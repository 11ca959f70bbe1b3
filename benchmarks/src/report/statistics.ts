import type { Row, SuiteResult } from "../suite.ts";

/** Rounds are too few for a confidence interval to be honest, so the spread is their whole range. */
export interface Spread {
  /** For a ratio, the quotient of the two sides' medians. */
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

/** A figure as the tables print it. */
export const asPrinted = (figure: number): number => Number(figure.toPrecision(3));

/** The quotient of two printed figures, and the same quotient in each round. */
interface Ratio {
  readonly whole: number;
  readonly byRound: readonly number[];
}

function divide({ samples }: Row, above: string, below: string): Ratio | undefined {
  if (above === below || !samples[above] || !samples[below]) return undefined;
  const printed = (side: string): number => asPrinted(spreadOf(samples[side]).median);
  return {
    whole: printed(above) / printed(below),
    byRound: samples[above].map((value, round) => value / samples[below][round]),
  };
}

/** Undefined unless every case has a ratio: means over different cases would not compare. */
function meanOf(cases: readonly (Ratio | undefined)[]): Ratio | undefined {
  if (cases.length === 0 || !cases.every((ratio) => ratio !== undefined)) return undefined;
  return {
    whole: geometricMean(cases.map(({ whole }) => whole)),
    byRound: cases[0].byRound.map((_, round) => geometricMean(cases.map(({ byRound }) => byRound[round]))),
  };
}

function spreadOfRatio(ratio: Ratio | undefined): Spread | undefined {
  return ratio && { ...spreadOf([ratio.whole, ...ratio.byRound]), median: ratio.whole };
}

export function summarise({ sides, rows, ratio, mean, floor }: SuiteResult): Summary {
  const bySide = (spreadFor: (side: string) => Spread | undefined): Record<string, Spread> =>
    Object.fromEntries(
      sides.flatMap((side) => {
        const spread = spreadFor(side);
        return spread ? [[side, spread]] : [];
      }),
    );
  const ratioOf = (row: Row, side: string): Ratio | undefined => {
    if (ratio === "none") return undefined;
    return ratio === "gain" ? divide(row, sides[0], side) : divide(row, side, sides[0]);
  };
  return {
    rows: rows.map((row) => ({
      ...row,
      figures: bySide((side) => row.samples[side] && spreadOf(row.samples[side])),
      ratios: bySide((side) => spreadOfRatio(ratioOf(row, side))),
    })),
    means: mean ? bySide((side) => spreadOfRatio(meanOf(rows.map((row) => ratioOf(row, side))))) : {},
    overFloor: floor ? bySide((side) => spreadOfRatio(meanOf(rows.map((row) => divide(row, side, floor))))) : {},
  };
}
