// Under webidl2js's convention every implementation is made with its wrapper, and keeps it in a property.
import { isObject, Stamp, stamping, type Value } from "@webidlc/runtime/internal";
import { wrapperSymbol } from "./symbols.js";

/** What every wrapper has besides its interfaces' brands, so that `implForWrapper` takes one step. */
export class AnyWrapper extends Stamp {
  readonly #impl: object = stamping.impl;

  private constructor(wrapper: object) {
    super(wrapper);
  }

  static stamp(wrapper: object, impl: object): void {
    stamping.impl = impl;
    void new AnyWrapper(wrapper);
    stamping.impl = undefined;
  }

  static implOf(value: unknown): Value {
    return isObject(value) && #impl in value ? value.#impl : null;
  }
}

export const implForWrapper = AnyWrapper.implOf;

export function isWrapper(value: unknown): boolean {
  return implForWrapper(value) !== null;
}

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

/** An object that script passed for a type that the IDL does not define, and that has no implementation. */
export class Unchecked extends Stamp {
  // oxlint-disable-next-line no-unused-private-class-members
  #unchecked: undefined;

  static is(value: unknown): boolean {
    return isObject(value) && #unchecked in value;
  }
}

/** Converts a value of a type that the IDL does not define. Checking it is left to the implementation. */
export function uncheckedValue(value: unknown): Value {
  if (!isObject(value)) return value;
  return implForWrapper(value) ?? (Unchecked.is(value) ? value : new Unchecked(value));
}
