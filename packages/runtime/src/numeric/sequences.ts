// Numeric sequences from anything but a plain array, whose loop is generated for each type.
import { endOfIteration, stepIterator } from "../convert/iteration.js";
import type { Place } from "../fault.js";
import { append, type Value } from "../primordials.js";
import { initialCapacity } from "./lists.js";
import {
  copyInto,
  isViewIteration,
  type NumberArray,
  type ViewKind,
  viewKindOf,
  viewKinds,
  viewLength,
  windowOn,
} from "./views.js";

/** A sequence of one numeric type, as generated code describes it. */
export interface NumberSequence {
  /** The typed array that can hold its items. */
  readonly items: ViewKind;
  /** Whether the result is such a typed array. If not, it is a plain array. */
  readonly typed: boolean;
  /** Whether storing any integer in such a typed array is all that converting it takes. */
  readonly takesIntegers: boolean;
  /** Room for a result. An engine learns at each `new` what the arrays made there will hold, so each type has its own. */
  create(capacity: number): Value;
  convert(item: unknown, at: Place): number;
  /** Converts `count` items of `source` into `list`, from `offset` on. False if one of them is invalid. */
  fill(list: Value, offset: number, source: NumberArray, count: number): boolean;
}

/** Another way to convert a typed array, which may decline with `undefined`. */
export interface ViewRoute {
  fromView(sequence: NumberSequence, source: unknown, kind: ViewKind, length: number): Value;
}

export function toNumberSequence(
  sequence: NumberSequence,
  value: unknown,
  at: Place,
  method: Function,
  iterator: object,
  next: unknown,
  route?: ViewRoute,
): Value {
  const kind = viewKindOf(value);
  // No script runs while a typed array is read, so whatever is unusual can be left to the iterator, which has not moved:
  // an invalid item, or a length of zero, which a detached or shrunken buffer gives too.
  const length = kind === undefined ? 0 : viewLength(value);
  if (length > 0 && isViewIteration(method, next)) {
    const list = route?.fromView(sequence, value, kind!, length) ?? fromView(sequence, value, kind!, length);
    if (list !== undefined) return list;
  }

  const list: number[] = [];
  for (let item; (item = stepIterator(iterator, next, at)) !== endOfIteration;) {
    const x = sequence.convert(item, at);
    append(list, x === x ? x : NaN);
  }
  if (!sequence.typed) return list;
  const view = new sequence.items.Type(list.length);
  copyInto(view, list, 0);
  return view;
}

/** Asking a small typed array for its buffer makes the engine allocate one, which costs more than a copy. */
const shortLength = 64;
const stagingLength = 2048;
let staging: NumberArray | undefined;

function fromView(sequence: NumberSequence, source: Value, kind: ViewKind, length: number): Value {
  const { items, typed } = sequence;
  if (typed && kind.highest < Infinity) {
    if (sequence.takesIntegers || (kind.lowest >= items.lowest && kind.highest <= items.highest))
      return new items.Type(source);
  }

  // An engine specialises a loop for up to four kinds of array, and each realm's are kinds of their own. So `fill` only
  // meets our own realm's four widest, and the rest pass through doubles.
  const list = sequence.create(typed ? length : initialCapacity(length));
  if (length > shortLength && kind.itemSize >= 4) {
    return sequence.fill(list, 0, windowOn(source, kind, 0, length), length) ? list : undefined;
  }
  staging ??= new viewKinds.Float64Array.Type(stagingLength);
  for (let start = 0; start < length; start += stagingLength) {
    const count = length - start < stagingLength ? length - start : stagingLength;
    try {
      copyInto(staging, length > shortLength ? windowOn(source, kind, start, count) : source, 0);
    } catch {
      // Another thread has just grown the buffer.
      return undefined;
    }
    if (!sequence.fill(list, start, staging, count)) return undefined;
  }
  return list;
}
