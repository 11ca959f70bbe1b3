// The bindings' functions are made in their own realm, and must look like those of the realm that they are installed in.
import { getOwnPropertyDescriptor, hasOwn, ownKeys, setPrototypeOf, type Value } from "../primordials.js";
import type { Realm } from "./realm.js";

export function adoptFunction<Callable>(realm: Realm, callable: Callable): Callable {
  return realm.functionPrototype && callable ? setPrototypeOf(callable, realm.functionPrototype) : callable;
}

/** Gives every method and accessor the realm's `Function.prototype`. */
export function adoptFunctions<Holder extends object>(realm: Realm, members: Holder & ThisType<Value>): Holder {
  if (realm.functionPrototype === undefined) return members;
  const keys = ownKeys(members);
  for (let i = 0; i < keys.length; i++) {
    const descriptor = getOwnPropertyDescriptor(members, keys[i]!)!;
    const isMethod = hasOwn(descriptor, "value");
    adoptFunction(realm, isMethod ? descriptor.value : descriptor.get);
    if (!isMethod) adoptFunction(realm, descriptor.set);
  }
  return members;
}
