// maplike and setlike, over the implementation's Map or Set.
import { requireFunction } from "../convert/callbacks.js";
import type { Converter } from "../convert/promises.js";
import { iteratorResult } from "../convert/results.js";
import { defineMembers, type Members } from "../define/interface.js";
import { refusal } from "../fault.js";
import {
  apply,
  create,
  defineValue,
  getPrototypeOf,
  hasOwn,
  isObject,
  iteratorSymbol,
  uncurry,
  type Value,
} from "../primordials.js";
import { adoptFunction } from "../realm/functions.js";
import { ownIntrinsics } from "../realm/realm.js";
import type { Scope } from "../realm/scope.js";
import { homeOf } from "../realm/wrap.js";
import {
  convertWith,
  defineIteratorAlias,
  type EntryConverters,
  iteratedValue,
  type IterationKind,
  withReceiver,
} from "./iterators.js";

/** A set's entries are their own keys, so its two pairs of converters are the same. */
export interface KeyedCollection extends EntryConverters {
  readonly backing: (self: Value) => Value;
  readonly toKey: Converter;
  readonly toValue: Converter;
  readonly readonly: boolean;
}

type Operations = Record<
  "size" | "get" | "has" | "set" | "add" | "delete" | "clear" | "entries" | "next",
  (self: Value, ...args: Value[]) => Value
>;

/** What the runtime needs of `Map` or `Set`, as it was when the bindings loaded. */
interface CollectionClass {
  readonly name: "Map" | "Set";
  readonly iterators: Readonly<Record<IterationKind, Function>>;
  /** The engine's own methods, for a plain instance, whatever script has patched. */
  readonly native: Operations;
  /** For a subclass, which keeps its overrides. */
  readonly dynamic: Operations;
}

function collectionClass(name: "Map" | "Set"): CollectionClass {
  const Collection = ownIntrinsics[name] as SetConstructor;
  const native: Value = { next: uncurry({ prototype: getPrototypeOf(new Collection().keys()) }, "next") };
  const dynamic: Value = { size: (backing: Value) => backing.size };
  const names = ["size", "get", "has", "set", "add", "delete", "clear", "entries", "next"];
  for (let i = 0; i < names.length; i++) {
    const member = names[i]!;
    native[member] ??= uncurry(Collection, member);
    dynamic[member] ??= (backing: Value, ...args: unknown[]) => apply(backing[member], backing, args);
  }
  return { name, iterators: iteratorMethods(Collection), native, dynamic };
}

function iteratorMethods({ prototype }: SetConstructor): CollectionClass["iterators"] {
  return { entries: prototype.entries, keys: prototype.keys, values: prototype.values };
}

const mapClass = /* @__PURE__ */ collectionClass("Map");
const setClass = /* @__PURE__ */ collectionClass("Set");

type Steps<Result> = (operations: Operations, backing: object, self: object) => Result;

/** The members that maplike and setlike share, and the means to write the others. */
function keyedMembers(scope: Scope, collection: KeyedCollection, own: CollectionClass) {
  const { realm } = scope;
  const kind = own.name;
  const RealmCollection = realm.intrinsics[kind] as SetConstructor;
  const iterators = RealmCollection === ownIntrinsics[kind] ? own.iterators : iteratorMethods(RealmCollection);
  const iteratorPrototype = getPrototypeOf(apply(iterators.keys, new RealmCollection(), []));

  function run<Result>(receiver: unknown, member: string, steps: Steps<Result>): Result {
    const stepsOn = (self: object): Result => {
      const backing = collection.backing(self);
      if (!isObject(backing)) throw refusal(`'${scope.name}' has no backing ${kind} in its implementation`);
      const prototype = getPrototypeOf(backing);
      const isPlain = prototype === ownIntrinsics[kind].prototype || prototype === RealmCollection.prototype;
      return steps(isPlain ? own.native : own.dynamic, backing, self);
    };
    return withReceiver(scope, receiver, member, stepsOn, member === "size" ? "read" : "execute");
  }

  function iterate(receiver: unknown, iteration: IterationKind): object {
    return run(receiver, iteration, (operations, backing, self) => {
      const converts = (iteration !== "values" && collection.fromKey) || (iteration !== "keys" && collection.fromValue);
      if (!converts && operations === own.native) return apply(iterators[iteration], backing, []);
      return convertingIterator(operations, operations.entries(backing), self, iteration);
    });
  }

  // The engine's own `next` accepts only the engine's iterators, so each of these carries one.
  function convertingIterator(operations: Operations, entries: object, self: object, iteration: IterationKind): object {
    const { next } = {
      next() {
        try {
          const { value: entry, done } = operations.next(entries);
          const value = done ? undefined : iteratedValue(realm, self, collection, iteration, entry[0], entry[1]);
          return iteratorResult(realm, value, !!done);
        } catch (error) {
          throw scope.staticFailure(error, "execute", "next");
        }
      },
    };
    const iterator = create(iteratorPrototype);
    defineValue(iterator, "next", adoptFunction(realm, next), true, false, true);
    return iterator;
  }

  const keyFor = (self: object, key: unknown): unknown => collection.toKey(key, 1, homeOf(self, realm));
  const shared: Members = {
    get size() {
      return run(this, "size", (operations, backing) => operations.size(backing));
    },
    entries() {
      return iterate(this, "entries");
    },
    keys() {
      return iterate(this, "keys");
    },
    values() {
      return iterate(this, "values");
    },
    forEach(callback: unknown, thisArg: unknown = undefined) {
      run(this, "forEach", (operations, backing, self) => {
        requireFunction(callback, 1);
        const entries = operations.entries(backing);
        for (let step; !(step = operations.next(entries)).done;) {
          const key = convertWith(collection.fromKey, step.value[0], realm, self);
          apply(callback, thisArg, [
            kind === "Set" ? key : convertWith(collection.fromValue, step.value[1], realm, self),
            key,
            this,
          ]);
        }
      });
    },
  };
  const finder: Members = {
    has(key: unknown) {
      return run(this, "has", (operations, backing, self) => operations.has(backing, keyFor(self, key)));
    },
  };
  const removers: Value = {
    delete(key: unknown) {
      return run(this, "delete", (operations, backing, self) => operations.delete(backing, keyFor(self, key)));
    },
    clear() {
      run(this, "clear", (operations, backing) => operations.clear(backing));
    },
  };
  return { run, keyFor, shared, finder, removers };
}

/** An interface may declare its own `set`, `add`, `delete` and `clear`. */
function defineWriters(scope: Scope, target: object, writers: Value): void {
  const names = ["set", "add", "delete", "clear"];
  for (let i = 0; i < names.length; i++) if (hasOwn(target, names[i]!)) delete writers[names[i]!];
  defineMembers(scope.realm, target, writers);
}

export function defineMaplike(scope: Scope, target: object, collection: KeyedCollection): void {
  const { realm } = scope;
  const { run, keyFor, shared, finder, removers } = keyedMembers(scope, collection, mapClass);
  defineMembers(realm, target, shared);
  defineMembers(realm, target, {
    get(key: unknown) {
      return run(this, "get", (operations, backing, self) => {
        const converted = keyFor(self, key);
        return operations.has(backing, converted)
          ? convertWith(collection.fromValue, operations.get(backing, converted), realm, self)
          : undefined;
      });
    },
    ...finder,
  });
  defineIteratorAlias(target, iteratorSymbol, "entries");
  if (collection.readonly) return;
  defineWriters(scope, target, {
    set(key: unknown, value: unknown) {
      run(this, "set", (operations, backing, self) =>
        operations.set(backing, keyFor(self, key), collection.toValue(value, 2, homeOf(self, realm))),
      );
      return this;
    },
    ...removers,
  });
}

export function defineSetlike(scope: Scope, target: Value, collection: KeyedCollection): void {
  const { run, keyFor, shared, finder, removers } = keyedMembers(scope, collection, setClass);
  defineMembers(scope.realm, target, shared);
  defineMembers(scope.realm, target, finder);
  target.keys = target.values;
  defineIteratorAlias(target, iteratorSymbol, "values");
  if (collection.readonly) return;
  defineWriters(scope, target, {
    add(value: unknown) {
      run(this, "add", (operations, backing, self) => operations.add(backing, keyFor(self, value)));
      return this;
    },
    ...removers,
  });
}
