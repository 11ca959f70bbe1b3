import { spawnSync } from "node:child_process";
import { youngMegabytes } from "./suite.ts";
import { source } from "./paths.ts";
import type { Readings } from "./suite.ts";

const clipped = (output: string): string =>
  output
    .trim()
    .split("\n")
    .slice(0, 30)
    .map((line) => line.slice(0, 1000).trimEnd())
    .join("\n");

/** Runs Node to its end, and gives what it printed. */
export function node(args: readonly string[], accepted: readonly number[] = [0]): string {
  const { status, signal, error, stdout, stderr } = spawnSync(process.execPath, args, {
    encoding: "utf8",
    maxBuffer: 1 << 28,
  });
  if (status !== null && accepted.includes(status)) return stdout;
  const cause = error?.message ?? (signal ? `signal ${signal}` : `status ${status}`);
  throw new Error(`A process ended with ${cause}:\n${clipped(stderr || stdout || "")}`);
}

export const lastJsonLine = <Value>(output: string): Value => JSON.parse(output.trimEnd().split("\n").at(-1)!);

/** Runs a script of `workers/`, which takes its job as JSON and prints its readings as JSON. */
export function worker<Job>(name: string, job: Job, flags: readonly string[] = []): Readings {
  const heap = [`--min-semi-space-size=${youngMegabytes}`, `--max-semi-space-size=${youngMegabytes}`];
  return lastJsonLine(node(["--expose-gc", ...heap, ...flags, source(`workers/${name}.ts`), JSON.stringify(job)]));
}
