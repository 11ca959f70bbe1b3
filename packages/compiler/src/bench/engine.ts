// The engine that runs `bench`, and with it every benchmark.
import { cpus } from "node:os";

// Bun and Deno both give the version of Node that they imitate, and Bun that of V8 too.
const { bun, webkit, deno, node, v8 } = process.versions;

export const isNode = bun === undefined && deno === undefined;

export function describeEngine(): Record<string, string> {
  const versions: Record<string, string> = bun
    ? { bun, javascriptcore: webkit ?? "unknown" }
    : deno
      ? { deno, v8 }
      : { node, v8 };
  return { ...versions, platform: `${process.platform} ${process.arch}`, cpu: cpus()[0]?.model.trim() ?? "unknown" };
}

const v8Flags = [
  // On a busy machine, a compiler in the background would leave one side unoptimised for longer than the other.
  "--no-concurrent-recompilation",
  "--no-liftoff",
  // The first write to a page can cost ten times what converting its items does, and falls on either side by chance.
  // With these, results soon go to memory that earlier ones used.
  "--expose-gc",
  "--max-semi-space-size=1",
  "--no-concurrent-array-buffer-sweeping",
];

/** For the same reason, glibc is to keep the memory that is freed. */
export const engineEnvironment = { MALLOC_MMAP_THRESHOLD_: `${2 ** 24}`, MALLOC_TRIM_THRESHOLD_: `${2 ** 30}` };

/** What goes between the engine's path and a benchmark's. Without `tuned`, the engine runs as it does for users. */
export function engineArguments(tuned: boolean): string[] {
  const flags = tuned && !bun ? v8Flags : [];
  return deno ? ["run", "--allow-read", ...(tuned ? [`--v8-flags=${flags}`] : [])] : flags;
}
