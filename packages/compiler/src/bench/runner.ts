// The process in which `bench` measures. It gets the two benchmark modules' URLs and reports each result as a message.
import { type SourceKind, sourceKinds } from "../profile/format.js";
import { type Batch, compare, type Comparison, warmUp } from "./measure.js";
import { findThreshold, type Threshold } from "./threshold.js";

export type Result =
  | { readonly kind: "sequence"; readonly index: number; readonly source: SourceKind; readonly threshold: Threshold }
  /** Without a comparison where no sample call was accepted, as when every overload needs a host object. */
  | { readonly kind: "overloads"; readonly index: number; readonly comparison?: Comparison };

interface Benchmarks {
  readonly sequences: readonly ((values: ArrayLike<number>) => Batch)[];
  readonly overloads: readonly { readonly samples: readonly (() => unknown[])[]; batch(calls: unknown[][]): Batch }[];
  readonly kept: { readonly value: ArrayLike<number> };
}

const [ts, wasm] = (await Promise.all(process.argv.slice(2).map((url) => import(url)))) as Benchmarks[];

const report = (result: Result) => new Promise((sent) => process.send!(result, sent));

/** Values that every numeric type accepts. */
function valuesOf(source: SourceKind, length: number, resultType: unknown): ArrayLike<number> {
  const values = Array.from({ length }, (_, i) => ((i * 7919) % 12_007) / 100);
  if (source === "Array") return values;
  if (source === "Float64Array") return new Float64Array(values);
  if (source === "Float32Array") return new Float32Array(values);
  // A source of the result's own type is only copied, on either back end.
  return resultType === Int32Array ? new Int16Array(values) : new Int32Array(values);
}

function batchesFor(index: number, values: ArrayLike<number>): [Batch, Batch] {
  const batches: [Batch, Batch] = [ts.sequences[index](values), wasm.sequences[index](values)];
  for (const batch of batches) batch(1);
  const [expected, actual] = [ts.kept.value, wasm.kept.value];
  if (expected.length !== values.length || Array.from(expected).some((item, i) => item !== actual[i])) {
    throw new Error("The back ends gave different results");
  }
  return batches;
}

for (let index = 0; index < ts.sequences.length; index++) {
  batchesFor(index, []);
  const resultType = ts.kept.value.constructor;
  for (const source of sourceKinds) {
    for (const length of [16, 8192]) batchesFor(index, valuesOf(source, length, resultType)).forEach(warmUp);
    const threshold = findThreshold((length) => compare(...batchesFor(index, valuesOf(source, length, resultType))));
    await report({ kind: "sequence", index, source, threshold });
  }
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

for (let index = 0; index < ts.overloads.length; index++) {
  const sides = [ts.overloads[index], wasm.overloads[index]];
  const calls = sides.map(acceptedCalls);
  let comparison: Comparison | undefined;
  if (calls[0].length !== calls[1].length) throw new Error("The back ends accepted different calls");
  if (calls[0].length > 0) {
    const [tsBatch, wasmBatch] = sides.map((side, i) => side.batch(calls[i]));
    const measure = () => {
      [tsBatch, wasmBatch].forEach(warmUp);
      return compare(tsBatch, wasmBatch);
    };
    // A few nanoseconds are at stake, and one side may have been optimised sooner: a win has to repeat.
    let round = measure();
    for (let repeat = 0; repeat < 2 && round.winner === "wasm"; repeat++) round = measure();
    const perCall = (time: number) => Number((time / calls[0].length).toPrecision(3));
    comparison = { ts: perCall(round.ts), wasm: perCall(round.wasm), winner: round.winner };
  }
  await report({ kind: "overloads", index, comparison });
}
