// Reaching the implementation, where a plain method call will not do.
import { refusal } from "../fault.js";
import { append, isObject, OwnWeakMap, type Value, weakGet, weakSet } from "../primordials.js";
import { givenImplementation, implementationOf } from "../realm/implementations.js";
import { cacheOf, Linked } from "../realm/link.js";
import type { Realm } from "../realm/realm.js";
import type { Scope } from "../realm/scope.js";

/** `first`, followed by what `rest` has from `start` on. Spread syntax would go through an iterator that script can patch. */
export function joinArguments(first: unknown[], rest: ArrayLike<unknown>, start = 0): Value[] {
  for (let i = start; i < rest.length; i++) append(first, rest[i]);
  return first;
}

/** What a `[LegacyFactoryFunction]` or a hook made. */
export function requireInstance(impl: unknown): object {
  if (!isObject(impl)) throw refusal("The implementation gave no instance");
  return impl;
}

/** The owner's instance of a supplement's class. It stands for the owner: it has the same wrapper and realm. */
export function supplementOf(owner: object, name: string, realm: Realm): Value {
  const cache = cacheOf(owner);
  const key = `$$${name}`;
  if (cache[key] === undefined) {
    const supplement = new (implementationOf(realm, name))(owner);
    realm.learn(supplement, Linked.of(owner)!);
    cache[key] = supplement;
  }
  return cache[key];
}

/**
 * What implements a member that this build adds to a foreign interface: a supplement named after the interface if there
 * is one, else the imported implementation. A host's object cannot, as the member would call itself.
 */
export function extensionOf(scope: Scope, owner: object): Value {
  const { realm, name } = scope;
  return scope.isHost || givenImplementation(realm, name) !== undefined ? supplementOf(owner, name, realm) : owner;
}

/** The same for a static member, or a namespace's. */
export function staticExtensionOf(scope: Scope): Value {
  const { realm, name } = scope;
  return givenImplementation(realm, name) ?? implementationOf(realm.scopes[name]!.realm, name);
}

/**
 * A class or a namespace's object is the `this` of a callback that it calls as a method. Script gets its own object. This is
 * no link, so one that script has passed as `any` stays script's.
 */
export function standForStatics(scope: Scope): void {
  const { realm, implementation } = scope;
  const statics = (realm.statics ??= new OwnWeakMap());
  if (implementation !== undefined && weakGet(statics, implementation) === undefined)
    weakSet(statics, implementation, scope);
}
