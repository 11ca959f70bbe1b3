import { Bench } from "tinybench";
import type { Budget } from "../suite.ts";

/** The median nanoseconds that `action` takes. `beforeEach` and `afterEach` are not timed. */
export function medianTime(
  action: () => void,
  { warmUp, time }: Budget,
  hooks: { beforeEach?(): void; afterEach?(): void } = {},
): number {
  const options = { time, iterations: 5, warmup: warmUp > 0, warmupTime: warmUp, warmupIterations: 2, throws: true };
  const [{ result }] = new Bench(options).add("case", action, { ...hooks, async: false }).runSync();
  if (result.state !== "completed") throw new Error(`The timing ended as "${result.state}"`);
  return result.latency.p50 * 1e6;
}

/** The nanoseconds of something that happens only once in a process. */
export function timeOnce<Result>(action: () => Result): [time: number, result: Result] {
  const start = performance.now();
  const result = action();
  return [(performance.now() - start) * 1e6, result];
}
