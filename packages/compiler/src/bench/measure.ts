import { Bench } from "tinybench";

/** Makes a number of calls through one back end's bindings. */
export type Batch = (calls: number) => void;

export interface Comparison {
  /** Nanoseconds a call. */
  readonly ts: number;
  readonly wasm: number;
  readonly winner: "ts" | "wasm" | "neither";
}

/** Milliseconds that a batch took on each side, at nearly the same moment. */
export interface Round {
  readonly ts: number;
  readonly wasm: number;
}

const roundCount = 9;
const margin = 1.1;

/** Far below a scheduler's time slice, so that most batches run undisturbed however busy the machine is. */
const batchMilliseconds = 0.04;

const median = (values: readonly number[]) => values.toSorted((a, b) => a - b)[values.length >> 1];

/** A side wins when the median round has it ahead by the margin, and at most one round has it behind. */
export function winnerOf(rounds: readonly Round[]): Comparison["winner"] {
  const wins = (ratios: number[]) => median(ratios) >= margin && ratios.filter((ratio) => ratio <= 1).length <= 1;
  if (wins(rounds.map(({ ts, wasm }) => ts / wasm))) return "wasm";
  return wins(rounds.map(({ ts, wasm }) => wasm / ts)) ? "ts" : "neither";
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

export function compare(ts: Batch, wasm: Batch): Comparison {
  const calls = batchSize(ts);
  const rounds: Round[] = [];
  while (rounds.length < roundCount) {
    const bench = new Bench({ time: 1, iterations: 5, warmup: false, throws: true });
    const sides = Object.entries({ ts, wasm });
    for (const [name, batch] of rounds.length % 2 ? sides.reverse() : sides) {
      bench.add(name, () => batch(calls), { async: false });
    }
    bench.runSync();
    rounds.push({ ts: medianLatency(bench, "ts"), wasm: medianLatency(bench, "wasm") });
    // Wasm can no longer win.
    if (rounds.length >= 3 && rounds.every((round) => round.wasm >= round.ts * margin)) break;
  }
  const nanoseconds = (side: keyof Round) =>
    Number(((median(rounds.map((round) => round[side])) * 1e6) / calls).toPrecision(3));
  return { ts: nanoseconds("ts"), wasm: nanoseconds("wasm"), winner: winnerOf(rounds) };
}

function medianLatency(bench: Bench, name: string): number {
  const { result } = bench.getTask(name)!;
  if (result.state !== "completed") throw new Error(`The ${name} benchmark ended as ${result.state}`);
  return result.latency.p50;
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
