// Runs before a workload, in each of its threads and processes.
import { randomUUID } from "node:crypto";
import { writeFileSync } from "node:fs";
import Module, { register } from "node:module";
import { isAbsolute, join } from "node:path";
import { isBindings, redirection } from "./redirect.js";

/** A numeric sequence has `counts`, and a choice among overloads has `calls`. */
export interface Tally {
  readonly owner: string;
  readonly site: string;
  readonly counts: Readonly<Record<string, number>>;
  readonly calls: number;
}

register("./redirect.js", import.meta.url);

// On Node 20, no hook reaches `require`.
const loader = Module as unknown as { _resolveFilename(...args: unknown[]): string };
const resolveFilename = loader._resolveFilename;
loader._resolveFilename = function (...args) {
  const path = resolveFilename.apply(this, args);
  return isAbsolute(path) && isBindings(path) ? redirection.entry : path;
};

// The bindings announce themselves as they load.
(process as NodeJS.EventEmitter).once("webidlc:tallies", (tallies: readonly Tally[]) => {
  process.on("exit", () => writeFileSync(join(redirection.reports, randomUUID()), JSON.stringify(tallies)));
});
