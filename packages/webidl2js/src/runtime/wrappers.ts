// Under webidl2js's convention every implementation is made with its wrapper, and keeps it in a property.
import { isObject, Stamp, type Value } from "@webidlc/runtime/internal";
import { wrapperSymbol } from "./symbols.js";

/** What every wrapper has besides its interfaces' brands, so that `implForWrapper` takes one step. */
export class AnyWrapper extends Stamp {
  readonly #impl: object;

  constructor(wrapper: object, impl: object) {
    super(wrapper);
    this.#impl = impl;
  }

  static implOf(value: unknown): Value {
    return isObject(value) && #impl in value ? value.#impl : null;
  }
}

export const implForWrapper = AnyWrapper.implOf;

export function wrapperForImpl(impl: Value): Value {
  return impl?.[wrapperSymbol] ?? null;
}

/** An implementation may give a wrapper where one of its kind is due, so whatever has no wrapper passes. */
export function tryWrapperForImpl(value: Value): Value {
  return isObject(value as unknown) ? (value[wrapperSymbol] ?? value) : value;
}

export function tryImplForWrapper(value: unknown): Value {
  return implForWrapper(value) ?? value;
}
