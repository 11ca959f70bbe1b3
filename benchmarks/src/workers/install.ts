// Installs the whole platform on new global objects.
import { readFileSync } from "node:fs";
import type { PlatformInterface } from "../idl/platform.ts";
import type { Budget, Readings } from "../suite.ts";
import { bytesEach, check, readJob, report } from "./job.ts";
import { loadSubject, newGlobal, type Subject } from "./subject.ts";
import { medianTime, timeOnce } from "./timing.ts";

export interface InstallJob {
  readonly subject: Subject;
  /** The path of a JSON list of `PlatformInterface`. */
  readonly list: string;
  readonly cases: readonly string[];
  readonly budget: Budget;
}

const { subject, list, cases, budget } = readJob<InstallJob>();
const interfaces: PlatformInterface[] = JSON.parse(readFileSync(list, "utf8"));
const visible = interfaces.filter(({ isOnWindow }) => isOnWindow);
const implementations = Object.fromEntries(interfaces.map(({ name }) => [name, class {}]));

/** Checks the realm, and makes it pay for whatever it had put off until first use. */
function readEveryMember(global: object): object {
  for (const { name, members } of visible) {
    const { prototype } = Reflect.get(global, name);
    const missing = members.find((member) => !Object.getOwnPropertyDescriptor(prototype, member));
    check(`what ${name} lacks`, missing, undefined);
  }
  return global;
}

const [loadTime, install] = timeOnce(() =>
  loadSubject(subject, { interfaces: interfaces.map(({ name }) => name), implementations }),
);
const installed = (global: object): object => (install(global), global);

let global = newGlobal();
const readings: Readings = { "load the bindings": loadTime, "first install": timeOnce(() => install(global))[0] };
readEveryMember(global);

// The engine gives a function its feedback and compiled code only after some calls. That is no cost of a realm.
const earlierRealms = Array.from({ length: 12 }, () => readEveryMember(installed(newGlobal())));

const beforeEach = (): void => void (global = newGlobal());
const afterEach = (): void => void readEveryMember(global);

/** The globals are made beforehand, so only what the bindings add is counted. */
function bytesOfRealm(make: (global: object) => object): number {
  const globals = Array.from({ length: 4 }, newGlobal);
  return bytesEach(globals.length, (index) => make(globals[index]), readEveryMember);
}

// Memory comes first: realms thrown away by the timings could be freed while it is counted.
const measures: Record<string, () => number> = {
  memory: () => bytesOfRealm(installed),
  "memory, with every member read": () => bytesOfRealm((each) => readEveryMember(installed(each))),
  "later install": () => medianTime(() => install(global), budget, { beforeEach, afterEach }),
  "later install, then read every member": () =>
    medianTime(() => readEveryMember(installed(global)), budget, { beforeEach }),
};
for (const [name, measure] of Object.entries(measures)) if (cases.includes(name)) readings[name] = measure();
earlierRealms.forEach(readEveryMember);
report(readings);
