import { asPromise, reasonToScript, rejected, resolved, whenSettled } from "../convert/promises.js";
import { iteratorResult, newObject } from "../convert/results.js";
import { adoptFunction, defineClassString, defineMembers } from "../define/interface.js";
import { refusal } from "../errors/fault.js";
import {
  asyncIteratorSymbol,
  create,
  defineValue,
  getPrototypeOf,
  isObject,
  Stamp,
  type Value,
} from "../primordials.js";
import { ownIntrinsics, type Realm } from "../realm/realm.js";
import type { Scope } from "../realm/scope.js";
import {
  convertWith,
  defineIteratorAlias,
  type EntryConverters,
  iteratedValue,
  type IterationKind,
  withReceiver,
} from "./iterators.js";

export interface AsyncIterableDeclaration extends EntryConverters {
  /** Converts script's arguments and gives the implementation's async iterator. `iterator` is what script will hold. */
  readonly open: (self: Value, args: Value[], iterator: object) => Value;
  readonly isPair: boolean;
  readonly hasReturn: boolean;
}

interface State {
  readonly binding: unknown;
  readonly self: object;
  readonly kind: IterationKind;
  readonly source: Value;
  ongoing: Promise<unknown> | undefined;
  finished: boolean;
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

const ownAsyncIteratorPrototype: object = /* @__PURE__ */ (() =>
  getPrototypeOf(getPrototypeOf(async function* () {}.prototype)))();

/** Only evaluating code in another realm would reach its %AsyncIteratorPrototype%, so it gets a likeness unless it is given. */
export function asyncIteratorPrototypeOf(realm: Realm): object {
  const options: Value = realm.options;
  if (options.asyncIteratorPrototype === undefined && realm.intrinsics.Object !== ownIntrinsics.Object) {
    const method = {
      [asyncIteratorSymbol]() {
        return this;
      },
    }[asyncIteratorSymbol];
    options.asyncIteratorPrototype = newObject(realm);
    defineValue(options.asyncIteratorPrototype, asyncIteratorSymbol, adoptFunction(realm, method), true, false, true);
  }
  return options.asyncIteratorPrototype ?? ownAsyncIteratorPrototype;
}

function iteratorPrototypeFor(scope: Scope, declaration: AsyncIterableDeclaration): object {
  const { realm, binding } = scope;

  /** A promise of the realm for what the implementation's step gives, or throws. */
  function follow(step: () => unknown, fulfilled: (result: Value) => unknown, failed?: () => void): Promise<unknown> {
    return new realm.intrinsics.Promise((resolve, reject) => {
      const fail = (reason: unknown): void => {
        failed?.();
        reject(reasonToScript(realm, reason));
      };
      const fulfil = (result: unknown): void => {
        try {
          resolve(fulfilled(result));
        } catch (error) {
          fail(error);
        }
      };
      let pending;
      try {
        pending = asPromise(step());
      } catch (error) {
        pending = rejected(realm, error);
      }
      whenSettled(pending, fulfil, fail);
    });
  }

  function nextSteps(state: State): Promise<unknown> {
    if (state.finished) return resolved(realm, iteratorResult(realm, undefined, true));
    const fulfilled = ({ value, done }: Value): object => {
      if (done) {
        state.finished = true;
        return iteratorResult(realm, undefined, true);
      }
      const { self, kind } = state;
      const converted = declaration.isPair
        ? iteratedValue(realm, self, declaration, kind, value[0], value[1])
        : convertWith(declaration.fromValue, value, realm, self);
      return iteratorResult(realm, converted, false);
    };
    return follow(
      () => state.source.next(),
      fulfilled,
      () => void (state.finished = true),
    );
  }

  function returnSteps(state: State, value: unknown): Promise<unknown> {
    const wasFinished = state.finished;
    state.finished = true;
    return follow(
      () => wasFinished || state.source.return?.(value),
      () => iteratorResult(realm, value, true),
    );
  }

  /** Runs the steps once those of earlier calls are over. */
  function enqueue(receiver: unknown, member: string, steps: (state: State) => Promise<unknown>): Promise<unknown> {
    const state = AsyncIterator.stateOf(receiver);
    if (state?.binding !== binding)
      return rejected(realm, scope.staticFailure(refusal("Illegal invocation"), "execute", member));
    const start = (): Promise<unknown> => steps(state);
    const promise: Promise<unknown> = state.ongoing === undefined ? start() : whenSettled(state.ongoing, start, start);
    // Only the last call in the queue may clear it, or a later call would overtake those that still wait.
    const clear = (): void => {
      if (state.ongoing === promise) state.ongoing = undefined;
    };
    state.ongoing = promise;
    return whenSettled(
      promise,
      (result: unknown) => (clear(), result),
      (reason: unknown) => {
        clear();
        throw reason;
      },
    );
  }

  const prototype = create(asyncIteratorPrototypeOf(realm));
  defineMembers(realm, prototype, {
    next() {
      return enqueue(this, "next", nextSteps);
    },
    return(value: unknown) {
      return enqueue(this, "return", (state) => returnSteps(state, value));
    },
  });
  if (!declaration.hasReturn) delete prototype.return;
  defineClassString(prototype, `${scope.name} AsyncIterator`);
  return prototype;
}

export function defineAsyncIterable(scope: Scope, target: object, declaration: AsyncIterableDeclaration): void {
  const { realm, binding } = scope;
  const prototype = iteratorPrototypeFor(scope, declaration);
  const iterate = (receiver: unknown, kind: IterationKind, args: unknown[]): object =>
    withReceiver(scope, receiver, kind, (self) => {
      const iterator = create(prototype);
      const source = declaration.open(self, args, iterator);
      return new AsyncIterator(iterator, { binding, self, kind, source, ongoing: undefined, finished: false });
    });
  if (declaration.isPair) {
    defineMembers(realm, target, {
      entries(...args: unknown[]) {
        return iterate(this, "entries", args);
      },
      keys(...args: unknown[]) {
        return iterate(this, "keys", args);
      },
    });
  }
  defineMembers(realm, target, {
    values(...args: unknown[]) {
      return iterate(this, "values", args);
    },
  });
  defineIteratorAlias(target, asyncIteratorSymbol, declaration.isPair ? "entries" : "values");
}
