// Numeric sequences through the module's kernels, a chunk at a time.
import type { Place } from "../fault.js";
import { type SourceKind, sourceKindOf } from "../numeric/counts.js";
import { defineItem, initialCapacity, nextCapacity, noItems, resizedView, wholeLength } from "../numeric/lists.js";
import type { NumberSequence, ViewRoute } from "../numeric/sequences.js";
import { copyInto, type NumberArray, type ViewKind, viewKinds, windowOn } from "../numeric/views.js";
import type { Value } from "../primordials.js";
import type { WasmLink } from "./link.js";

/** One kernel of an instantiated module. */
interface Kernel {
  readonly exports: Value;
  /** Converts the first `count` of `numbers` in place. Zero if one of them is invalid. */
  readonly run: (count: number) => number;
  readonly buffer: ArrayBuffer;
  readonly chunkLength: number;
  readonly numbersOffset: number;
  readonly narrowOffset: number;
  readonly numbers: NumberArray;
  /** A whole chunk of results. */
  readonly results: NumberArray;
}

/** How one interface's sequences of one type reach Wasm. Each function declines with `undefined`. */
export interface WasmRoute extends ViewRoute {
  /** `length` is what the array's `length` has just given. It declines only before it has read anything more. */
  fromArray(sequence: NumberSequence, source: readonly unknown[], length: number, at: Place): Value;
}

/** Whether a chunk of a plain array is waiting in a module's memory, while a getter or `valueOf` could call in again. */
let occupied = false;

type Lengths = Readonly<Record<SourceKind, number>>;

export function wasmRoute(link: WasmLink, name: string, minLengths: Lengths, maxLengths?: Lengths): WasmRoute {
  const isInRange = (source: SourceKind, length: number) =>
    length >= minLengths[source] && (maxLengths === undefined || length <= maxLengths[source]);
  let kernel: Kernel | undefined;
  const available = (items: ViewKind) => (occupied ? undefined : (kernel ??= findKernel(link, name, items)));
  return {
    fromView(sequence, source, kind, length) {
      if (!isInRange(sourceKindOf(kind), length)) return undefined;
      // Integers of the result's own type are only copied, so no measurement speaks for sending them through Wasm.
      if (kind.highest < Infinity && kind.name === sequence.items.name && minLengths.IntegerArray > 0) return undefined;
      return available(sequence.items) && convertView(kernel!, sequence, source, kind, length);
    },
    fromArray(sequence, source, length, at) {
      if (!isInRange("Array", length) || !available(sequence.items)) return undefined;
      occupied = true;
      try {
        return convertArray(kernel!, sequence, source, length, at);
      } finally {
        occupied = false;
      }
    },
  };
}

function findKernel(link: WasmLink, name: string, items: ViewKind): Kernel | undefined {
  const exports: Value = link.exports();
  if (exports === undefined) return undefined;
  const buffer = link.memory();
  const chunkLength: number = exports.chunkLength();
  const numbersOffset: number = exports.numbersOffset();
  return {
    exports,
    run: exports[name],
    buffer,
    chunkLength,
    numbersOffset,
    narrowOffset: exports.narrowOffset(),
    numbers: new viewKinds.Float64Array.Type(buffer, numbersOffset, chunkLength),
    results: new items.Type(buffer, numbersOffset, chunkLength),
  };
}

function resultsOf(kernel: Kernel, items: ViewKind, count: number): NumberArray {
  return count === kernel.chunkLength ? kernel.results : new items.Type(kernel.buffer, kernel.numbersOffset, count);
}

function collect(kernel: Kernel, { items, typed }: NumberSequence, list: Value, start: number, count: number): void {
  if (typed) return copyInto(list, resultsOf(kernel, items, count), start);
  const { results } = kernel;
  for (let i = 0; i < count; i++) {
    if (start + i in noItems) defineItem(list, start + i, results[i]!);
    else list[start + i] = results[i];
  }
}

function convertView(kernel: Kernel, sequence: NumberSequence, source: unknown, kind: ViewKind, length: number): Value {
  const { chunkLength } = kernel;
  const { items, typed } = sequence;
  const widen = kind.itemSize < 8 ? kernel.exports[`widen${kind.name}`] : undefined;
  const inbox = widen ? new kind.Type(kernel.buffer, kernel.narrowOffset, chunkLength) : kernel.numbers;
  let list: Value;
  for (let start = 0; start < length; start += chunkLength) {
    const count = length - start < chunkLength ? length - start : chunkLength;
    copyInto(inbox, windowOn(source, kind, start, count), 0);
    widen?.(count);
    if (!kernel.run(count)) return undefined;
    // A typed array that starts as a copy need not be cleared first.
    if (typed && count === length) return new items.Type(resultsOf(kernel, items, count));
    list ??= sequence.create(typed ? length : initialCapacity(length));
    collect(kernel, sequence, list, start, count);
  }
  return list;
}

/** The least magnitude that rounds to an infinite `float`. */
const floatOverflow = 3.4028235677973366e38;

function convertArray(
  kernel: Kernel,
  sequence: NumberSequence,
  source: readonly unknown[],
  length: number,
  at: Place,
): Value {
  const { chunkLength, numbers } = kernel;
  const { items, typed } = sequence;
  // An invalid item must throw before the next is read, since reading can run script. So a number waits for the kernel
  // only if it lies where every kernel of its width accepts it.
  const highest = items.highest < Infinity ? items.highest + 1 : floatOverflow;
  const lowest = items.highest < Infinity ? items.lowest - 1 : -floatOverflow;
  let capacity = initialCapacity(length);
  let list: Value = sequence.create(capacity);
  let start = 0;
  while (start < length) {
    let count = 0;
    for (; count < chunkLength && start + count < length; length = wholeLength(source.length)) {
      const item = source[start + count];
      numbers[count++] =
        typeof item === "number" && item > lowest && item < highest ? item : sequence.convert(item, at);
    }
    kernel.run(count);
    if (typed && start + count > capacity) {
      list = resizedView(list, items, start, (capacity = nextCapacity(start + count, length)));
    }
    collect(kernel, sequence, list, start, count);
    start += count;
  }
  if (typed) return start === capacity ? list : resizedView(list, items, start, start);
  if (start < capacity) list.length = start;
  return list;
}
