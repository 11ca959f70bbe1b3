// Times `install` of the bindings that counted a workload, in the process of a trial.
import { readFileSync } from "node:fs";
import { rounded, timeOnce, type Timing } from "./measure.js";
import type { Binding, Install } from "./recorder.js";

interface Setting {
  readonly exposure?: readonly string[];
  readonly made: readonly string[];
  /** The interfaces that the inputs do not define. */
  readonly hostClasses: readonly string[];
}

const roundCount = 9;

/** `null` where `install` cannot do without the workload's own host or options. */
export async function timeRealms(build: string): Promise<Timing | null> {
  const { exposure, made, hostClasses } = JSON.parse(readFileSync(new URL("realm.json", build), "utf8")) as Setting;
  const { install } = (await import(`${build}index.js`)) as { install: Install };
  const { bindings } = (await import(`${build}bindings.js`)) as { bindings: Binding[] };
  const steps = bindings.map(({ postpone }) => postpone);
  const needed = new Set(made);
  const time = (isLazy: boolean) => {
    bindings.forEach((binding, i) => (binding.postpone = isLazy && !needed.has(binding.id) ? steps[i] : undefined));
    const global = Object.fromEntries(
      hostClasses.filter((name) => !(name in globalThis)).map((name) => [name, class {}]),
    );
    return timeOnce(() => install(global, { exposure }));
  };
  try {
    const rounds = Array.from({ length: roundCount }, () => [time(false), time(true)]);
    const [usual, other] = [0, 1].map((side) => Math.min(...rounds.map((round) => round[side])));
    return { usual: rounded(usual), other: rounded(other), lead: rounded(usual / other) };
  } catch {
    return null;
  }
}
