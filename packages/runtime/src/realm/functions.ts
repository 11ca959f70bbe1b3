// The bindings' functions are made in their own realm, and must look like those of the realm that they are installed in.
import { getOwnPropertyDescriptor, hasOwn, ownKeys, setPrototypeOf, type Value } from "../primordials.js";
import type { Realm } from "./realm.js";

export function adoptFunction<Callable>(realm: Realm, callable: Callable): Callable {
  return realm.functionPrototype && callable ? setPrototypeOf(callable, realm.functionPrototype) : callable;
}

/** Gives every method and accessor the realm's `Function.prototype`. `keys` are the holder's, if they are known. */
export function adoptFunctions<Holder extends object>(
  { functionPrototype }: Realm,
  members: Holder & ThisType<Value>,
  keys?: readonly PropertyKey[],
): Holder {
  if (functionPrototype === undefined) return members;
  keys ??= ownKeys(members);
  for (let i = 0; i < keys.length; i++) {
    const descriptor: Value = getOwnPropertyDescriptor(members, keys[i]!);
    const isMethod = hasOwn(descriptor, "value");
    const callable = isMethod ? descriptor.value : descriptor.get;
    if (callable) setPrototypeOf(callable, functionPrototype);
    if (!isMethod && descriptor.set) setPrototypeOf(descriptor.set, functionPrototype);
  }
  return members;
}
