// The folder for the temporary builds, which can take many megabytes.
import { mkdtempSync, realpathSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { BenchError } from "./error.js";

const signals = ["SIGINT", "SIGTERM"] as const;

function makeFolder(): string {
  try {
    return realpathSync(mkdtempSync(join(tmpdir(), "webidlc-bench-")));
  } catch (error) {
    const message = `No temporary folder could be made in ${tmpdir()}: ${(error as NodeJS.ErrnoException).code}`;
    throw new BenchError(message, "Set TMPDIR to a folder that you can write to.");
  }
}

/** The folder is removed at the end, also when the user interrupts the run. */
export async function inScratchFolder<Result>(work: (directory: string) => Promise<Result>): Promise<Result> {
  const directory = makeFolder();
  const cleanUp = () => {
    for (const signal of signals) process.off(signal, onSignal);
    rmSync(directory, { recursive: true, force: true, maxRetries: 3 });
  };
  const onSignal = (signal: NodeJS.Signals) => {
    cleanUp();
    process.kill(process.pid, signal);
  };
  for (const signal of signals) process.on(signal, onSignal);
  try {
    return await work(directory);
  } finally {
    cleanUp();
  }
}
