// The suites that time one call at a time, and the one that weighs the same workload's objects.
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { simplified } from "../idl/platform.ts";
import { webref } from "../paths.ts";
import { worker } from "../processes.ts";
import { allIn, type Context, type Side, type Suite } from "../suite.ts";
import type { CallsJob } from "../workers/calls.ts";
import type { Subject } from "../workers/subject.ts";
import type { WrappersJob } from "../workers/wrappers.ts";
import { workload as bulkWorkload } from "../workloads/bulk.ts";
import { workload as callsWorkload } from "../workloads/calls.ts";
import { workload as eventsWorkload } from "../workloads/events.ts";
import { workload as urlWorkload } from "../workloads/url.ts";
import { copyOfPeer, type Generator, ourWorkload, transform, transformedWorkload } from "./bindings.ts";

type Subjects = Record<string, Subject>;

const sidesOf = (subjects: Subjects, sideOf: (subject: Subject) => Side): Record<string, Side> =>
  Object.fromEntries(Object.entries(subjects).map(([name, subject]) => [name, sideOf(subject)]));

const timed = (workload: string, { budget }: Context, subjects: Subjects, realms = 1): Record<string, Side> =>
  sidesOf(subjects, (subject) => (cases) => worker<CallsJob>("calls", { workload, subject, realms, cases, budget }));

const callSubjects = (context: Context): Subjects => ({
  webidl2js: transformedWorkload("calls", callsWorkload.interfaces, context, "webidl2js"),
  TypeScript: ourWorkload("calls", context, "ts"),
  Wasm: ourWorkload("calls", context, "wasm"),
  "drop-in": transformedWorkload("calls", callsWorkload.interfaces, context, "drop-in"),
  "bare class": { kind: "bare" },
});

const callsIn = (realms: number, id: string, title: string): Suite => ({
  id,
  title,
  ratio: "gain",
  mean: true,
  floor: "bare class",
  charted: ["TypeScript", "Wasm", "drop-in"],
  cases: allIn("ns", Object.keys(callsWorkload.cases)),
  prepare: (context) => timed("calls", context, callSubjects(context), realms),
});

export const calls = callsIn(1, "calls", "Calls in one realm");
export const realms = callsIn(8, "realms", "Calls across eight realms");

export const bulk: Suite = {
  id: "bulk",
  title: "Numeric sequences",
  ratio: "gain",
  charted: ["TypeScript", "Wasm", "TypeScript, typed", "Wasm, typed"],
  rounds: 3,
  cases: allIn("ns", Object.keys(bulkWorkload.cases)),
  prepare: (context) =>
    timed("bulk", context, {
      webidl2js: transformedWorkload("bulk", bulkWorkload.interfaces, context, "webidl2js"),
      TypeScript: ourWorkload("bulk", context, "ts"),
      Wasm: ourWorkload("bulk", context, "wasm"),
      "TypeScript, typed": ourWorkload("bulk", context, "ts", "typed"),
      "Wasm, typed": ourWorkload("bulk", context, "wasm", "typed"),
    }),
};

export const events: Suite = {
  id: "events",
  title: "EventTarget, beside Node's own",
  ratio: "gain",
  cases: allIn("ns", Object.keys(eventsWorkload.cases)),
  prepare: (context) =>
    timed("events", context, {
      webidl2js: transformedWorkload("events", eventsWorkload.interfaces, context, "webidl2js"),
      TypeScript: ourWorkload("events", context, "ts"),
      Node: { kind: "node" },
    }),
};

function whatwgUrlOn(generator: Generator, context: Context): Subject {
  const folder = join(copyOfPeer("whatwg-url", context, generator), "lib");
  const idl = join(folder, "url.webidl");
  writeFileSync(idl, simplified(readFileSync(join(webref, "url.idl"), "utf8")));
  transform(generator, { sources: [[idl, folder]], out: folder });
  return { kind: "webidl2js", folder };
}

export const url: Suite = {
  id: "url",
  title: "whatwg-url, beside Node's own URL",
  ratio: "gain",
  cases: allIn("ns", Object.keys(urlWorkload.cases)),
  prepare: (context) =>
    timed("url", context, {
      webidl2js: whatwgUrlOn("webidl2js", context),
      "drop-in": whatwgUrlOn("drop-in", context),
      Node: { kind: "node" },
    }),
};

export const wrappers: Suite = {
  id: "wrappers",
  title: "Memory for an object",
  ratio: "gain",
  rounds: 3,
  cases: allIn("bytes", ["constructed object", "returned object", "indexed collection"]),
  prepare(context) {
    const { Wasm: _sameObjects, ...subjects } = callSubjects(context);
    const count = context.quick ? 20_000 : 100_000;
    return sidesOf(subjects, (subject) => () => worker<WrappersJob>("wrappers", { subject, count }));
  },
};
