// A process in which `bench` measures. Its argument is a trial, and it prints each timing as a line of JSON.
import type { SourceKind } from "../profile/format.js";
import { type Batch, compare, rounded, timeOnce, type Timing, warmUp } from "./measure.js";
import { timeRealms } from "./realms.js";

/** One of the sequences of a benchmark module. */
export interface Side {
  readonly url: string;
  readonly index: number;
}

export type Trial =
  /** A timing for each length. */
  | { readonly sides: readonly [Side, Side]; readonly source: SourceKind; readonly lengths: readonly number[] }
  /** A timing for each set, or `null` where no sample call was accepted, as when each needs a host object. */
  | { readonly urls: readonly [string, string]; readonly overloads: readonly number[] }
  /** One timing, of `install`. This is the URL of a folder. */
  | { readonly build: string }
  /** One timing, whose `other` is the start of this benchmark module's Wasm. */
  | { readonly start: string };

interface Benchmarks {
  readonly sequences: readonly ((values: ArrayLike<number>) => Batch)[];
  readonly overloads: readonly { readonly samples: readonly (() => unknown[])[]; batch(calls: unknown[][]): Batch }[];
  readonly wasmStatus: () => { active: string; reason: string };
  readonly kept: { readonly value: ArrayLike<number> };
}

const load = (urls: readonly string[]) => Promise.all(urls.map((url) => import(url) as Promise<Benchmarks>));

const report = (timing: Timing | null) =>
  new Promise((sent) => process.stdout.write(`${JSON.stringify(timing)}\n`, sent));

/** Values that every numeric type accepts. */
function valuesOf(source: SourceKind, length: number, resultType: unknown): ArrayLike<number> {
  const values = Array.from({ length }, (_, i) => ((i * 7919) % 12_007) / 100);
  if (source === "Array") return values;
  if (source === "Float64Array") return new Float64Array(values);
  if (source === "Float32Array") return new Float32Array(values);
  // A source of the result's own type is only copied, on either back end.
  return resultType === Int32Array ? new Int16Array(values) : new Int32Array(values);
}

async function timeSequence({ sides, source, lengths }: Extract<Trial, { source: unknown }>): Promise<void> {
  const modules = await load(sides.map(({ url }) => url));
  const run = (side: number, values: ArrayLike<number>) => {
    const batch = modules[side].sequences[sides[side].index](values);
    batch(1);
    return { batch, result: modules[side].kept.value };
  };
  const resultType = run(1, valuesOf(source, 1, undefined)).result.constructor;
  const batchesFor = (length: number): [Batch, Batch] => {
    const values = valuesOf(source, length, resultType);
    const [usual, other] = [run(0, values), run(1, values)];
    if (usual.result.length !== length || Array.from(usual.result).some((item, i) => item !== other.result[i])) {
      throw new Error("The two ways gave different results");
    }
    return [usual.batch, other.batch];
  };
  for (const length of [16, 8192]) batchesFor(length).forEach(warmUp);
  for (const length of lengths) await report(compare(...batchesFor(length)));
}

function acceptedCalls({ samples, batch }: Benchmarks["overloads"][number]): unknown[][] {
  return samples.flatMap((sample) => {
    try {
      const call = sample();
      batch([call])(1);
      return [call];
    } catch {
      return [];
    }
  });
}

function timeOverloads(sides: readonly Benchmarks["overloads"][number][]): Timing | null {
  const calls = sides.map(acceptedCalls);
  if (calls[0].length !== calls[1].length) throw new Error("The back ends accepted different calls");
  if (calls[0].length === 0) return null;
  const [ts, wasm] = sides.map((side, i) => side.batch(calls[i]));
  [ts, wasm].forEach(warmUp);
  const { usual, other, lead } = compare(ts, wasm);
  return { usual: rounded(usual / calls[0].length), other: rounded(other / calls[0].length), lead };
}

async function timeStart(url: string): Promise<Timing> {
  const [{ wasmStatus }] = await load([url]);
  const time = timeOnce(wasmStatus);
  const { active, reason } = wasmStatus();
  if (active !== "wasm") throw new Error(`This engine cannot run the Wasm back end (${reason})`);
  return { usual: 0, other: rounded(time), lead: 0 };
}

const trial = JSON.parse(process.argv[2]) as Trial;
if ("source" in trial) await timeSequence(trial);
else if ("start" in trial) await report(await timeStart(trial.start));
else if ("build" in trial) await report(await timeRealms(trial.build));
else {
  const modules = await load(trial.urls);
  for (const index of trial.overloads) await report(timeOverloads(modules.map(({ overloads }) => overloads[index])));
}
