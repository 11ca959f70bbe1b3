import type { Place } from "../fault.js";
import { create, emptyPrototype, ownKeys, uncurry, type Value } from "../primordials.js";
import { requireObject } from "./primitives.js";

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

/** What a dictionary's members are read from: `undefined` and `null` have none. */
export function dictionarySource(value: unknown, at: Place): Value {
  return value === undefined || value === null ? emptyPrototype : requireObject(value, at);
}
