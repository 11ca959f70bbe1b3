// Where the generator asks for something faster than its general code.
import type { Branch, NumericType } from "@webidlc/model";
import type { Build } from "../build.js";
import type { Code } from "../code/code.js";
import type { Module } from "../code/module.js";
import type { Files } from "../options.js";

export interface Choice {
  /** Runs before the first condition. */
  readonly setUp?: Code;
  /** One for each branch, tried in order. Those of the iterable tests must still assign `method`. */
  readonly conditions: readonly string[];
}

export interface FastPathHooks {
  /** Interfaces and namespaces with the same variant share their converters of whatever holds a numeric sequence. */
  variantOf(owner: string): string;
  /**
   * The body of a numeric sequence's converter, in which `value`, `at` and the iterator `method` are in scope;
   * `undefined` for the general loop. `frozen` is true for a frozen or observable array.
   */
  numericSequence(module: Module, element: NumericType, frozen: boolean, variant: string): Code | undefined;
  /** How to choose among overloads by `value`, given the TypeScript condition of each branch. */
  choice(
    module: Module,
    owner: string,
    branches: readonly Branch<number>[],
    value: string,
    conditions: readonly string[],
  ): Choice;
  /** Called last. May add to the entry module, and returns further modules, files and lines for the entry's `.d.ts`. */
  finish(entry: Module | undefined): {
    readonly modules: readonly Module[];
    readonly files: Files;
    readonly declarations: Code;
  };
}

export function createFastPathHooks(_build: Build): FastPathHooks {
  return {
    variantOf: () => "",
    numericSequence: () => undefined,
    choice: (_module, _owner, _branches, _value, conditions) => ({ conditions }),
    finish: () => ({ modules: [], files: new Map(), declarations: [] }),
  };
}
