// Times one copy of jsdom.
import { require } from "../paths.ts";
import type { Budget, Readings } from "../suite.ts";
import { domCases, page, type Window } from "../workloads/dom.ts";
import { bytesEach, check, readJob, report } from "./job.ts";
import { medianTime, timeOnce } from "./timing.ts";

export interface JsdomJob {
  readonly folder: string;
  readonly cases: readonly string[];
  readonly budget: Budget;
}

const { folder, cases, budget } = readJob<JsdomJob>();
const [loadTime, { JSDOM }] = timeOnce(() => require(folder));
const open = (html: string): Window => new JSDOM(html).window;
const openSmall = (): Window => open("<p>Ready</p>");
const checkSmall = (window: Window): void => check("new window", window.document.body.textContent, "Ready");

const readings: Readings = { "load jsdom": loadTime };
checkSmall(openSmall());

// Before any window is thrown away: jsdom lets go of those only in a later task, which would spoil the count.
if (cases.includes("memory for a window")) readings["memory for a window"] = bytesEach(5, openSmall, checkSmall);

for (const [name, { run, expect }] of Object.entries(domCases)) {
  if (!cases.includes(name)) continue;
  const window = open(page);
  readings[name] = medianTime(() => check(name, run(window), expect), budget);
  window.close();
}

if (cases.includes("new window")) {
  let window: Window;
  const afterEach = (): void => window.close();
  readings["new window"] = medianTime(() => checkSmall((window = openSmall())), budget, { afterEach });
}
report(readings);
