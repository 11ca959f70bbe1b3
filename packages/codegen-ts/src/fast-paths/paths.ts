import type { Branch, NumericType } from "@webidlc/model";
import type { Code } from "../code/code.js";
import type { Files, Module } from "../code/module.js";
import { nameOf } from "./arithmetic.js";

export interface Choice {
  /** Runs before the first condition. */
  readonly setUp?: Code;
  /** One for each branch, tried in order. Those of the iterable tests must still assign `method`. */
  readonly conditions: readonly string[];
}

export interface Route {
  readonly expression: string;
  readonly takesArrays: boolean;
}

export interface Conversion {
  /** A `sequenceKey`. */
  readonly key: string;
  /** Whether the result is a typed array. */
  readonly typed: boolean;
}

/** What a kind of build adds to the TypeScript paths. */
export interface Paths {
  variantOf(owner: string, member?: string): string;
  /** The body of a converter, given the means to write the usual one. */
  sequence(module: Module, conversion: Conversion, variant: string, write: (route?: Route) => Code): Code;
  choice(
    module: Module,
    owner: string,
    branches: readonly Branch<number>[],
    value: string,
    conditions: readonly string[],
  ): Choice;
  /** Adds to the entry, and gives an expression for the `WasmLink` if there is one. */
  finish(entry: Module): { readonly link?: string; readonly modules: readonly Module[]; readonly files: Files };
}

/** Fit for an identifier. */
export function sequenceKey({ element, frozen }: { readonly element: NumericType; readonly frozen: boolean }): string {
  return `${nameOf(element)}$${frozen ? "frozen" : "sequence"}`;
}

export const typescriptPaths: Paths = {
  variantOf: () => "",
  sequence: (_module, _conversion, _variant, write) => write(),
  choice: (_module, _owner, _branches, _value, conditions) => ({ conditions }),
  finish: () => ({ modules: [], files: new Map() }),
};
