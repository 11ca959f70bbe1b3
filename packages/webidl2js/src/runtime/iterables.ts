import { iteratorSymbol, type Value } from "@webidlc/runtime/internal";
import { asyncIteratorEOI, asyncIteratorInit, asyncIteratorNext, asyncIteratorReturn } from "./symbols.js";

/** An implementation only iterates from the start, and its pairs may have changed since the last step. */
export function nthPair(impl: object, index: number): Value {
  const iterator = (impl as Value)[iteratorSymbol]();
  for (;;) {
    const step = iterator.next();
    if (step.done) return undefined;
    if (index-- === 0) return step.value;
  }
}

/** An async iterator over the implementation's steps. They keep their state on `iterator`, the object that script holds. */
export function asyncSteps(impl: Value, iterator: object, args: unknown[]): object {
  impl[asyncIteratorInit]?.(iterator, args);
  return {
    async next() {
      const value = await impl[asyncIteratorNext](iterator);
      // A `then` that script has put on Object.prototype would be handed the unconverted value.
      return { __proto__: null, value, done: value === asyncIteratorEOI };
    },
    return: (value: unknown) => impl[asyncIteratorReturn](iterator, value),
  };
}
