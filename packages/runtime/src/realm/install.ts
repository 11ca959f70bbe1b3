import { notImplemented } from "../errors/failure.js";
import { append, hasOwn, isObject, OwnProxy, OwnTypeError, weakGet, weakSet, type Value } from "../primordials.js";
import type { Realm } from "./realm.js";
import { type Binding, Scope } from "./scope.js";

/** The class or object that `install` was given under a name. */
export function givenImplementation(realm: Realm, name: string): Value {
  const { implementations } = realm.options;
  // An interface may be called `constructor` or `valueOf`.
  return implementations && (hasOwn(implementations, name) || !(name in {})) ? implementations[name] : undefined;
}

/** The same, or a stand-in that says what is missing when it is used. */
export function implementationOf(realm: Realm, name: string): Value {
  const refuse = (): never => {
    throw notImplemented(name);
  };
  return (
    givenImplementation(realm, name) ??
    new OwnProxy(Scope, { __proto__: null, get: refuse, set: refuse, construct: refuse } as object)
  );
}

/** Defines a build's interfaces and namespaces, which come parents first. */
export function installBindings(realm: Realm, bindings: readonly Binding[]): void {
  for (let i = 0; i < bindings.length; i++) {
    const scope = new Scope(realm, bindings[i]!);
    const { name, parent } = scope;
    realm.scopes[name] = scope;
    if (parent === undefined || parent.realm !== realm || parent.isHost) append(realm.roots, scope);
    const implementation = givenImplementation(realm, name);
    if (implementation !== undefined && !isObject(implementation)) {
      throw new OwnTypeError(`install needs a class or an object as implementations.${name}.`);
    }
    const prototype = typeof implementation === "function" ? implementation.prototype : undefined;
    if (isObject(prototype) && weakGet(realm.classes, prototype) === undefined)
      weakSet(realm.classes, prototype, scope);
  }
  for (let i = 0; i < bindings.length; i++) {
    const scope = realm.scopes[bindings[i]!.id]!;
    if (scope.exposed) scope.ready();
  }
}
