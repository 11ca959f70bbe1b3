// What the iterable, maplike and setlike declarations share.
import type { ResultConverter } from "../convert/results.js";
import type { Members } from "../define/interface.js";
import { refusal } from "../fault.js";
import { defineValue, iteratorSymbol, ownKeys, type Value } from "../primordials.js";
import { illegalInvocation } from "../realm/failure.js";
import { adoptFunction } from "../realm/functions.js";
import type { Realm } from "../realm/realm.js";
import type { Scope } from "../realm/scope.js";
import { iterationIntrinsics, type IterationKind } from "./intrinsics.js";

/** What generated code says of any collection. Each field is present, or it would be read from `Object.prototype`. */
export interface Declaration {
  /** How keys and values reach script; `undefined` where they need no conversion. */
  readonly fromKey: ResultConverter | undefined;
  readonly fromValue: ResultConverter | undefined;
  /** The security check, for an interface that has one. */
  readonly check: ((scope: Scope, self: object, member: string, kind: "getter" | "method") => void) | undefined;
}

/** One declaration's steps in one realm. They are closures over constants, which an engine inlines into script's loop. */
export interface CollectionSteps {
  /** The receiver's implementation, after the brand check and the security check. */
  readonly selfOf: (receiver: unknown, member: string) => object;
  /** What script gets for something that was thrown in a member. */
  readonly failed: (error: unknown, member: string) => unknown;
  readonly scriptKey: (key: unknown, self: object) => unknown;
  readonly scriptValue: (value: unknown, self: object) => unknown;
  /** What an iterator of that kind yields for the implementation's pair. */
  readonly iterated: (pair: Value, kind: IterationKind, self: object) => unknown;
}

function unconverted(value: unknown): unknown {
  return value;
}

export function requirePair(pair: unknown): void {
  if (pair === null || pair === undefined) throw refusal("The implementation gave no pair");
}

export function collectionSteps(scope: Scope, { fromKey, fromValue, check }: Declaration): CollectionSteps {
  const { realm } = scope;
  const { unwrap } = scope.binding;
  const { newPair } = iterationIntrinsics(realm);
  const actionOf = (member: string): "read" | "execute" => (member === "size" ? "read" : "execute");
  const converter = (convert: ResultConverter | undefined): CollectionSteps["scriptKey"] =>
    convert === undefined ? unconverted : (value, self) => convert(value, realm, self);
  const scriptKey = converter(fromKey);
  const scriptValue = converter(fromValue);
  return {
    selfOf(receiver, member) {
      const self = unwrap(receiver);
      if (self === undefined) throw illegalInvocation(scope, actionOf(member), member);
      if (check !== undefined) check(scope, self, member, member === "size" ? "getter" : "method");
      return self;
    },
    failed: (error, member) => scope.staticFailure(error, actionOf(member), member),
    scriptKey,
    scriptValue,
    iterated(pair, kind, self) {
      requirePair(pair);
      if (kind === "entries") return newPair(scriptKey(pair[0], self), scriptValue(pair[1], self));
      return kind === "keys" ? scriptKey(pair[0], self) : scriptValue(pair[1], self);
    },
  };
}

/** `defineMembers` for a literal of methods alone, which costs each realm less. It leaves out those that `omits` names. */
export function defineMethods(realm: Realm, target: object, methods: Members, omits?: (name: string) => boolean): void {
  const names = ownKeys(methods) as string[];
  for (let i = 0; i < names.length; i++) {
    const name = names[i]!;
    if (!omits?.(name)) defineValue(target, name, adoptFunction(realm, (methods as Value)[name]), true, true, true);
  }
}

export function defineIteratorAlias(target: Value, symbol: symbol, method: string): void {
  defineValue(target, symbol, target[method], true, false, true);
}

const arrayMethodNames = ["entries", "keys", "values", "forEach"] as const;

/** For an interface with an indexed getter, which iterates with the realm's own array methods. */
export function defineArrayIteration(scope: Scope, target: object, hasValueIterable: boolean): void {
  const methods = iterationIntrinsics(scope.realm).Array;
  defineValue(target, iteratorSymbol, methods.values, true, false, true);
  for (let i = 0; hasValueIterable && i < arrayMethodNames.length; i++) {
    defineValue(target, arrayMethodNames[i]!, methods[arrayMethodNames[i]!], true, true, true);
  }
}
