import { fromRecord, newObject } from "../convert/results.js";
import { apply, isObject, type Value } from "../primordials.js";
import type { Scope } from "../realm/scope.js";

/** Where `[Default] toJSON` starts when an ancestor is foreign: with whatever that ancestor's own `toJSON` gives. */
export function foreignJSON(scope: Scope, ancestor: string): (receiver: unknown) => Value {
  const { realm } = scope;
  const toJSON = realm.scopes[ancestor]!.ready().prototype?.toJSON;
  return (receiver) => {
    const inherited: unknown = typeof toJSON === "function" ? apply(toJSON, receiver, []) : undefined;
    // A copy: the ancestor's object may be of another realm, or one that it keeps.
    return isObject(inherited) ? fromRecord(inherited, realm) : newObject(realm);
  };
}
