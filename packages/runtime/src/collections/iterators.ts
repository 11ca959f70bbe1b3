// What the iterable, maplike and setlike declarations share.
import { newPair, type ResultConverter } from "../convert/results.js";
import { apply, defineValue, getPrototypeOf, iteratorSymbol, type Value } from "../primordials.js";
import { type Action, illegalInvocation } from "../realm/failure.js";
import { ownIntrinsics, type Realm } from "../realm/realm.js";
import type { Scope } from "../realm/scope.js";

export type IterationKind = "entries" | "keys" | "values";

/** How a collection's keys and values reach script; `undefined` where they need no conversion. */
export interface EntryConverters {
  readonly fromKey: ResultConverter | undefined;
  readonly fromValue: ResultConverter | undefined;
}

export function convertWith(
  convert: ResultConverter | undefined,
  value: unknown,
  realm: Realm,
  owner: object,
): unknown {
  return convert === undefined ? value : convert(value, realm, owner);
}

/** What an iterator of that kind yields for a pair. */
export function iteratedValue(
  realm: Realm,
  self: object,
  converters: EntryConverters,
  kind: IterationKind,
  key: unknown,
  value: unknown,
): unknown {
  if (kind === "values") return convertWith(converters.fromValue, value, realm, self);
  const scriptKey = convertWith(converters.fromKey, key, realm, self);
  return kind === "keys" ? scriptKey : newPair(realm, scriptKey, convertWith(converters.fromValue, value, realm, self));
}

/** Runs a collection method's steps on the receiver's implementation, with a binding's usual errors. */
export function withReceiver<Result>(
  scope: Scope,
  receiver: unknown,
  member: string,
  steps: (self: Value) => Result,
  action: Action = "execute",
): Result {
  const self = scope.binding.unwrap(receiver);
  try {
    if (self === undefined) throw illegalInvocation(scope, action, member);
    return steps(self);
  } catch (error) {
    throw scope.staticFailure(error, action, member);
  }
}

export function defineIteratorAlias(target: Value, symbol: symbol, method: string): void {
  defineValue(target, symbol, target[method], true, false, true);
}

const arrayMethodNames = ["entries", "keys", "values", "forEach"] as const;

type ArrayMethods = Pick<unknown[], (typeof arrayMethodNames)[number]>;

const ownArrayMethods = /* @__PURE__ */ ((): ArrayMethods => {
  const { entries, keys, values, forEach } = Array.prototype;
  return { entries, keys, values, forEach };
})();

/** Those of the bindings' own realm are as they were at load; another realm's, as they are at `install`. */
function arrayMethodsOf({ intrinsics }: Realm): ArrayMethods {
  return intrinsics.Array === ownIntrinsics.Array ? ownArrayMethods : intrinsics.Array.prototype;
}

/** For an interface with an indexed getter, which iterates with the realm's own array methods. */
export function defineArrayIteration(scope: Scope, target: object, hasValueIterable: boolean): void {
  const methods = arrayMethodsOf(scope.realm);
  defineValue(target, iteratorSymbol, methods.values, true, false, true);
  for (let i = 0; hasValueIterable && i < arrayMethodNames.length; i++) {
    defineValue(target, arrayMethodNames[i]!, methods[arrayMethodNames[i]!], true, true, true);
  }
}

export function iteratorPrototypeOf(realm: Realm): object {
  return getPrototypeOf(getPrototypeOf(apply(arrayMethodsOf(realm).keys, [], [])));
}
