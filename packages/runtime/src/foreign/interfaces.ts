// Interfaces that this build uses but does not define: those of an imported build, and the host's own classes.
import { domExceptionOf } from "../errors/dom-exception.js";
import { isObject, ownGlobal, OwnTypeError, type Value } from "../primordials.js";
import { Linked } from "../realm/link.js";
import type { Realm } from "../realm/realm.js";
import type { Scope } from "../realm/scope.js";
import { hostAllocator } from "./host-parent.js";
import { hostScope } from "./host-scope.js";

/** Settles what a foreign name stands for: an import's interface if there is one, else the host's class of that name. */
export function resolveForeign(realm: Realm, name: string, namespace?: string): void {
  const builtIn = name === "DOMException" ? domExceptionOf(realm) : undefined;
  const found = realm.find(name);
  if (found !== undefined) {
    realm.scopes[name] = found;
    return;
  }
  const lookUp = (global: Value): Value => (namespace === undefined ? global : global[namespace])?.[name];
  const own = lookUp(realm.global);
  // A class that is only borrowed from the bindings' own realm must not be extended.
  realm.scopes[name] = hostScope(realm, name, builtIn ?? own ?? lookUp(ownGlobal), isObject(own));
}

/** Readies an interface whose parent is foreign. An import's brands are its own, so its code must stamp them. */
export function inheritForeign(scope: Scope): void {
  const parent = scope.parent!;
  if (parent.prototype === undefined) {
    throw new OwnTypeError(
      `${scope.name} inherits from ${parent.name}, which is neither on the global object nor in imports.`,
    );
  }
  if (parent.isHost) {
    scope.allocate = hostAllocator(scope);
    return;
  }
  const { finish } = parent;
  scope.finish = (wrapper, impl) => {
    parent.binding.stamp(wrapper, impl);
    parent.realm.learn(impl, Linked.of(impl)!);
    finish?.(wrapper, impl);
  };
}

export function unwrapForeign(value: unknown, name: string, realm: Realm): Value {
  return realm.find(name)?.binding.unwrap(value);
}
