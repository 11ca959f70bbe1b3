import { fault, notOfType, type Place } from "../fault.js";
import {
  apply,
  asyncIteratorSymbol,
  isObject,
  iteratorSymbol,
  put,
  type Value,
  withoutPrototype,
} from "../primordials.js";
import { thrownByScript, thrownToScript } from "../realm/failure.js";
import { adoptFunction } from "../realm/functions.js";
import { link } from "../realm/link.js";
import type { Realm } from "../realm/realm.js";
import { recognise, toAny } from "../realm/wrap.js";
import { methodOf, openIterator } from "./iteration.js";
import { memberOf } from "./members.js";
import { type Converter, fromStep } from "./promises.js";
import { iteratorResult, newObject, type ResultConverter } from "./results.js";

export interface AsyncMethod {
  readonly method: Function;
  readonly isSync: boolean;
}

export function findAsyncMethod(value: unknown, at: Place): AsyncMethod | undefined {
  if (!isObject(value)) return undefined;
  const asyncMethod = methodOf(value, asyncIteratorSymbol, at, "Symbol.asyncIterator");
  const method = asyncMethod ?? methodOf(value, iteratorSymbol, at, "Symbol.iterator");
  return method && { method, isSync: asyncMethod === undefined };
}

/** An async iterable of converted values. Script's object is not opened until the implementation iterates. */
export function toAsyncSequence(
  value: unknown,
  at: Place,
  realm: Realm,
  convert: Converter,
  found: ReturnType<typeof findAsyncMethod> = findAsyncMethod(value, at),
): AsyncIterable<Value> {
  if (found === undefined) throw fault(at, "cannot be converted to an async sequence");
  const sequence = { [asyncIteratorSymbol]: () => open(value, found, realm, convert) };
  link(sequence, value as object, realm);
  return sequence;
}

const at = "The async sequence";
const resultPlace = "The implementation's result";

function open(
  source: unknown,
  { method, isSync }: AsyncMethod,
  realm: Realm,
  convert: Converter,
): AsyncIterableIterator<Value> {
  let iterator: Value;
  let next: unknown;
  try {
    iterator = openIterator(source, method, at);
    next = iterator.next;
  } catch (error) {
    throw thrownByScript(realm, error, "");
  }

  /** The steps of %AsyncFromSyncIteratorPrototype%: a sync iterator's values are awaited, and a rejection closes it. */
  async function awaitValue(value: unknown, done: boolean): Promise<unknown> {
    try {
      return await value;
    } catch (error) {
      try {
        if (!done) iterator.return?.();
      } catch {
        // The rejection wins over an error from closing.
      }
      throw error;
    }
  }

  const opened = {
    async next(): Promise<IteratorResult<Value>> {
      try {
        if (typeof next !== "function") throw fault(at, "has an iterator whose next is not a function");
        const result = isSync ? apply(next, iterator, []) : await apply(next, iterator, []);
        if (!isObject(result as unknown)) throw fault(at, "has an iterator whose result is not an object");
        const done = !!result.done;
        const value = isSync ? await awaitValue(result.value, done) : done ? undefined : result.value;
        if (done) return { value: undefined, done };
        const step = { value: convert(value, "A value of the async sequence", realm), done };
        // Returning asks it for a `then`, which script may have put on `Object.prototype`.
        return "then" in step ? withoutPrototype(step) : step;
      } catch (error) {
        throw thrownByScript(realm, error, "");
      }
    },
    async return(reason?: unknown): Promise<IteratorResult<Value>> {
      try {
        const close = methodOf(iterator, "return", at, "return");
        if (close !== undefined) {
          const returned = apply(close, iterator, [realm.toScript(reason)]);
          const result = isSync ? returned : await returned;
          if (!isObject(result as unknown)) throw fault(at, "has an iterator whose result is not an object");
          if (isSync) {
            void result.done;
            await result.value;
          }
        }
        return { value: undefined, done: true };
      } catch (error) {
        throw thrownByScript(realm, error, "");
      }
    },
    [asyncIteratorSymbol]: () => opened,
  };
  return opened;
}

/** Script's own object where the sequence came from script; else an async iterable of the implementation's values. */
export function fromAsyncSequence(source: Value, realm: Realm, owner?: object, convert?: ResultConverter): unknown {
  if (!isObject(source as unknown)) return source;
  const original = recognise(source, realm);
  if (original !== undefined && original !== source) return original;
  const toResult: ResultConverter = (step) => {
    if (!isObject(step as unknown)) throw fault(resultPlace, "has an iterator whose result is not an object");
    if (memberOf(step, "done")) return iteratorResult(realm, undefined, true);
    const value = memberOf(step, "value");
    return iteratorResult(realm, convert ? convert(value, realm, owner) : value, false);
  };
  const finished: ResultConverter = () => iteratorResult(realm, undefined, true);
  const method = (holder: object, key: PropertyKey, steps: (value?: unknown) => unknown): void =>
    put(holder, key, adoptFunction(realm, steps));
  const sequence = newObject(realm);
  method(sequence, asyncIteratorSymbol, () => {
    let inner: Value;
    try {
      inner = openIterator(
        source,
        findAsyncMethod(source, resultPlace)?.method ?? notOfType(resultPlace, "async_sequence"),
        resultPlace,
      );
    } catch (error) {
      throw thrownToScript(realm, error, "");
    }
    const next = (): unknown => {
      if (typeof memberOf(inner, "next") === "function") return inner.next();
      throw fault(resultPlace, "has an iterator whose next is not a function");
    };
    const iterator = newObject(realm);
    method(iterator, "next", () => fromStep(next, realm, owner, toResult));
    method(iterator, "return", (value) =>
      fromStep(() => memberOf(inner, "return") && inner.return(toAny(value)), realm, owner, finished),
    );
    method(iterator, asyncIteratorSymbol, () => iterator);
    return iterator;
  });
  return sequence;
}
