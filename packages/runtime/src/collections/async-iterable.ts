import { memberOf } from "../convert/members.js";
import { followResult, reasonToScript, rejected, whenSettled } from "../convert/promises.js";
import { newObject } from "../convert/results.js";
import { defineClassString } from "../define/interface.js";
import { refusal } from "../fault.js";
import {
  apply,
  asyncIteratorSymbol,
  create,
  defineValue,
  getPrototypeOf,
  hasOwn,
  isObject,
  Stamp,
  type Value,
} from "../primordials.js";
import { adoptFunction } from "../realm/functions.js";
import { ownIntrinsics, type Realm } from "../realm/realm.js";
import type { Scope } from "../realm/scope.js";
import { toAny } from "../realm/wrap.js";
import { iterationIntrinsics, type IterationKind } from "./intrinsics.js";
import {
  type CollectionSteps,
  collectionSteps,
  type Declaration,
  defineIteratorAlias,
  defineMethods,
} from "./iterators.js";
import { offers, providing } from "./protocol.js";

export interface AsyncIterableDeclaration extends Declaration {
  /** Converts script's arguments and gives the implementation's async iterator. `iterator` is what script will hold. */
  readonly open: (self: Value, args: Value[], iterator: object) => Value;
  readonly isPair: boolean;
  readonly hasReturn: boolean;
}

/** For a convention whose `next` promises something other than `{ value, done }`. It spares a second promise. */
type ToResult = (answer: unknown) => object;

interface State {
  readonly binding: unknown;
  readonly self: object;
  readonly kind: IterationKind;
  readonly source: Value;
  ongoing: Promise<unknown> | undefined;
  finished: boolean;
}

/** One call of `next` or `return`. */
interface Request {
  /** Asks the implementation. */
  step(state: State): unknown;
  /** What script gets for the answer. */
  result(state: State, answer: Value): object;
}

/** A default asynchronous iterator object. */
class AsyncIterator extends Stamp {
  readonly #state: State;

  constructor(target: object, state: State) {
    super(target);
    this.#state = state;
  }

  static stateOf(value: unknown): State | undefined {
    return isObject(value) && #state in value ? value.#state : undefined;
  }
}

const generators = /* @__PURE__ */ (() => {
  const prototype = getPrototypeOf(async function* () {}.prototype);
  // Lowered below ES2018, that is an ordinary function, and nothing leads to the engine's prototypes.
  if (!hasOwn(prototype, "next")) return undefined;
  return { prototype, parent: getPrototypeOf(prototype), next: prototype.next, return: prototype.return };
})();

/** Calls the implementation's iterator. Script may have patched what async generators inherit, and must not get one. */
function ask(source: Value, method: "next" | "return", args: unknown[], owner: string): unknown {
  if (!isObject(source as unknown)) throw refusal(`'${owner}' gave no async iterator`);
  const prototype = getPrototypeOf(source);
  if (generators !== undefined && prototype !== null && getPrototypeOf(prototype) === generators.prototype) {
    if (!hasOwn(source, method) && !hasOwn(prototype, method)) return apply(generators[method], source, args);
  }
  if (method === "return" && !offers(source, method)) return undefined;
  return apply(providing(source, method, `${owner}()`)[method], source, args);
}

/** Only evaluating code in another realm would reach its %AsyncIteratorPrototype%, so it gets a stand-in unless it is given. */
export function asyncIteratorPrototypeOf(realm: Realm): object {
  const options: Value = realm.options;
  const own = realm.intrinsics.Object === ownIntrinsics.Object ? generators?.parent : undefined;
  if (options.asyncIteratorPrototype === undefined && own === undefined) {
    const method = {
      [asyncIteratorSymbol]() {
        return this;
      },
    }[asyncIteratorSymbol];
    options.asyncIteratorPrototype = newObject(realm);
    defineValue(options.asyncIteratorPrototype, asyncIteratorSymbol, adoptFunction(realm, method), true, false, true);
  }
  return options.asyncIteratorPrototype ?? own;
}

function iteratorPrototypeFor(
  scope: Scope,
  declaration: AsyncIterableDeclaration,
  { failed, scriptValue, iterated }: CollectionSteps,
  toResult: ToResult | undefined,
): object {
  const { realm, binding } = scope;
  const { newResult } = iterationIntrinsics(realm);
  const owner = `${scope.name}.$iterate`;

  const nextRequest: Request = {
    step: (state) => (state.finished ? undefined : ask(state.source, "next", [], owner)),
    result(state, answer) {
      if (toResult !== undefined) answer = toResult(answer);
      if (!state.finished && !isObject(answer)) throw refusal(`'${owner}' gave a result that is not an object`);
      state.finished ||= !!memberOf(answer, "done");
      if (state.finished) return newResult(undefined, true);
      const { self, kind } = state;
      const value = memberOf(answer, "value");
      return newResult(declaration.isPair ? iterated(value, kind, self) : scriptValue(value, self), false);
    },
  };

  const returnRequest = (value: unknown): Request => ({
    step(state) {
      if (state.finished) return undefined;
      state.finished = true;
      return ask(state.source, "return", [toAny(value)], owner);
    },
    result: () => newResult(value, true),
  });

  /** Carries out the request once earlier ones are over. */
  function enqueue(receiver: unknown, member: string, request: Request): Promise<unknown> {
    const state = AsyncIterator.stateOf(receiver);
    if (state?.binding !== binding) return rejected(realm, failed(refusal("Illegal invocation"), member));
    let resolve: (result: object) => void;
    let reject: (reason: unknown) => void;
    const promise = new realm.results.Promise((fulfil, fail) => {
      resolve = fulfil;
      reject = fail;
    });
    // Only the last call in the queue may clear it, or a later call would overtake those that still wait.
    const leave = (): void => {
      if (state.ongoing === promise) state.ongoing = undefined;
    };
    const fail = (reason: unknown): void => {
      leave();
      state.finished = true;
      reject(reasonToScript(realm, reason));
    };
    const fulfil = (answer: unknown): void => {
      try {
        leave();
        resolve(request.result(state, answer));
      } catch (error) {
        fail(error);
      }
    };
    const start = (): void => {
      try {
        followResult(realm, request.step(state), fulfil, fail);
      } catch (error) {
        fail(error);
      }
    };
    const earlier = state.ongoing;
    state.ongoing = promise;
    if (earlier === undefined) start();
    else whenSettled(earlier, start, start);
    return promise;
  }

  const prototype = create(asyncIteratorPrototypeOf(realm));
  defineMethods(realm, prototype, {
    next() {
      return enqueue(this, "next", nextRequest);
    },
    return(value: unknown) {
      return enqueue(this, "return", returnRequest(value));
    },
  });
  if (!declaration.hasReturn) delete prototype.return;
  defineClassString(prototype, `${scope.name} AsyncIterator`);
  return prototype;
}

export function defineAsyncIterable(
  scope: Scope,
  target: object,
  declaration: AsyncIterableDeclaration,
  toResult?: ToResult,
): void {
  const { realm, binding } = scope;
  const steps = collectionSteps(scope, declaration);
  const prototype = iteratorPrototypeFor(scope, declaration, steps, toResult);
  const iterate = (receiver: unknown, kind: IterationKind, args: unknown[]): object => {
    try {
      const self = steps.selfOf(receiver, kind);
      const iterator = create(prototype);
      const source = declaration.open(self, args, iterator);
      return new AsyncIterator(iterator, { binding, self, kind, source, ongoing: undefined, finished: false });
    } catch (error) {
      throw steps.failed(error, kind);
    }
  };
  if (declaration.isPair) {
    defineMethods(realm, target, {
      entries(...args: unknown[]) {
        return iterate(this, "entries", args);
      },
      keys(...args: unknown[]) {
        return iterate(this, "keys", args);
      },
    });
  }
  defineMethods(realm, target, {
    values(...args: unknown[]) {
      return iterate(this, "values", args);
    },
  });
  defineIteratorAlias(target, asyncIteratorSymbol, declaration.isPair ? "entries" : "values");
}
