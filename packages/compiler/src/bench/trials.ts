// What an engine makes of a loop depends on all that it ran before, and differs from one process to the next. So each
// conversion is timed in a process of its own, and a win has to repeat in others.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { createInterface } from "node:readline";
import { text } from "node:stream/consumers";
import { fileURLToPath } from "node:url";
import { engineArguments, engineEnvironment } from "./engine.js";
import { BenchError } from "./error.js";
import { isWin, median, type Timing } from "./measure.js";
import type { Trial } from "./runner.js";

export async function runTrial(trial: Trial, label: string, onTiming?: () => void): Promise<(Timing | null)[]> {
  const runner = fileURLToPath(new URL("runner.js", import.meta.url));
  const child = spawn(
    process.execPath,
    [...engineArguments(!("build" in trial || "start" in trial)), runner, JSON.stringify(trial)],
    {
      env: { ...process.env, ...engineEnvironment },
      stdio: ["ignore", "pipe", "pipe"],
    },
  );
  const timings: (Timing | null)[] = [];
  // A module that NODE_OPTIONS preloads may print too.
  createInterface(child.stdout).on("line", (line) => {
    if (line !== "null" && !line.startsWith('{"usual":')) return;
    timings.push(JSON.parse(line) as Timing | null);
    onTiming?.();
  });
  const [complaint, [status, signal]] = await Promise.all([text(child.stderr), once(child, "close")]);
  if (status === 0) return timings;
  const cause = /^\w*Error\b.*/m.exec(complaint)?.[0];
  throw new BenchError(
    `The benchmark of ${label} ended with ${signal ?? `status ${status}`}${cause ? `: ${cause}` : ""}`,
  );
}

const winsNeeded = 3;

/** One process that lost may have been disturbed. */
const isSettled = (timings: readonly Timing[]) =>
  timings.filter(isWin).length === winsNeeded || timings.filter((timing) => !isWin(timing)).length === 2;

/** Times the items in one process after another, until each has won in three or failed to in two. */
export async function confirm<Item>(
  items: readonly Item[],
  run: (items: readonly Item[]) => Promise<readonly (Timing | null)[]>,
): Promise<Map<Item, Timing>> {
  const found = new Map<Item, Timing[]>();
  for (let open = items; open.length > 0;) {
    const timings = await run(open);
    open.forEach((item, index) => timings[index] && found.set(item, [...(found.get(item) ?? []), timings[index]]));
    // Several losses and no win bear each other out.
    if (found.size >= 3 && ![...found.values()].flat().some(isWin)) break;
    open = open.filter((item, index) => timings[index] && !isSettled(found.get(item)!));
  }
  const summarise = (all: readonly Timing[]): Timing => ({
    usual: median(all.map(({ usual }) => usual)),
    other: median(all.map(({ other }) => other)),
    lead: Math.min(
      ...all
        .map(({ lead }) => lead)
        .sort((a, b) => b - a)
        .slice(0, winsNeeded),
    ),
  });
  return new Map(Array.from(found, ([item, all]) => [item, summarise(all)]));
}
