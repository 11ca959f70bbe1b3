import { statSync } from "node:fs";
import { setTimeout as sleep } from "node:timers/promises";
import { findInputs, type Input } from "../files/find-inputs.js";
import { pathsIncludedBy } from "../files/read-inputs.js";
import type { Job } from "./job.js";

interface Steps {
  prepare(): Promise<Job>;
  perform(job: Job): Promise<unknown>;
  complain(error: unknown): unknown;
}

const shortestPause = 100;

function stamp(path: string | undefined): string {
  try {
    if (path === undefined) return "";
    const { ino, size, mtimeMs, ctimeMs } = statSync(path);
    return [path, ino, size, mtimeMs, ctimeMs].join(" ");
  } catch {
    return "";
  }
}

async function inputsOf({ flags }: Job): Promise<Input[]> {
  return (await findInputs([...flags.inputs, ...(flags.include ?? []), ...(flags.reference ?? [])], flags.out)).inputs;
}

async function fingerprint(job: Job, included: readonly string[]): Promise<string> {
  const paths = (await inputsOf(job)).map(({ path }) => path);
  return [job.configFile, job.flags.profile, ...paths, ...included].map(stamp).join("\n");
}

/** Returns once the files differ from `known` and have stopped changing. */
async function nextChange(job: Job, included: readonly string[], known: string): Promise<void> {
  for (let previous = known; ;) {
    const start = performance.now();
    const current = await fingerprint(job, included);
    if (current !== known && current === previous) return;
    previous = current;
    // A large tree is looked at less often, so that watching stays under a twentieth of a core.
    await sleep(Math.max(shortestPause, 20 * (performance.now() - start)));
  }
}

/**
 * Runs until the process is ended. It polls, because that also sees editors that save by renaming, folders that go and
 * come back, and mounts that send no events.
 */
export async function watch(first: Job, { prepare, perform, complain }: Steps): Promise<never> {
  let job = first;
  let isReady = true;
  for (;;) {
    const included = pathsIncludedBy(await inputsOf(job));
    // Taken before the run, so that an edit during it starts another.
    const known = await fingerprint(job, included);
    if (isReady) await perform(job).catch(complain);
    if (!job.flags.quiet) process.stderr.write("Watching for changes…\n");
    await nextChange(job, included, known);
    try {
      job = await prepare();
      isReady = true;
    } catch (error) {
      complain(error);
      isReady = false;
    }
  }
}
