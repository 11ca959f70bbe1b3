// The keys under which webidl2js's implementations keep what has no name in the IDL.
import { create } from "@webidlc/runtime/internal";

export const wrapperSymbol: unique symbol = Symbol("wrapper");
export const supportsPropertyIndex: unique symbol = Symbol("supports property index");
export const supportedPropertyIndices: unique symbol = Symbol("supported property indices");
export const supportsPropertyName: unique symbol = Symbol("supports property name");
export const supportedPropertyNames: unique symbol = Symbol("supported property names");
export const indexedGet: unique symbol = Symbol("indexed property get");
export const indexedSetNew: unique symbol = Symbol("indexed property set new");
export const indexedSetExisting: unique symbol = Symbol("indexed property set existing");
export const namedGet: unique symbol = Symbol("named property get");
export const namedSetNew: unique symbol = Symbol("named property set new");
export const namedSetExisting: unique symbol = Symbol("named property set existing");
export const namedDelete: unique symbol = Symbol("named property delete");
export const asyncIteratorInit: unique symbol = Symbol("async iterator initialization steps");
export const asyncIteratorNext: unique symbol = Symbol("async iterator get the next iteration result");
export const asyncIteratorReturn: unique symbol = Symbol("async iterator return steps");
export const asyncIteratorEOI: unique symbol = Symbol("async iterator end of iteration");

function symbolsByAttribute(change: string): (attribute: string) => symbol {
  const symbols: Record<string, symbol> = create(null);
  return (attribute) => (symbols[attribute] ??= Symbol(`${attribute} observable array ${change}`));
}

export const observableArraySet = symbolsByAttribute("set");
export const observableArrayDelete = symbolsByAttribute("delete");
