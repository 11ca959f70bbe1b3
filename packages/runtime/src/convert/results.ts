// Containers on their way from an implementation to script.
import {
  append,
  construct,
  create,
  defineValue,
  freeze,
  isArray,
  isObject,
  iteratorSymbol,
  objectPrototype,
  put,
  type Value,
} from "../primordials.js";
import { ownIntrinsics, type Realm } from "../realm/realm.js";
import { homeOf } from "../realm/wrap.js";
import { isView } from "./buffers.js";
import { recall, remember } from "./identity.js";
import { endOfIteration, iteratorMethodOf, openIterator, stepIterator } from "./iteration.js";
import { memberOf } from "./members.js";

/** Converts one result. `owner` is the implementation that gave it out, whose realm new wrappers join. */
export type ResultConverter = (value: Value, realm: Realm, owner?: object) => unknown;

export function newObject(realm: Realm): Value {
  return create(realm.intrinsics.Object.prototype);
}

export function newArray(realm: Realm): unknown[] {
  return new realm.intrinsics.Array();
}

export function iteratorResult(realm: Realm, value: unknown, done: boolean): object {
  if (realm.intrinsics.Object === ownIntrinsics.Object) return { value, done };
  const result = newObject(realm);
  put(result, "value", value);
  put(result, "done", done);
  return result;
}

/** Visits an implementation's array, typed array or other iterable, until `visit` returns `true`. */
export function someOf(items: Value, visit: (item: Value) => boolean | void): boolean {
  if (isArray(items as unknown) || isView(items)) {
    for (let i = 0; i < items.length; i++) if (visit(items[i])) return true;
    return false;
  }
  const at = "The implementation's result";
  const iterator = openIterator(items, iteratorMethodOf(items, at), at);
  const { next } = iterator;
  for (let item; (item = stepIterator(iterator, next, at)) !== endOfIteration;) if (visit(item)) return true;
  return false;
}

/** Whether an implementation's value in a union is the sequence. */
export function isList(value: Value): boolean {
  if (isArray(value as unknown)) return true;
  return (
    typeof (iteratorSymbol in objectPrototype ? memberOf(value, iteratorSymbol) : value[iteratorSymbol]) === "function"
  );
}

/** An engine caches about this many realms' shapes of array at one place in the code. With more, each store is a search. */
let earlyRealms = 3;

/** Longer lists might overflow the stack as arguments. */
const mostArguments = 4096;

export function fromSequence(items: Value, realm: Realm, owner?: object, convert?: ResultConverter): Value {
  if (!isObject(items as unknown)) return items;
  if (!isArray(items)) return fromIterable(items, realm, owner, convert);
  const { length } = items;
  const RealmArray = realm.results.Array;
  if (RealmArray !== ownIntrinsics.Array && (realm.isLateWithArrays ??= earlyRealms-- <= 0)) {
    // One number would be taken for a length.
    if (length < 2 || length > mostArguments) return fromIterable(items, realm, owner, convert);
    return construct(
      RealmArray,
      convert === undefined ? items : fill(new ownIntrinsics.Array(length), items, realm, owner, convert),
    );
  }
  return fill(new RealmArray(length), items, realm, owner, convert);
}

function fill(array: unknown[], items: unknown[], realm: Realm, owner?: object, convert?: ResultConverter): unknown[] {
  const { length } = array;
  for (let i = 0; i < length; i++) {
    const item = convert === undefined ? items[i] : convert(items[i], realm, owner);
    if (i in array) defineValue(array, i, item, true, true, true);
    else array[i] = item;
  }
  return array;
}

function fromIterable(items: object, realm: Realm, owner?: object, convert?: ResultConverter): unknown[] {
  const array: unknown[] = new realm.results.Array();
  someOf(items, (item) => append(array, convert === undefined ? item : convert(item, realm, owner)));
  return array;
}

/** The same source array gives the same frozen array. */
export function fromFrozenArray(
  items: Value,
  realm: Realm,
  owner: object | undefined,
  convert: ResultConverter | undefined,
  kind: string,
): Value {
  if (!isObject(items)) return items;
  realm = homeOf(owner, realm);
  return recall(realm, items, kind) ?? remember(realm, items, kind, freeze(fromSequence(items, realm, owner, convert)));
}

const enumerableNames = Object.keys;

export function fromRecord(record: Value, realm: Realm, owner?: object, convert?: ResultConverter): Value {
  if (!isObject(record as unknown)) return record;
  const result = create(realm.results.Object.prototype);
  const keys = enumerableNames(record);
  for (let i = 0; i < keys.length; i++) {
    const key = keys[i]!;
    put(result, key, convert === undefined ? record[key] : convert(record[key], realm, owner));
  }
  return result;
}

/** Whatever the implementation gave for a result of type `undefined` stays with it. */
export function fromUndefined(): undefined {
  return undefined;
}
