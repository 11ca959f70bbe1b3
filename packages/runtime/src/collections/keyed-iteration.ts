// The iteration methods of maplike and setlike.
import { requireFunction } from "../convert/callbacks.js";
import type { Members } from "../define/interface.js";
import { refusal } from "../fault.js";
import { apply, create, defineValue, isObject, Stamp, type Value } from "../primordials.js";
import { adoptFunction } from "../realm/functions.js";
import type { Scope } from "../realm/scope.js";
import type { Backing, BackingClass, Source } from "./backing.js";
import { iterationIntrinsics, type IterationKind } from "./intrinsics.js";
import { type CollectionSteps, type Declaration, requirePair } from "./iterators.js";

export interface KeyedDeclaration extends Declaration {
  /** The implementation's Map or Set. */
  readonly backing: (self: Value) => Value;
}

interface Cursor {
  readonly binding: unknown;
  readonly self: object;
  readonly kind: IterationKind;
  readonly source: Source;
}

/** An iterator that converts its entries. The engine's `next` accepts only the engine's iterators, so each owns one. */
class ConvertingIterator extends Stamp {
  readonly #cursor: Cursor;

  constructor(target: object, cursor: Cursor) {
    super(target);
    this.#cursor = cursor;
  }

  static cursorOf(value: unknown): Cursor | undefined {
    return isObject(value) && #cursor in value ? value.#cursor : undefined;
  }
}

export function keyedIteration(
  scope: Scope,
  { backing, fromKey, fromValue }: KeyedDeclaration,
  name: BackingClass,
  { selfOf, failed, scriptKey, scriptValue, iterated }: CollectionSteps,
  { isPlain, overrides, open, step }: Backing,
): Members {
  const { realm, binding } = scope;
  const { newResult, [name]: iterators } = iterationIntrinsics(realm);
  const { prototype } = iterators;

  const { next } = {
    next(this: unknown): object {
      let value, result;
      try {
        const cursor = ConvertingIterator.cursorOf(this);
        if (cursor === undefined || cursor.binding !== binding) throw refusal("Illegal invocation");
        const { self, kind, source } = cursor;
        result = step(source);
        if (result.done) value = undefined;
        else if (source.givesPairs) value = iterated(result.value, kind, self);
        else value = kind === "keys" ? scriptKey(result.value, self) : scriptValue(result.value, self);
      } catch (error) {
        throw failed(error, "next");
      }
      return newResult(value, result.done);
    },
  };
  adoptFunction(realm, next);

  const iterate = (receiver: unknown, kind: IterationKind, native: Function, converts: boolean): object => {
    let self, source;
    try {
      self = selfOf(receiver, kind);
      const collection = backing(self);
      if (!converts && isPlain(collection)) return apply(native, collection, []);
      source = open(collection, kind);
    } catch (error) {
      throw failed(error, kind);
    }
    const iterator = create(prototype);
    defineValue(iterator, "next", next, true, false, true);
    return new ConvertingIterator(iterator, { binding, self, kind, source });
  };

  const { entries, keys, values } = iterators;
  return {
    entries() {
      return iterate(this, "entries", entries, fromKey !== undefined || fromValue !== undefined);
    },
    keys() {
      return iterate(this, "keys", keys, fromKey !== undefined);
    },
    values() {
      return iterate(this, "values", values, fromValue !== undefined);
    },
    // A default of plain `undefined`, which gives the length, is dropped by minifiers.
    forEach(callback: unknown, thisArg: unknown = void scope.name) {
      try {
        const self = selfOf(this, "forEach");
        const collection = backing(self);
        requireFunction(callback, 1);
        const visit = (value: unknown, key: unknown): void => {
          key = scriptKey(key, self);
          apply(callback, thisArg, [name === "Set" ? key : scriptValue(value, self), key, this]);
        };
        if (isPlain(collection)) return void apply(iterators.forEach, collection, [visit]);
        if (overrides(collection, "forEach")) return void collection.forEach(visit);
        const source = open(collection, "entries");
        for (let result; !(result = step(source)).done;) {
          requirePair(result.value);
          visit(result.value[1], result.value[0]);
        }
      } catch (error) {
        throw failed(error, "forEach");
      }
    },
  };
}
