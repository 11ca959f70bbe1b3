// From the object that `new` made, and the implementation, to the wrapper that a constructor returns.
import { create, getPrototypeOf, isObject, setPrototypeOf, type Value } from "../primordials.js";
import { tryLink } from "./link.js";
import type { Scope } from "./scope.js";
import { recognise } from "./wrap.js";

/** A constructor's common case: links the new implementation to the object that `new` made, which only needs brands. */
export function claim(scope: Scope, wrapper: object, impl: object): boolean {
  return scope.ordinary && tryLink(impl, wrapper, scope.realm);
}

/**
 * The prototype for an instance, given the object that `new` made. The engine has read `newTarget.prototype` already, and
 * put an `Object.prototype` in the place of one that is no object.
 */
export function prototypeFor(scope: Scope, made: object, newTarget: Value): object {
  const prototype = getPrototypeOf(made);
  if (newTarget === scope.object) return prototype;
  return getPrototypeOf(prototype) === null && !isObject(newTarget.prototype) ? scope.prototype : prototype;
}

/** Every other case of construction. `args` are the converted arguments, for a parent that is the host's. */
export function adopt(scope: Scope, made: object, impl: object, newTarget: unknown, args?: ArrayLike<unknown>): object {
  const prototype = prototypeFor(scope, made, newTarget);
  // The implementation gave itself out while it was being constructed, or is one that existed before.
  const existing = recognise(impl, scope.realm);
  if (existing !== undefined) return prototype === scope.prototype ? existing : setPrototypeOf(existing, prototype);
  return scope.complete(scope.allocate?.(impl, prototype, args) ?? create(prototype), impl);
}
