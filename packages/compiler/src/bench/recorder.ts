// Runs in a workload, beside the bindings that count. Each of its threads and processes keeps a log of its own. It is
// written as things happen, because a worker that is terminated, or a process that is killed, runs no code at its end.
import { randomUUID } from "node:crypto";
import { openSync, writeSync } from "node:fs";
import { join } from "node:path";

interface Count {
  calls: number;
  items?: number;
}

interface Place {
  readonly owner: string;
  readonly member?: string;
  readonly site: string;
}

/** A numeric sequence has `counts`, and a choice among overloads has `calls`. */
interface Tally extends Place, Count {
  counts: Record<string, Count>;
}

/** What `bench` knows of the runtime's record of an interface. */
export interface Binding {
  readonly id: string;
  readonly isMade: boolean;
  postpone: unknown;
}

/** The calls since the last line about this place. A sequence's `key` is its source and its rounded length. */
export interface Calls extends Place, Readonly<Count> {
  readonly key?: string;
}

export type LogLine =
  | Calls
  /** An interface that some realm had to make. */
  | { readonly made: string }
  /** The first realm. */
  | { readonly installed: { readonly exposure?: readonly string[] } };

interface Options {
  readonly implementations?: Readonly<Record<PropertyKey, unknown>>;
  readonly exposure?: readonly string[];
}

export type Install = (global: object, options?: Options) => { readonly globalNames?: readonly string[] };

function watch<Target, Key extends keyof Target>(target: Target, key: Key, onSet: () => void): void {
  let value = target[key];
  const set = (next: Target[Key]) => {
    value = next;
    onSet();
  };
  Object.defineProperty(target, key, { get: () => value, set });
}

/** A line for every call would be too many. So a log that is cut short lacks up to this share of the calls. */
const unloggedShare = 0.1;

function logCalls(tallies: readonly Tally[], log: (line: LogLine) => void): void {
  const flushes: (() => void)[] = [];
  let isEnding = false;
  const follow = (place: Omit<Calls, keyof Count>, count: Count, lastChanged: keyof Count) => {
    let logged = { calls: 0, items: 0 };
    const flush = () => {
      const { calls, items = 0 } = count;
      if (calls > logged.calls) log({ ...place, calls: calls - logged.calls, items: items - logged.items });
      logged = { calls, items };
    };
    flushes.push(flush);
    watch(count, lastChanged, () => {
      if (isEnding || count.calls > logged.calls * (1 + unloggedShare)) flush();
    });
  };
  for (const tally of tallies) {
    const { owner, member, site } = tally;
    follow({ owner, site }, tally, "calls");
    tally.counts = new Proxy(tally.counts, {
      set(counts, key: string, count: Count) {
        follow({ owner, member, site, key }, count, "items");
        return Reflect.set(counts, key, count);
      },
    });
  }
  process.on("exit", () => {
    // The program's own listeners come after this one.
    isEnding = true;
    for (const flush of flushes) flush();
  });
}

/**
 * IDL files that a program imports one by one are builds of their own, which can share a global. Here they are one build,
 * whose second `install` replaces the first, so it needs the first one's implementations too.
 */
function keepingImplementations(install: Install): Install {
  const given = new WeakMap<object, Options["implementations"]>();
  return (global, options) => {
    const [earlier, own] = [given.get(global), options?.implementations];
    const implementations = earlier ? new Proxy({}, { get: (_, name) => own?.[name] ?? earlier[name] }) : own;
    const realm = install(global, earlier ? { ...options, implementations } : options);
    given.set(global, implementations);
    return realm;
  };
}

/** Gives the `install` that the workload is to call. `isJoint` says that the bindings stand for several IDL files. */
export function record(
  { folder, isJoint }: { readonly folder: string; readonly isJoint: boolean },
  plainInstall: Install,
  bindings: readonly Binding[],
  tallies: readonly Tally[],
): Install {
  const file = openSync(join(folder, randomUUID()), "a");
  const log = (line: LogLine) => void writeSync(file, `${JSON.stringify(line)}\n`);
  logCalls(tallies, log);
  for (const binding of bindings) {
    let isLogged = false;
    watch(binding, "isMade", () => {
      if (!isLogged) log({ made: binding.id });
      isLogged = true;
    });
  }
  const install = isJoint ? keepingImplementations(plainInstall) : plainInstall;
  let hasInstalled = false;
  return (global, options) => {
    const realm = install(global, options);
    if (!hasInstalled) log({ installed: { exposure: realm.globalNames } });
    hasInstalled = true;
    return realm;
  };
}
