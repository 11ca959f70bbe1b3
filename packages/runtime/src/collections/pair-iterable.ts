import { requireFunction } from "../convert/callbacks.js";
import { iteratorResult } from "../convert/results.js";
import { defineClassString, defineMembers } from "../define/interface.js";
import { refusal } from "../fault.js";
import { apply, create, isObject, iteratorSymbol, Stamp, type Value } from "../primordials.js";
import type { Scope } from "../realm/scope.js";
import {
  convertWith,
  defineIteratorAlias,
  type EntryConverters,
  iteratedValue,
  type IterationKind,
  iteratorPrototypeOf,
  withReceiver,
} from "./iterators.js";

export interface PairIterable extends EntryConverters {
  readonly pairAt: (self: Value, index: number) => Value;
}

interface Position {
  readonly binding: unknown;
  readonly self: object;
  readonly kind: IterationKind;
  index: number;
}

/** A default iterator object. */
class PairIterator extends Stamp {
  readonly #position: Position;

  constructor(target: object, position: Position) {
    super(target);
    this.#position = position;
  }

  static positionOf(value: unknown): Position | undefined {
    return isObject(value) && #position in value ? value.#position : undefined;
  }
}

export function definePairIterable(scope: Scope, target: object, pairs: PairIterable): void {
  const { realm, binding, name } = scope;
  const iteratorPrototype = create(iteratorPrototypeOf(realm));
  defineMembers(realm, iteratorPrototype, {
    next() {
      try {
        const position = PairIterator.positionOf(this);
        if (position?.binding !== binding) throw refusal("Illegal invocation");
        const pair = pairs.pairAt(position.self, position.index);
        if (pair === undefined) return iteratorResult(realm, undefined, true);
        position.index++;
        return iteratorResult(
          realm,
          iteratedValue(realm, position.self, pairs, position.kind, pair[0], pair[1]),
          false,
        );
      } catch (error) {
        throw scope.staticFailure(error, "execute", "next");
      }
    },
  });
  defineClassString(iteratorPrototype, `${name} Iterator`);

  const iterate = (receiver: unknown, kind: IterationKind): object =>
    withReceiver(
      scope,
      receiver,
      kind,
      (self) => new PairIterator(create(iteratorPrototype), { binding, self, kind, index: 0 }),
    );

  defineMembers(realm, target, {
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
      withReceiver(scope, this, "forEach", (self) => {
        requireFunction(callback, 1);
        for (let index = 0, pair; (pair = pairs.pairAt(self, index)) !== undefined; index++) {
          apply(callback, thisArg, [
            convertWith(pairs.fromValue, pair[1], realm, self),
            convertWith(pairs.fromKey, pair[0], realm, self),
            this,
          ]);
        }
      });
    },
  });
  defineIteratorAlias(target, iteratorSymbol, "entries");
}
