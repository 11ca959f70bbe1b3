// The runtime's functions that differ under this convention. They replace those of the same names.
import {
  type Adapt,
  construct,
  create,
  defineValue,
  emptyPrototype,
  freeze,
  fromSequence,
  isObject,
  type Realm,
  recall,
  remember,
  type ResultConverter,
  Stamp,
  type Value,
  withoutPrototype,
} from "@webidlc/runtime/internal";
import { wrapperSymbol } from "./symbols.js";
import { implForWrapper, tryWrapperForImpl } from "./wrappers.js";

export const fromAny = tryWrapperForImpl;

export function tryWrap(value: Value): Value {
  return value[wrapperSymbol] ?? (implForWrapper(value) === null ? undefined : value);
}

export function toAny(value: unknown): unknown {
  return value;
}

export function homeOf(_owner: unknown, current: Realm): Realm {
  return current;
}

/** A type that the IDL does not define matches nothing. Where no other type could, its value passes as it is. */
export function unwrapForeign(): undefined {
  return undefined;
}

const cacheSymbol = Symbol("kept attribute values");

export function cacheOf(impl: Value): Value {
  return (impl[cacheSymbol] ??= create(emptyPrototype));
}

export function newObject(realm: Realm): Value {
  return create(realm.results.Object.prototype);
}

export function newArray(realm: Realm): unknown[] {
  return new realm.results.Array();
}

export function newDictionary(): Value {
  return create(null);
}

/** Slower to start, but it has a hidden class, where `create(null)` is a hash table that must grow. */
export function newLargeDictionary(): Value {
  return withoutPrototype({});
}

class CallbackHolder extends Stamp {
  // oxlint-disable-next-line no-unused-private-class-members
  #holdsCallbacks: undefined;

  static is(value: object): boolean {
    return #holdsCallbacks in value;
  }
}

/** Marks a dictionary with a callback, since script's own objects can be without a prototype too. */
export function callbackHolder(dictionary: object): Value {
  return new CallbackHolder(dictionary);
}

/** `options.done()` must not give script the dictionary, whose members are implementations. */
export function fromThis(value: unknown): unknown {
  return isObject(value) && CallbackHolder.is(value) ? undefined : tryWrapperForImpl(value);
}

/** Implementations compare callbacks by `objectReference`, so each conversion may give a new function. */
export function adapterFor(callback: object, realm: Realm, adapt: Adapt): Value {
  const adapter: Value = adapt(callback, realm);
  adapter[wrapperSymbol] = callback;
  const constructCallback = (...args: unknown[]): unknown => construct(adapter, args);
  if ("objectReference" in adapter || "construct" in adapter) {
    // Script has put one of these names on a prototype.
    defineValue(adapter, "objectReference", callback, true, true, true);
    defineValue(adapter, "construct", constructCallback, true, true, true);
  } else {
    adapter.objectReference = callback;
    adapter.construct = constructCallback;
  }
  return adapter;
}

/** Implementations written for webidl2js change their arrays in place, so a frozen copy lasts while it is still true. */
export function fromFrozenArray(items: Value, realm: Realm, owner?: object, convert?: ResultConverter): Value {
  if (!isObject(items)) return items;
  const kept =
    recall(realm, items, fromFrozenArray) ??
    remember(realm, items, fromFrozenArray, { source: undefined, frozen: undefined });
  const source = fromSequence(items, realm);
  let isSame = kept.source?.length === source.length;
  for (let i = 0; isSame && i < source.length; i++) isSame = kept.source[i] === source[i];
  if (!isSame) {
    kept.source = source;
    kept.frozen = freeze(fromSequence(source, realm, owner, convert));
  }
  return kept.frozen;
}
