// Hooks that need a proxy, which is made only where the implementation has the hook.
import {
  hasOwn,
  includes,
  OwnProxy,
  reflectDefine,
  reflectGet,
  reflectSet,
  type Value,
  withoutPrototype,
} from "../primordials.js";
import type { Action } from "../realm/failure.js";
import type { Scope } from "../realm/scope.js";
import { fromAny, toAny } from "../realm/wrap.js";
import { offers } from "./protocol.js";

type PrototypeStep = "get" | "put" | "define";

/** The hook's answer for a string key; `undefined` asks for the usual steps. */
function ask(scope: Scope, holder: Value, hook: string, action: Action, key: string | symbol, value?: unknown): Value {
  try {
    return typeof key === "string" ? fromAny(holder[hook](key, value), scope.realm) : undefined;
  } catch (error) {
    throw scope.staticFailure(error, action, key as string);
  }
}

function definingTrap(scope: Scope, holder: Value, hook: string): ProxyHandler<object>["defineProperty"] & {} {
  return (target, key, descriptor) => {
    withoutPrototype(descriptor);
    toAny(descriptor.value);
    return ask(scope, holder, hook, "set", key, descriptor) ?? reflectDefine(target, key, descriptor);
  };
}

/** `[CustomDefine]`. */
export function defineCustomDefine(scope: Scope): void {
  const inner = scope.exotic;
  scope.exotic = (target, self, derived) => {
    const object = inner?.(target, self, derived) ?? target;
    if (!offers(self, "$define")) return object;
    return new OwnProxy(object, withoutPrototype({ defineProperty: definingTrap(derived, self, "$define") }));
  };
}

/** `[CustomPrototype]`. Comes after the members are on the prototype, and before anything refers to it. */
export function defineCustomPrototype(scope: Scope, steps: readonly PrototypeStep[]): void {
  const Class = scope.implementation;
  const takes = (step: PrototypeStep, hook: string): boolean =>
    Class !== undefined && includes(steps, step) && offers(Class, hook);
  const traps = withoutPrototype<ProxyHandler<object>>({});
  if (takes("get", "$prototypeGet")) {
    traps.get = (target, key, receiver) => {
      const value = ask(scope, Class, "$prototypeGet", "read", key);
      return value === undefined ? reflectGet(target, key, receiver) : value;
    };
    traps.has = (target, key) => key in target || ask(scope, Class, "$prototypeGet", "read", key) !== undefined;
  }
  if (takes("put", "$prototypePut")) {
    // An assignment to an instance comes by here too.
    traps.set = (target, key, value, receiver) =>
      (receiver === scope.prototype && !!ask(scope, Class, "$prototypePut", "set", key, toAny(value))) ||
      reflectSet(target, key, value, receiver);
  }
  if (takes("define", "$prototypeDefine")) {
    const trap = definingTrap(scope, Class, "$prototypeDefine");
    // The bindings have yet to define `constructor`, and no hook may refuse them.
    traps.defineProperty = (target, key, descriptor) =>
      key === "constructor" && !hasOwn(target, key) && withoutPrototype(descriptor).value === scope.object
        ? reflectDefine(target, key, descriptor)
        : trap(target, key, descriptor);
  }
  if (traps.get ?? traps.set ?? traps.defineProperty) scope.prototype = new OwnProxy(scope.prototype, traps);
}
