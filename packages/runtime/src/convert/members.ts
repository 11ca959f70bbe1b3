// Reading an implementation's objects so that `Object.prototype` is never asked: a getter that script has put there would be
// handed the object.
import { getPrototypeOf, hasOwn, objectPrototype, type Value } from "../primordials.js";

function holderOf(object: Value, key: PropertyKey): object | null {
  let holder = object;
  while (holder !== null && !hasOwn(holder, key)) holder = getPrototypeOf(holder);
  return holder;
}

/** A property's value. What only `Object.prototype` has is absent. */
export function memberOf(object: Value, key: PropertyKey): Value {
  return key in objectPrototype && holderOf(object, key) === objectPrototype ? undefined : object[key];
}

/** Whether the property is there, even as `undefined`. */
export function hasMember(object: Value, key: string): boolean {
  return key in object && !(key in objectPrototype && holderOf(object, key) === objectPrototype);
}
