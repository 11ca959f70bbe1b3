import {
  type AsyncIterableDeclaration,
  defineAsyncIterable as defineUsual,
  iteratorSymbol,
  type Scope,
  type Value,
} from "@webidlc/runtime/internal";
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
    next: () => impl[asyncIteratorNext](iterator),
    return: (value: unknown) => impl[asyncIteratorReturn](iterator, value),
  };
}

export function defineAsyncIterable(scope: Scope, target: object, declaration: AsyncIterableDeclaration): void {
  defineUsual(scope, target, declaration, (value) => ({ value, done: value === asyncIteratorEOI }));
}
