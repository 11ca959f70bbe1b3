// Members that every instance owns: unforgeable and deletable ones, and a [Global] interface's.
import { descriptorOf, ownKeys } from "../primordials.js";
import { adoptFunctions } from "../realm/functions.js";
import { OwnProperty } from "../realm/own-property.js";
import type { Scope } from "../realm/scope.js";
import type { Members } from "./interface.js";

/** Has every instance own these members. Those of an ancestor come later, as in the standard. */
export function defineOwnMembers(scope: Scope, members: object, configurable: boolean): void {
  const keys = ownKeys(members);
  scope.ownProperties = scope.ownProperties?.without(members);
  for (let i = keys.length - 1; i >= 0; i--) {
    const descriptor = descriptorOf(members, keys[i]!)!;
    if (!configurable) {
      descriptor.configurable = false;
      if ("writable" in descriptor) descriptor.writable = false;
    }
    scope.ownProperties = new OwnProperty(keys[i]!, descriptor, scope.ownProperties);
  }
}

export function defineUnforgeables(scope: Scope, members: Members): void {
  defineOwnMembers(scope, adoptFunctions(scope.realm, members), false);
}

export function defineDeletables(scope: Scope, members: Members): void {
  defineOwnMembers(scope, adoptFunctions(scope.realm, members), true);
}
