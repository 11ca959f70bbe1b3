// Runs in a workload, beside the bindings that count. Each of its threads and processes writes a report of its own.
import { randomUUID } from "node:crypto";
import { writeFileSync } from "node:fs";
import { join } from "node:path";

/** A numeric sequence has `counts`, and a choice among overloads has `calls`. */
export interface Tally {
  readonly owner: string;
  readonly member?: string;
  readonly site: string;
  readonly counts: Readonly<Record<string, { readonly calls: number; readonly items: number }>>;
  readonly calls: number;
}

/** What `bench` knows of the runtime's record of an interface. */
export interface Binding {
  readonly id: string;
  readonly isMade: boolean;
  postpone: unknown;
}

export interface Report {
  readonly tallies: readonly Tally[];
  /** The interfaces that some realm had to make. */
  readonly made: readonly string[];
  /** Of the first realm. */
  readonly exposure?: readonly string[];
  readonly hasInstalled: boolean;
}

export type Install = (global: object, options?: object) => { readonly globalNames?: readonly string[] };

/** Gives the `install` that the workload is to call. */
export function record(
  folder: string,
  install: Install,
  bindings: readonly Binding[],
  tallies: readonly Tally[],
): Install {
  const first: { exposure?: readonly string[]; hasInstalled: boolean } = { hasInstalled: false };
  process.on("exit", () => {
    const report: Report = { ...first, tallies, made: bindings.filter(({ isMade }) => isMade).map(({ id }) => id) };
    writeFileSync(join(folder, randomUUID()), JSON.stringify(report));
  });
  return (global, options) => {
    const realm = install(global, options);
    if (!first.hasInstalled) Object.assign(first, { exposure: realm.globalNames, hasInstalled: true });
    return realm;
  };
}
