// maplike and setlike, over the implementation's Map or Set.
import { requireFunction } from "../convert/callbacks.js";
import type { Converter } from "../convert/promises.js";
import { iteratorResult } from "../convert/results.js";
import { adoptFunction, defineMembers, type Members } from "../define/interface.js";
import { refusal } from "../errors/fault.js";
import {
  apply,
  create,
  defineValue,
  getPrototypeOf,
  hasOwn,
  iteratorSymbol,
  uncurry,
  type Value,
} from "../primordials.js";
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

/** The engine's own methods for a plain Map or Set, whatever script has patched; a subclass keeps its overrides. */
function operationsOf(Collection: MapConstructor | SetConstructor): (backing: object) => Operations {
  const native: Value = {
    next: uncurry({ prototype: getPrototypeOf(new (Collection as SetConstructor)().keys()) }, "next"),
  };
  const dynamic: Value = { size: (backing: Value) => backing.size };
  const names = ["size", "get", "has", "set", "add", "delete", "clear", "entries", "next"];
  for (let i = 0; i < names.length; i++) {
    const name = names[i]!;
    native[name] ??= uncurry(Collection, name);
    dynamic[name] ??= (backing: Value, ...args: unknown[]) => apply(backing[name], backing, args);
  }
  return (backing) => (getPrototypeOf(backing) === Collection.prototype ? native : dynamic);
}

const mapOperations = /* @__PURE__ */ (() => operationsOf(ownIntrinsics.Map))();
const setOperations = /* @__PURE__ */ (() => operationsOf(ownIntrinsics.Set))();

type Steps<Result> = (operations: Operations, backing: object, self: object) => Result;

/** The members that maplike and setlike share, and the means to write the others. */
function keyedMembers(scope: Scope, collection: KeyedCollection, kind: "Map" | "Set") {
  const { realm } = scope;
  const operationsFor = kind === "Map" ? mapOperations : setOperations;
  const iteratorPrototype = getPrototypeOf(new (realm.intrinsics[kind] as SetConstructor)().keys());

  function run<Result>(receiver: unknown, member: string, steps: Steps<Result>): Result {
    return withReceiver(scope, receiver, member, (self) => {
      const backing = collection.backing(self);
      if (backing === undefined) throw refusal(`'${scope.name}' has no backing ${kind} in its implementation`);
      return steps(operationsFor(backing), backing, self);
    });
  }

  // The engine's own `next` accepts only the engine's iterators, so each of these carries one.
  function iterate(receiver: unknown, iteration: IterationKind): object {
    return run(receiver, iteration, (operations, backing, self) => {
      const entries = operations.entries(backing);
      const { next } = {
        next() {
          const { value: entry, done } = operations.next(entries);
          return iteratorResult(
            realm,
            done ? undefined : iteratedValue(realm, self, collection, iteration, entry[0], entry[1]),
            !!done,
          );
        },
      };
      const iterator = create(iteratorPrototype);
      defineValue(iterator, "next", adoptFunction(realm, next), true, false, true);
      return iterator;
    });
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
  return { run, keyFor, shared, removers };
}

/** An interface may declare its own `set`, `add`, `delete` and `clear`. */
function defineWriters(scope: Scope, target: object, writers: Value): void {
  const names = ["set", "add", "delete", "clear"];
  for (let i = 0; i < names.length; i++) if (hasOwn(target, names[i]!)) delete writers[names[i]!];
  defineMembers(scope.realm, target, writers);
}

export function defineMaplike(scope: Scope, target: object, collection: KeyedCollection): void {
  const { realm } = scope;
  const { run, keyFor, shared, removers } = keyedMembers(scope, collection, "Map");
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
  const { run, keyFor, shared, removers } = keyedMembers(scope, collection, "Set");
  defineMembers(scope.realm, target, shared);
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
