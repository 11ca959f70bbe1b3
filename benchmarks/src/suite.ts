export type Unit = "ns" | "bytes";

/** How long to warm a case up and then to time it, in milliseconds. */
export interface Budget {
  readonly warmUp: number;
  readonly time: number;
}

export interface Context {
  /** An empty folder for this run, from which the peers resolve. */
  readonly scratch: string;
  readonly quick: boolean;
  readonly budget: Budget;
}

/** A figure for each case. A side leaves out the cases that mean nothing for it. */
export type Readings = Record<string, number>;

/** Measures the cases once, in a new process. */
export type Side = (cases: readonly string[]) => Readings;

/** How a suite's figures are shown. */
export interface Heading {
  readonly id: string;
  readonly title: string;
  /** Ratios are against the first side: its figure over a side's (`gain`), or the other way round (`cost`). */
  readonly ratio: "gain" | "cost" | "none";
  /** Whether the cases are alike enough for their geometric mean to say something. */
  readonly mean?: boolean;
  /** The side that does no binding work at all. */
  readonly floor?: string;
  readonly charted?: readonly string[];
}

export interface Suite extends Heading {
  readonly cases: Readonly<Record<string, Unit>>;
  /** Cases that a quick run leaves out, unless a filter picks them. */
  readonly slow?: readonly string[];
  /** Fewer than usual, where one takes many seconds or the figures do not vary. */
  readonly rounds?: number;
  /** Generates whatever the sides run. Nothing here is timed. */
  prepare(context: Context): Record<string, Side>;
}

export interface Row {
  readonly name: string;
  readonly unit: Unit;
  /** By side, a figure for each round. */
  readonly samples: Record<string, number[]>;
}

export interface SuiteResult extends Heading {
  readonly sides: readonly string[];
  readonly rounds: number;
  /** False when a filter left cases out. */
  readonly whole: boolean;
  readonly rows: readonly Row[];
}

export interface Machine {
  readonly engine: string;
  readonly hardware: string;
}

export const allIn = (unit: Unit, names: readonly string[]): Record<string, Unit> =>
  Object.fromEntries(names.map((name) => [name, unit]));

/** The fixed size of each half of a side's young generation. */
export const youngMegabytes = 16;
