// Interfaces whose implementation takes over a step that the bindings would otherwise carry out.
import { someOf } from "../convert/results.js";
import type { Members } from "../define/interface.js";
import {
  append,
  apply,
  dataDescriptor,
  descriptorOf,
  includes,
  isObject,
  ownKeys,
  OwnProxy,
  reflectDelete,
  reflectGet,
  reflectSet,
  setPrototypeOf,
  type Value,
  withoutPrototype,
} from "../primordials.js";
import type { Action } from "../realm/failure.js";
import { adoptFunctions } from "../realm/functions.js";
import { link, Linked } from "../realm/link.js";
import type { Realm } from "../realm/realm.js";
import type { Scope } from "../realm/scope.js";
import { fromAny, toAny } from "../realm/wrap.js";
import { offers } from "./protocol.js";

export type CustomStep = "get" | "put" | "delete" | "enumerate";

const methodNames = { get: "$get", put: "$put", delete: "$delete" } as const;

function customTraps(scope: Scope, self: Value, steps: readonly CustomStep[]): ProxyHandler<object> {
  /** The implementation's answer for a string key; `undefined` asks for the usual steps. */
  function ask(step: keyof typeof methodNames, action: Action, key: string | symbol, value?: unknown): Value {
    try {
      return typeof key === "string" && includes(steps, step) && offers(self, methodNames[step])
        ? fromAny(self[methodNames[step]](key, toAny(value)), scope.realm, self)
        : undefined;
    } catch (error) {
      throw scope.staticFailure(error, action, key as string);
    }
  }

  function customKeys(): string[] | undefined {
    const keys: string[] = [];
    try {
      if (!includes(steps, "enumerate") || !offers(self, "$ownKeys")) return undefined;
      someOf(self.$ownKeys(), (key) => void (includes(keys, `${key}`) || append(keys, `${key}`)));
    } catch (error) {
      throw scope.staticFailure(error, "read", "own keys");
    }
    return keys;
  }

  return withoutPrototype<ProxyHandler<object>>({
    get(target, key, receiver) {
      const value = ask("get", "read", key);
      return value === undefined ? reflectGet(target, key, receiver) : value;
    },
    has: (target, key) => key in target || ask("get", "read", key) !== undefined,
    set: (target, key, value, receiver) => !!ask("put", "set", key, value) || reflectSet(target, key, value, receiver),
    deleteProperty: (target, key) => ask("delete", "delete", key) ?? reflectDelete(target, key),
    getOwnPropertyDescriptor(target, key) {
      const own = descriptorOf(target, key);
      if (own !== undefined) return own;
      const value = ask("get", "read", key);
      const listed = includes(customKeys() ?? [], key);
      return value !== undefined || listed ? dataDescriptor(value, true, listed, true) : undefined;
    },
    ownKeys(target) {
      const keys: (string | symbol)[] | undefined = customKeys();
      if (keys === undefined) return ownKeys(target);
      // The engine insists on the keys that cannot be deleted.
      someOf(
        ownKeys(target),
        (key) => void (descriptorOf(target, key)?.configurable === false && !includes(keys, key) && append(keys, key)),
      );
      return keys;
    },
    preventExtensions: () => false,
  });
}

/** `[CustomGet]`, `[CustomPut]`, `[CustomDelete]` and `[CustomEnumerate]`. */
export function defineCustomSteps(scope: Scope, steps: readonly CustomStep[]): void {
  const inner = scope.exotic;
  scope.exotic = (target, self, derived) =>
    new OwnProxy(inner?.(target, self, derived) ?? target, customTraps(derived, self, steps));
}

/** `[CustomWrap]`. */
export function defineCustomWrap(realm: Realm, name: string): void {
  const scope = realm.scopes[name]!;
  const usual = scope.wrap;
  scope.wrap = (self: Value) => {
    const substitute = offers(self, "$wrap") && self.$wrap(realm);
    if (!isObject(substitute)) return apply(usual, scope, [self]);
    link(self, substitute, realm);
    return substitute;
  };
}

/** `[LegacyCaller]`: instances are functions. A number as the first argument goes to `byIndex`, anything else to `byName`. */
export function defineCaller(scope: Scope, callers: Members, byIndex: string, byName: string): void {
  const methods: Value = adoptFunctions(scope.realm, callers);
  scope.allocate = (self, prototype) => {
    const callable = (...args: unknown[]): unknown =>
      apply(methods[typeof args[0] === "number" ? byIndex : byName], Linked.wrapperOf(self), args);
    reflectDelete(callable, "name");
    reflectDelete(callable, "length");
    return setPrototypeOf(callable, prototype);
  };
}
