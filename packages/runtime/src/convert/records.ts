import type { Place } from "../fault.js";
import {
  create,
  emptyPrototype,
  getPrototypeOf,
  objectPrototype,
  ownKeys,
  uncurry,
  type Value,
} from "../primordials.js";
import { requireObject } from "./primitives.js";

const isFrozen = Object.isFrozen;

/** One [[GetOwnProperty]], without a descriptor object. */
export const isEnumerable: (object: object, key: PropertyKey) => boolean = /* @__PURE__ */ uncurry(
  Object,
  "propertyIsEnumerable",
);

export function recordKeys(value: unknown, at: Place): (string | symbol)[] {
  return ownKeys(requireObject(value, at));
}

export function newRecord(): Value {
  return create(null);
}

export function newDictionary(): Value {
  return create(emptyPrototype);
}

/** Whether `newDictionary` made the object. Each linked build has an empty prototype of its own. */
export function isDictionary(value: object): boolean {
  try {
    const prototype = getPrototypeOf(value);
    return (
      prototype !== null &&
      prototype !== objectPrototype &&
      getPrototypeOf(prototype) === null &&
      isFrozen(prototype) &&
      ownKeys(prototype).length === 0
    );
  } catch {
    // A revoked proxy.
    return false;
  }
}

/** What a dictionary's members are read from: `undefined` and `null` have none. */
export function dictionarySource(value: unknown, at: Place): Value {
  return value === undefined || value === null ? emptyPrototype : requireObject(value, at);
}
