// A module's `install`. jsdom calls a few hundred of these for each window.
import {
  type Binding,
  OwnTypeError,
  publishStandIn,
  resolveForeign,
  Scope,
  type Value,
} from "@webidlc/runtime/internal";
import { realmFor, registryOf } from "./realms.js";

/** `foreignParent` is one that the IDL does not define, which the global must then have. */
export function exportInstall(exports: Value, binding?: Binding, waits = false, foreignParent?: string): void {
  exports.install = (globalObject: object, globalNames: string[]): void => {
    if (binding === undefined) return;
    const realm = realmFor(globalObject);
    realm.globalNames = globalNames;
    if (foreignParent !== undefined) resolveForeign(realm, foreignParent);
    const scope = new Scope(realm, binding);
    if (!scope.exposed) return;
    if (binding.parent !== undefined && scope.parent === undefined) {
      throw new OwnTypeError(`${binding.parent} must be installed before ${binding.id}, which inherits from it.`);
    }
    realm.scopes[binding.id] = scope;
    if (waits) publishStandIn(scope);
    else scope.ready();
    registryOf(realm)[binding.id] = scope.object ?? { prototype: scope.prototype };
  };
}
