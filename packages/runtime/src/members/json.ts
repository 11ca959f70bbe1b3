import { newObject } from "../convert/results.js";
import { apply, type Value } from "../primordials.js";
import type { Scope } from "../realm/scope.js";

/** Where `[Default] toJSON` starts when an ancestor is foreign: with whatever that ancestor's own `toJSON` gives. */
export function foreignJSON(scope: Scope, ancestor: string): (receiver: unknown) => Value {
  const { realm } = scope;
  const toJSON = realm.scopes[ancestor]!.ready().prototype?.toJSON;
  return (receiver) => (typeof toJSON === "function" ? apply(toJSON, receiver, []) : newObject(realm));
}
