// Members that every instance owns: unforgeable ones, and a [Global] interface's.
import { defineProperty, descriptorOf, ownKeys } from "../primordials.js";
import type { Scope } from "../realm/scope.js";
import { adoptFunctions, type Members } from "./interface.js";

const inherited = {};

/** One such property, in a list that goes on with the ancestors'. */
export class OwnProperty {
  readonly key: PropertyKey;
  readonly next: OwnProperty | undefined;
  readonly #bare: PropertyDescriptor;
  readonly #ordinary: PropertyDescriptor;

  constructor(key: PropertyKey, bare: PropertyDescriptor, next: OwnProperty | undefined) {
    this.key = key;
    this.next = next;
    this.#bare = bare;
    this.#ordinary = { ...bare };
  }

  /** Defines this property and those that follow. */
  defineOn(target: object): void {
    // Engines read an ordinary descriptor much faster, and it is safe unless script has added to Object.prototype.
    const isSafe = !("get" in inherited || "set" in inherited || "value" in inherited || "writable" in inherited);
    defineProperty(target, this.key, isSafe ? this.#ordinary : this.#bare);
    for (let own = this.next; own !== undefined; own = own.next)
      defineProperty(target, own.key, isSafe ? own.#ordinary : own.#bare);
  }
}

/** Has every instance own these members. Those of an ancestor come later, as in the standard. */
export function defineOwnMembers(scope: Scope, members: object, configurable: boolean): void {
  const keys = ownKeys(members);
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
