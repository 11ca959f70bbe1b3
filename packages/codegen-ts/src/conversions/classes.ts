import type { Model } from "@webidlc/model";
import type { Module } from "../code/module.js";
import { Names } from "../code/names.js";

/** The generated classes, one for each definition that has a binding. An interface's is its brand. */
export class Classes {
  readonly #names = new Map<string, string>();
  readonly #moduleOf: (definition: string) => Module;

  constructor(model: Model, moduleOf: (definition: string) => Module) {
    this.#moduleOf = moduleOf;
    const names = new Names(() => false);
    // No IDL identifier has a `$`, so nothing can hide these.
    for (const name of model.definitions.keys()) this.#names.set(name, `${names.take(name)}$`);
  }

  nameOf(definition: string): string {
    return this.#names.get(definition)!;
  }

  /** The class as an expression in `module`. */
  use(module: Module, definition: string): string {
    return module.use(this.#moduleOf(definition), this.nameOf(definition));
  }
}
