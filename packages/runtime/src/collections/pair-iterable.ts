import { requireFunction } from "../convert/callbacks.js";
import { defineClassString } from "../define/interface.js";
import { refusal } from "../fault.js";
import { apply, create, iteratorSymbol, Stamp, type Value } from "../primordials.js";
import type { Scope } from "../realm/scope.js";
import { iterationIntrinsics, type IterationKind, iteratorPrototypeOf } from "./intrinsics.js";
import { collectionSteps, type Declaration, defineIteratorAlias, defineMethods, requirePair } from "./iterators.js";

export interface PairIterable extends Declaration {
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
    // Testing for the field first would take as long again, once several realms' iterators have come here.
    try {
      return (value as PairIterator).#position;
    } catch {
      return undefined;
    }
  }
}

export function definePairIterable(scope: Scope, target: object, declaration: PairIterable): void {
  const { realm, binding, name } = scope;
  const { pairAt } = declaration;
  const { selfOf, failed, scriptKey, scriptValue, iterated } = collectionSteps(scope, declaration);
  const { newResult } = iterationIntrinsics(realm);
  const iteratorPrototype = create(iteratorPrototypeOf(realm));
  defineMethods(realm, iteratorPrototype, {
    next() {
      let value, pair;
      try {
        const position = PairIterator.positionOf(this);
        if (position === undefined || position.binding !== binding) throw refusal("Illegal invocation");
        pair = pairAt(position.self, position.index);
        if (pair !== undefined) {
          position.index++;
          value = iterated(pair, position.kind, position.self);
        }
      } catch (error) {
        throw failed(error, "next");
      }
      // Made in one place: an engine cannot leave out an object that comes from either of two.
      return newResult(value, pair === undefined);
    },
  });
  defineClassString(iteratorPrototype, `${name} Iterator`);

  const iterate = (receiver: unknown, kind: IterationKind): object => {
    let self;
    try {
      self = selfOf(receiver, kind);
    } catch (error) {
      throw failed(error, kind);
    }
    return new PairIterator(create(iteratorPrototype), { binding, self, kind, index: 0 });
  };

  defineMethods(realm, target, {
    entries() {
      return iterate(this, "entries");
    },
    keys() {
      return iterate(this, "keys");
    },
    values() {
      return iterate(this, "values");
    },
    // A default of plain `undefined`, which gives the length, is dropped by minifiers.
    forEach(callback: unknown, thisArg: unknown = void scope.name) {
      try {
        const self = selfOf(this, "forEach");
        requireFunction(callback, 1);
        for (let index = 0, pair; (pair = pairAt(self, index)) !== undefined; index++) {
          requirePair(pair);
          apply(callback, thisArg, [scriptValue(pair[1], self), scriptKey(pair[0], self), this]);
        }
      } catch (error) {
        throw failed(error, "forEach");
      }
    },
  });
  defineIteratorAlias(target, iteratorSymbol, "entries");
}
