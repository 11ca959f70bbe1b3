// From the object that `new` made, and the implementation, to the wrapper that a constructor returns.
import { create, getPrototypeOf, isObject, OwnWeakMap, setPrototypeOf, type Value, weakGet } from "../primordials.js";
import { tryLink } from "./link.js";
import type { Realm } from "./realm.js";
import type { Scope } from "./scope.js";
import { recognise } from "./wrap.js";

/** The latest installation in each of the engine's realms, by that realm's `Object.prototype`. */
export const realmsByRoot: WeakMap<object, Realm> = /* @__PURE__ */ new OwnWeakMap();

/** A constructor's common case: links the new implementation to the object that `new` made, which only needs brands. */
export function claim(scope: Scope, wrapper: object, impl: object): boolean {
  return scope.ordinary && tryLink(impl, wrapper, scope.realm.commonLink);
}

/**
 * The prototype for an instance, given the object that `new` made. The engine has read `newTarget.prototype` already, and
 * put the `Object.prototype` of `newTarget`'s realm in the place of one that is no object.
 */
export function prototypeFor(scope: Scope, made: object, newTarget: Value): object {
  const prototype = getPrototypeOf(made);
  if (newTarget === scope.object || getPrototypeOf(prototype) !== null || isObject(newTarget.prototype))
    return prototype;
  const isElsewhere = prototype !== scope.realm.intrinsics.Object.prototype;
  return ((isElsewhere && weakGet(realmsByRoot, prototype)?.find(scope.name)) || scope).ready().prototype;
}

/** Every other case of construction. `args` are the converted arguments, for a parent that is the host's. */
export function adopt(scope: Scope, made: object, impl: object, newTarget: unknown, args?: ArrayLike<unknown>): object {
  const prototype = prototypeFor(scope, made, newTarget);
  // The implementation gave itself out while it was being constructed, or is one that existed before.
  const existing = recognise(impl, scope.realm);
  if (existing !== undefined) return prototype === scope.prototype ? existing : setPrototypeOf(existing, prototype);
  return scope.complete(scope.allocate?.(impl, prototype, args) ?? create(prototype), impl);
}
