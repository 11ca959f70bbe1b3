import type { WasmCache } from "@webidlc/codegen-wasm";
import type { Model } from "@webidlc/model";
import type { SequenceSite } from "../profile/sequences.js";
import { conversionName, type Measurements } from "./measurements.js";
import { writeProbes } from "./output.js";
import type { Questions, SequenceQuestion } from "./questions.js";
import type { Side } from "./runner.js";
import { confirm, runTrial } from "./trials.js";

const typedForm = (site: SequenceSite): SequenceSite => ({ ...site, typed: true });

/** Builds what the questions are about for both back ends, and has fresh processes time it. */
export async function runMicroBenchmarks(
  model: Model,
  { sequences, overloads, typedSequences }: Questions,
  directory: string,
  { cache, onProgress }: { readonly cache?: WasmCache; onProgress?(step: string): void },
): Promise<Measurements> {
  const measured: Measurements = { startup: 0, sequences: {}, overloads: {}, typedSequences: {} };
  const total = sequences.length + typedSequences.length + overloads.size;
  if (total === 0) return measured;

  onProgress?.("Building the benchmarks");
  const sites = [
    ...sequences.map(({ site }) => site),
    ...typedSequences.flatMap(({ site }) => [site, typedForm(site)]),
  ];
  const conversions = new Map(sites.map((site) => [conversionName(site), site]));
  const urls = await writeProbes(model, [...conversions.values()], [...overloads.values()], directory, cache);
  const [ts, wasm] = urls;
  measured.startup = await measureStartup(wasm);

  let started = 0;
  const announce = (label: string) => onProgress?.(`Timing ${++started} of ${total}: ${label}`);
  const side = (url: string, site: SequenceSite) => ({
    url,
    index: [...conversions.keys()].indexOf(conversionName(site)),
  });
  const sample = async ({ source, lengths }: SequenceQuestion, sides: readonly [Side, Side], name: string) => {
    const label = `${name} from ${source}`;
    announce(label);
    const timings = await confirm(lengths, (open) => runTrial({ sides, source, lengths: open }, label));
    return Array.from(timings, ([length, timing]) => ({ length, ...timing }));
  };
  for (const question of sequences) {
    const { site, source } = question;
    const name = conversionName(site);
    (measured.sequences[name] ??= {})[source] = await sample(question, [side(ts, site), side(wasm, site)], name);
  }
  for (const question of typedSequences) {
    const { site, source } = question;
    const sides = [side(ts, site), side(ts, typedForm(site))] as const;
    const samples = await sample(question, sides, conversionName(typedForm(site)));
    (measured.typedSequences[site.name] ??= {})[source] = samples;
  }

  const names = [...overloads.keys()];
  const unannounced = [...names];
  const announceNext = () => unannounced.splice(0, 1).forEach(announce);
  announceNext();
  const timings = await confirm(names, (open) =>
    runTrial({ urls, overloads: open.map((name) => names.indexOf(name)) }, "the overloads", announceNext),
  );
  return { ...measured, overloads: Object.fromEntries(timings) };
}

/** Only a process's first start is cold. */
async function measureStartup(start: string): Promise<number> {
  const times: number[] = [];
  while (times.length < 3) times.push((await runTrial({ start }, "the module's start"))[0]!.other);
  return Math.min(...times);
}
