import type { Place } from "../fault.js";
import {
  create,
  emptyPrototype,
  getPrototypeOf,
  objectPrototype,
  ownGlobal,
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

const ownNames = Object.getOwnPropertyNames;
const ownSymbols = Object.getOwnPropertySymbols;

/** The language cannot tell a proxy, but Node and the runtimes that follow it can. */
const isProxy: ((value: object) => boolean) | undefined = /* @__PURE__ */ (() =>
  ownGlobal.process?.getBuiltinModule?.("util")?.types?.isProxy)();

/** [[OwnPropertyKeys]]. V8 lists names and symbols apart in a third of the time, but a proxy would be asked twice. */
function keysOf(object: object): (string | symbol)[] {
  return isProxy?.(object) === false && ownSymbols(object).length === 0 ? ownNames(object) : ownKeys(object);
}

export function recordKeys(value: unknown, at: Place): (string | symbol)[] {
  return keysOf(requireObject(value, at));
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
