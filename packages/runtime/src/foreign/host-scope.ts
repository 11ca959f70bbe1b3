import type { Value } from "../primordials.js";
import type { Realm } from "../realm/realm.js";
import { Scope } from "../realm/scope.js";
import { hostBrandCheck } from "./host-brand.js";

/** Stands for the host's class or namespace, whose objects are their own wrappers. Only an exposed one is extended. */
export function hostScope(realm: Realm, name: string, host: Value, isExposed: boolean): Scope {
  const prototype = typeof host === "function" ? host.prototype : undefined;
  const isInstance = prototype === undefined ? () => false : hostBrandCheck(prototype);
  const scope = new Scope(realm, {
    id: name,
    parent: undefined,
    exposed: () => isExposed,
    stamp() {},
    unwrap: (value) => (isInstance(value) ? value : undefined),
    define() {
      scope.object = host;
      scope.prototype = prototype;
    },
  });
  scope.isHost = true;
  scope.wrap = (value) => value;
  return scope;
}
