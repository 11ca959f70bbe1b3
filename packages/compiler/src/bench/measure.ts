import { Bench } from "tinybench";

/** Makes a number of calls in one of the two ways that are compared. */
export type Batch = (calls: number) => void;

/** What one process found. The usual way is TypeScript, or an array; the other is Wasm, or a typed array. */
export interface Timing {
  /** Nanoseconds a call. */
  readonly usual: number;
  readonly other: number;
  /** How many times as fast the other way is, or at most 1 where its lead came and went. */
  readonly lead: number;
}

/** Milliseconds that a batch took each way, at nearly the same moment. */
export interface Round {
  readonly usual: number;
  readonly other: number;
}

const roundCount = 9;

/** A smaller lead is taken for noise. */
const margin = 1.2;

export const isWin = (timing: Timing | null): boolean => timing !== null && timing.lead >= margin;

/** Far below a scheduler's time slice, so that most batches run undisturbed however busy the machine is. */
const batchMilliseconds = 0.04;

export const median = (values: readonly number[]) => values.toSorted((a, b) => a - b)[values.length >> 1];

export const rounded = (value: number) => Number(value.toPrecision(3));

/** The median round's, unless the other way is behind in more than two rounds. */
export function leadIn(rounds: readonly Round[]): number {
  const ratios = rounds.map(({ usual, other }) => usual / other);
  return Math.min(median(ratios), ratios.filter((ratio) => ratio <= 1).length > 2 ? 1 : Infinity);
}

/** Runs a batch until the engine has optimised it. Processor time counts, as a busy machine grants little of it. */
export function warmUp(batch: Batch): void {
  const start = process.cpuUsage();
  for (let calls = 1, spent = 0, total = 0; spent < 12_000 || (spent < 40_000 && total < 30_000); total += calls) {
    batch(calls);
    const { user, system } = process.cpuUsage(start);
    spent = user + system;
    if (calls < 256 && spent < 6000) calls++;
  }
}

/** Frees earlier results, so that the next ones take their memory. Where the engine has no such function, they may not. */
function collectResults(): void {
  (globalThis as { gc?(options: object): void }).gc?.({ type: "minor" });
}

export function compare(usual: Batch, other: Batch): Timing {
  const calls = batchSize(usual);
  const rounds: Round[] = [];
  while (rounds.length < roundCount) {
    const bench = new Bench({ time: 1, iterations: 5, warmup: false, throws: true });
    const sides = Object.entries({ usual, other });
    for (const [name, batch] of rounds.length % 2 ? sides.reverse() : sides) {
      bench.add(name, () => batch(calls), { async: false, beforeAll: collectResults });
    }
    bench.runSync();
    rounds.push({ usual: leastLatency(bench, "usual"), other: leastLatency(bench, "other") });
    // The other way can no longer win.
    if (rounds.filter((round) => round.other >= round.usual).length > 2) break;
  }
  const nanoseconds = (side: keyof Round) => rounded((median(rounds.map((round) => round[side])) * 1e6) / calls);
  return { usual: nanoseconds("usual"), other: nanoseconds("other"), lead: rounded(leadIn(rounds)) };
}

/** Whatever disturbs a batch, be it another process, a collection or a page fault, only ever slows it. */
function leastLatency(bench: Bench, name: string): number {
  const { result } = bench.getTask(name)!;
  if (result.state !== "completed") throw new Error(`A benchmark ended as ${result.state}`);
  return result.latency.min;
}

/** Nanoseconds, for what is too long or too cold to batch. Other processes inflate the clock, and other threads the processor time. */
export function timeOnce(action: () => void): number {
  const [start, startTime] = [process.cpuUsage(), performance.now()];
  action();
  const elapsed = (performance.now() - startTime) * 1e6;
  const { user, system } = process.cpuUsage(start);
  return Math.min(elapsed, (user + system) * 1000 || Infinity);
}

function batchSize(batch: Batch): number {
  const time = (calls: number) => {
    const start = performance.now();
    batch(calls);
    return performance.now() - start;
  };
  let calls = 1;
  while (Math.min(time(calls), time(calls), time(calls)) < batchMilliseconds) calls *= 2;
  return calls;
}
