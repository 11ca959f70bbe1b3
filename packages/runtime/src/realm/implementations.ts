// The classes and objects that implement a realm's interfaces and namespaces.
import { create, hasOwn, objectPrototype, OwnProxy, type Value } from "../primordials.js";
import { notImplemented } from "./failure.js";
import type { Realm } from "./realm.js";
import { Scope } from "./scope.js";

/** The class or object that `install` was given under a name. */
export function givenImplementation(realm: Realm, name: string): Value {
  const { implementations } = realm.options;
  // An interface may be called `constructor` or `valueOf`.
  return implementations && (hasOwn(implementations, name) || !hasOwn(objectPrototype, name))
    ? implementations[name]
    : undefined;
}

/** By name. They belong to no realm, so a later one need not make them again. */
const missing: Value = /* @__PURE__ */ create(null);

function standInFor(name: string): object {
  const refuse = (): never => {
    throw notImplemented(name);
  };
  return new OwnProxy(Scope, { __proto__: null, get: refuse, set: refuse, construct: refuse } as object);
}

/** The same, or a stand-in that says what is missing when it is used. */
export function implementationOf(realm: Realm, name: string): Value {
  return givenImplementation(realm, name) ?? (missing[name] ??= standInFor(name));
}
