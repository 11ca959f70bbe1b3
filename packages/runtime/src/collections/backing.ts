// Using an implementation's Map or Set. A method that script has put on a built-in prototype would be handed the whole
// collection, so only a subclass's overrides are looked up: all else is the engine's, as it was when the bindings loaded.
import { memberOf } from "../convert/members.js";
import { refusal } from "../fault.js";
import { apply, getPrototypeOf, hasOwn, isObject, objectPrototype, uncurry, type Value } from "../primordials.js";
import { ownIntrinsics, type Realm } from "../realm/realm.js";
import { iterationIntrinsics, type IterationKind, ownIteration } from "./intrinsics.js";
import { providing } from "./protocol.js";

export type BackingClass = "Map" | "Set";

const names = ["size", "get", "has", "set", "add", "delete", "clear", "entries", "keys", "values"] as const;

type Operation = (typeof names)[number];

export type Operations = Readonly<Record<Operation | "next", (self: Value, ...args: Value[]) => Value>>;

function operationsOf(name: BackingClass): Operations {
  const operations: Value = { next: uncurry(ownIteration[name], "next") };
  for (let i = 0; i < names.length; i++) operations[names[i]!] = uncurry(ownIntrinsics[name], names[i]!);
  return operations;
}

export const mapOperations: Operations = /* @__PURE__ */ operationsOf("Map");
export const setOperations: Operations = /* @__PURE__ */ operationsOf("Set");

/** A backing collection's iterator, which is the engine's or a subclass's own. */
export interface Source {
  readonly iterator: object;
  readonly isNative: boolean;
  /** Whether it gives whole entries, whatever was asked for. */
  readonly givesPairs: boolean;
}

export interface Backing {
  /** Whether the collection is of the built-in class itself. */
  readonly isPlain: (collection: unknown) => boolean;
  /** For one that is not: whether it has a member of its own by that name. */
  readonly overrides: (collection: object, member: string) => boolean;
  /** For one that is not: calls its override, or else the engine's method. */
  readonly call: (collection: object, operation: Operation, ...args: unknown[]) => Value;
  readonly open: (collection: object, kind: IterationKind) => Source;
  /** The next `{ value, done }`. */
  readonly step: (source: Source) => Value;
}

export function backingOf(realm: Realm, owner: string, name: BackingClass, native: Operations): Backing {
  const own = ownIntrinsics[name].prototype;
  const realms = realm.intrinsics[name].prototype;
  const realmObjectPrototype = realm.intrinsics.Object.prototype;
  const realmIterator = iterationIntrinsics(realm)[name].prototype;
  const nativeNext = native.next;
  const label = name === "Map" ? `${owner}.$map` : `${owner}.$set`;

  const isPlain = (collection: unknown): boolean => {
    if (!isObject(collection)) throw refusal(`'${owner}' has no backing ${name} in its implementation`);
    const prototype = getPrototypeOf(collection);
    return prototype === own || prototype === realms;
  };

  const overrides = (collection: object, member: string): boolean => {
    for (let holder = collection; holder !== own && holder !== realms; holder = getPrototypeOf(holder)) {
      if (holder === null || holder === objectPrototype || holder === realmObjectPrototype) {
        // An object that only imitates the class may iterate through `entries` alone.
        if (member === "keys" || member === "values" || member === "forEach") return false;
        throw refusal(`'${label}.${member}' is not implemented`);
      }
      if (hasOwn(holder, member)) return true;
    }
    return false;
  };

  const call: Backing["call"] = (collection: Value, operation, ...args) => {
    if (!overrides(collection, operation))
      return native[operation](
        collection,
        args.length > 0 ? args[0] : undefined,
        args.length > 1 ? args[1] : undefined,
      );
    return operation === "size" ? collection.size : apply(collection[operation], collection, args);
  };

  return {
    isPlain,
    overrides,
    call,
    open(collection, kind) {
      if (isPlain(collection)) {
        const iterator =
          kind === "entries"
            ? native.entries(collection)
            : kind === "keys"
              ? native.keys(collection)
              : native.values(collection);
        return { iterator, isNative: true, givesPairs: kind === "entries" };
      }
      // A subclass that overrides only `entries` gets the same order and contents from every method.
      const method = kind !== "entries" && overrides(collection, kind) ? kind : "entries";
      const iterator: unknown = call(collection, method);
      if (!isObject(iterator)) throw refusal(`'${label}.${method}' gave no iterator`);
      const prototype = getPrototypeOf(iterator);
      const isNative =
        (prototype === ownIteration[name].prototype || prototype === realmIterator) && !hasOwn(iterator, "next");
      if (!isNative) providing(iterator, "next", `${label}.${method}()`);
      return { iterator, isNative, givesPairs: method === "entries" };
    },
    step({ iterator, isNative }) {
      if (isNative) return nativeNext(iterator);
      const result = (iterator as Value).next();
      if (!isObject(result)) throw refusal(`An iterator of '${label}' gave a result that is not an object`);
      return { value: memberOf(result, "value"), done: !!memberOf(result, "done") };
    },
  };
}
