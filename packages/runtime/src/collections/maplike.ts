// maplike and setlike, over the implementation's Map or Set.
import type { Converter } from "../convert/promises.js";
import { defineMembers, type Members } from "../define/interface.js";
import { hasOwn, iteratorSymbol, type Value } from "../primordials.js";
import type { Scope } from "../realm/scope.js";
import { homeOf } from "../realm/wrap.js";
import { type BackingClass, backingOf, mapOperations, type Operations, setOperations } from "./backing.js";
import { collectionSteps, defineIteratorAlias, defineMethods } from "./iterators.js";
import { type KeyedDeclaration, keyedIteration } from "./keyed-iteration.js";

/** A set's entries are their own keys, so its two pairs of converters are the same. */
export interface KeyedCollection extends KeyedDeclaration {
  readonly toKey: Converter;
  readonly toValue: Converter;
  readonly readonly: boolean;
}

function defineKeyed(
  scope: Scope,
  target: Value,
  declaration: KeyedCollection,
  name: BackingClass,
  native: Operations,
): void {
  const { realm } = scope;
  const { backing, toKey, toValue } = declaration;
  const steps = collectionSteps(scope, declaration);
  const access = backingOf(realm, scope.name, name, native);
  const { selfOf, failed, scriptValue } = steps;
  const { isPlain, call } = access;
  const { size, get, has, set, add, delete: remove, clear } = native;

  const keyFor = (self: object, key: unknown): unknown => {
    const converted = toKey(key, 1, homeOf(self, realm));
    // A subclass must not see -0 either.
    return converted === 0 ? 0 : converted;
  };

  /** A member that converts a key and hands it to the collection. */
  const withKey = (receiver: unknown, member: "has" | "add" | "delete", operation: typeof has, key: unknown): Value => {
    try {
      const self = selfOf(receiver, member);
      const collection = backing(self);
      const plain = isPlain(collection);
      key = keyFor(self, key);
      return plain ? operation(collection, key) : call(collection, member, key);
    } catch (error) {
      throw failed(error, member);
    }
  };

  defineMembers(realm, target, {
    get size() {
      try {
        const collection = backing(selfOf(this, "size"));
        return isPlain(collection) ? size(collection) : call(collection, "size");
      } catch (error) {
        throw failed(error, "size");
      }
    },
  });
  defineMethods(realm, target, keyedIteration(scope, declaration, name, steps, access));
  const readers: Members = {
    get(key: unknown) {
      try {
        const self = selfOf(this, "get");
        const map = backing(self);
        const plain = isPlain(map);
        key = keyFor(self, key);
        if (!plain) return call(map, "has", key) ? scriptValue(call(map, "get", key), self) : undefined;
        const value = get(map, key);
        return value !== undefined || has(map, key) ? scriptValue(value, self) : undefined;
      } catch (error) {
        throw failed(error, "get");
      }
    },
    has(key: unknown) {
      return withKey(this, "has", has, key);
    },
  };
  if (name === "Set") target.keys = target.values;
  defineMethods(realm, target, readers, (member) => name === "Set" && member === "get");
  defineIteratorAlias(target, iteratorSymbol, name === "Set" ? "values" : "entries");
  if (declaration.readonly) return;

  const writers: Members = {
    set(key: unknown, value: unknown) {
      try {
        const self = selfOf(this, "set");
        const map = backing(self);
        const plain = isPlain(map);
        key = keyFor(self, key);
        value = toValue(value, 2, homeOf(self, realm));
        if (plain) set(map, key, value);
        else call(map, "set", key, value);
        return this;
      } catch (error) {
        throw failed(error, "set");
      }
    },
    add(value: unknown) {
      withKey(this, "add", add, value);
      return this;
    },
    delete(key: unknown) {
      return withKey(this, "delete", remove, key);
    },
    clear() {
      try {
        const collection = backing(selfOf(this, "clear"));
        if (isPlain(collection)) clear(collection);
        else call(collection, "clear");
      } catch (error) {
        throw failed(error, "clear");
      }
    },
  };
  // An interface may declare its own.
  const otherKinds = name === "Set" ? "set" : "add";
  defineMethods(realm, target, writers, (member) => member === otherKinds || hasOwn(target, member));
}

export function defineMaplike(scope: Scope, target: object, declaration: KeyedCollection): void {
  defineKeyed(scope, target, declaration, "Map", mapOperations);
}

export function defineSetlike(scope: Scope, target: object, declaration: KeyedCollection): void {
  defineKeyed(scope, target, declaration, "Set", setOperations);
}
