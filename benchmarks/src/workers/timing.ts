import { Bench } from "tinybench";
import { type Budget, youngMegabytes } from "../suite.ts";

/** A page that a process has never touched costs a fault, which on a virtual machine can outweigh what is being timed. */
function touchYoungGeneration(): void {
  const kept: unknown[] = [];
  const block = Array.from({ length: 128 }, () => 0.5);
  for (let kilobytes = 0; kilobytes < youngMegabytes * 1024 * 3; kilobytes++) kept[0] = block.slice();
}

/** The median nanoseconds that `action` takes. `beforeEach` and `afterEach` are not timed. */
export function medianTime(
  action: () => void,
  { warmUp, time }: Budget,
  hooks: { beforeEach?(): void; afterEach?(): void } = {},
): number {
  touchYoungGeneration();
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
