// Times a workload's cases on one side.
import { require, source } from "../paths.ts";
import type { Budget } from "../suite.ts";
import type { Case, Workload } from "../workloads/workload.ts";
import { check, readJob, report } from "./job.ts";
import { loadSubject, newGlobal, type Subject } from "./subject.ts";
import { medianTime, timeOnce } from "./timing.ts";

export interface CallsJob {
  readonly workload: string;
  readonly subject: Subject;
  readonly realms: number;
  readonly cases: readonly string[];
  readonly budget: Budget;
}

/** Calls go round these, even in one realm, so that the engine cannot lift a call out of the loop. */
const fixtureCount = 8;
/** Long enough that reading the clock costs nothing beside it, in nanoseconds. */
const batchTime = 500_000;

const job = readJob<CallsJob>();
const workload: Workload<unknown, object> = require(source(`workloads/${job.workload}.ts`)).workload;
const install = loadSubject(job.subject, workload);
const globals = Array.from({ length: job.realms }, (_, index) => (index === 0 ? globalThis : newGlobal()));
globals.forEach((global) => install(global));

/** Compiled from text of its own: closures of one loop would share a call site, and no step would be inlined. */
function loopFor(name: string, { step }: Case<unknown>, fixtures: unknown[]): (count: number) => number {
  const body = `// ${name}
    return (count) => {
      let sum = 0;
      for (let i = 0; i < count; i++) sum = (sum + step(fixtures[i & ${fixtureCount - 1}], i & 1023)) | 0;
      return sum;
    };`;
  return new Function("step", "fixtures", body)(step, fixtures);
}

function measure(name: string): number {
  const entry = workload.cases[name];
  const fixtures = Array.from({ length: fixtureCount }, (_, index) => workload.fixture(globals[index % job.realms]));
  const loop = loopFor(name, entry, fixtures);

  // The warm-up also sizes the batch, which must keep growing as the engine optimises.
  let count = 1;
  for (let spent = 0; spent < job.budget.warmUp * 1e6;) {
    const [time] = timeOnce(() => loop(count));
    spent += time;
    if (time < batchTime) count *= 2;
  }
  let expected = 0;
  for (let i = 0; i < count; i++) expected = (expected + entry.expect(i & 1023)) | 0;

  const time = medianTime(() => check(name, loop(count), expected), { ...job.budget, warmUp: 0 });
  entry.verify?.(fixtures[0]);
  return time / count;
}

report(Object.fromEntries(job.cases.map((name) => [name, measure(name)])));
