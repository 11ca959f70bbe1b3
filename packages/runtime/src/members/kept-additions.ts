// What the build's own partials and mixins add to an interface or namespace that is kept. The build's members are used as
// they are, on a receiver that has the build's brand, so the generated code has no second copy of them.
import { foreignReceiver } from "../foreign/extensions.js";
import {
  apply,
  create,
  defineProperty,
  descriptorOf,
  hasOwn,
  OwnProxy,
  reflectDelete,
  type Value,
} from "../primordials.js";
import { addMember, hostHas } from "../realm/changes.js";
import { givenImplementation } from "../realm/implementations.js";
import { cacheOf, Linked } from "../realm/link.js";
import type { Realm } from "../realm/realm.js";
import type { Scope } from "../realm/scope.js";
import { supplementOf } from "./calls.js";

/** Throws the error when it is used, which is where a member turns one into script's, or into a rejection. */
function failingImplementation(error: unknown, owner: object, realm: Realm): object {
  const fail = (): never => {
    throw error;
  };
  const self = new OwnProxy({}, { __proto__: null, get: fail, set: fail, has: fail } as object);
  realm.learn(self, Linked.of(owner)!);
  return self;
}

function newReceiver(own: Scope, self: object): object {
  const receiver = create(own.prototype);
  own.binding.stamp(receiver, self);
  return receiver;
}

/** A supplement is made for the host's object, so that stands as the implementation for a supplement's members. */
function brandedFor(host: Scope, receiver: unknown, isSupplied: boolean): object {
  const own = host.hidden!;
  const owner = foreignReceiver(host, receiver);
  let self: object;
  try {
    self = isSupplied ? owner : supplementOf(owner, own.name, own.realm);
  } catch (error) {
    return newReceiver(own, failingImplementation(error, owner, own.realm));
  }
  return (cacheOf(owner)[`$kept ${own.name} ${isSupplied}`] ??= newReceiver(own, self));
}

function forHostObjects(host: Scope, key: string, steps: Value, isSupplied: boolean): Value {
  const call = (_: unknown, receiver: unknown, args: unknown[]): unknown => {
    const object = host.binding.unwrap(receiver ?? host.realm.global);
    // The member refuses any other receiver in its usual way.
    if (object === undefined) return apply(steps, receiver, args);
    const branded = brandedFor(host, object, isSupplied);
    const result = apply(steps, branded, args);
    // A `[Replaceable]` setter has defined the property on its receiver.
    if (hasOwn(branded, key)) {
      const replacement = descriptorOf(branded, key)!;
      reflectDelete(branded, key);
      defineProperty(object, key, replacement);
    }
    return result;
  };
  return new OwnProxy(steps, { __proto__: null, apply: call } as object);
}

/**
 * Adds those of the named members that the host lacks and that a given class can serve. `supplements` names the class of
 * each member that has one of its own.
 */
export function extendKept(
  realm: Realm,
  name: string,
  keys: readonly string[],
  isConstructible: boolean,
  supplements: Readonly<Record<string, string>> = {},
): void {
  const host = realm.kept![name];
  const own = host?.hidden;
  if (host === undefined || !own!.binding.exposed(realm)) return;
  const isGlobal = host.ready().binding.unwrap(realm.global) !== undefined;
  const add = (target: Value, key: string, member: PropertyDescriptor | undefined): void => {
    if (member === undefined || target === undefined || hostHas(target, key)) return;
    member.configurable = true;
    addMember(realm.changes!, target, key, member);
  };
  for (let i = 0; i < keys.length; i++) {
    const key = keys[i]!;
    const isSupplied = hasOwn(supplements, key);
    const Class = givenImplementation(realm, isSupplied ? supplements[key]! : name);
    if (Class === undefined) continue;
    const { object, prototype, ownProperties } = own!.ready();
    if (object !== undefined) add(host.object, key, descriptorOf(object, key));
    // A class that wants script's arguments, or more than the host's object, is for the build's own instances.
    if (prototype === undefined || (!isSupplied && Class.length > (isConstructible ? 0 : 1))) continue;
    const onInstances = create(null);
    ownProperties?.defineOn(onInstances);
    const member: Value = descriptorOf(prototype, key) ?? descriptorOf(onInstances, key);
    for (let j = 0, fields = ["value", "get", "set"]; member !== undefined && j < fields.length; j++) {
      const steps = hasOwn(member, fields[j]!) ? member[fields[j]!] : undefined;
      if (typeof steps === "function") member[fields[j]!] = forHostObjects(host, key, steps, isSupplied);
    }
    add(isGlobal && hasOwn(onInstances, key) ? realm.global : host.prototype, key, member);
  }
}
