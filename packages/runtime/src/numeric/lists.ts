// What a numeric sequence becomes: a plain array or a typed one, made before its final length is certain.
import { openIterator } from "../convert/iteration.js";
import type { Place } from "../fault.js";
import { apply, defineValue, iteratorSymbol, type Value } from "../primordials.js";
import { copyInto, type NumberArray, type ViewKind, windowOn } from "./views.js";

export const NumberList: new (length: number) => number[] = Array;
const arrayValues = /* @__PURE__ */ (() => Array.prototype[iteratorSymbol])();

export const roundToFloat: (x: number) => number = Math.fround;
export const magnitude: (x: number) => number = Math.abs;

/** ToLength, as far as comparing with an index can tell. A proxy for an array may give any `length`. */
export const wholeLength: (length: Value) => number = Math.trunc;

/** `index in noItems` says whether script has put something at that index of a prototype, where a store would meet it. */
export const noItems: readonly never[] = [];

export function defineItem(list: number[], index: number, item: number): void {
  defineValue(list, index, item, true, true, true);
}

/** `openIterator`, with a constant target in the common case, which lets the engine do without the iterator. */
export function openNumberIterator(value: unknown, method: Function, at: Place): Value {
  return method === arrayValues ? apply(arrayValues, value, []) : openIterator(value, method, at);
}

/** A sparse array can claim any length and still fail at its first item, so only this much is set aside on trust. */
const trustedLength = 1 << 20;

export function initialCapacity(length: number): number {
  return length > 0 ? (length < trustedLength ? length : trustedLength) : 0;
}

/** The capacity for a list that is full at `count` items, while its source claims `length`. */
export function nextCapacity(count: number, length: number): number {
  return length > count + (count >>> 3) && length < count * 2 ? length : count * 2 + 16;
}

/** A typed array of another length that starts with the first `count` items of `list`. */
export function resizedView(list: NumberArray, kind: ViewKind, count: number, length: number): Value {
  const resized = new kind.Type(length);
  copyInto(resized, windowOn(list, kind, 0, count), 0);
  return resized;
}
