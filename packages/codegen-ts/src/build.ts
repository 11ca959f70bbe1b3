import {
  type CallbackInterface,
  type Definition,
  definitionOf,
  type Interface,
  type Model,
  type Namespace,
} from "@webidlc/model";
import type { Module } from "./code/module.js";
import { Names } from "./code/names.js";
import type { Convention } from "./conventions/convention.js";
import { Converters } from "./conversions/converters.js";
import { createFastPathHooks, type FastPathHooks } from "./fast-paths/index.js";
import type { GenerateOptions } from "./options.js";

/** A definition that puts objects in a realm. */
export type Installable = Interface | Namespace | CallbackInterface;

/** Whether the host or an imported build defines the interface or namespace. */
export function isForeign(definition: Definition): boolean {
  return definition.origin !== "input" && (definition.kind === "interface" || definition.kind === "namespace");
}

/** Whether the inputs add members to a foreign definition. */
export function isExtended(definition: Installable): boolean {
  const { constants, attributes, operations } = definition;
  const declarations =
    definition.kind === "interface" ? definition.collections.length + Number(!!definition.stringifier) : 0;
  return isForeign(definition) && constants.length + attributes.length + operations.length + declarations > 0;
}

/** Whether the definition has a generated class. */
export function hasBinding(definition: Definition): definition is Installable {
  if (definition.kind === "callback-interface") return definition.origin === "input" && definition.constants.length > 0;
  return (
    (definition.kind === "interface" || definition.kind === "namespace") &&
    (!isForeign(definition) || isExtended(definition))
  );
}

/** What all parts of one run of the generator share. */
export class Build {
  readonly model: Model;
  readonly options: GenerateOptions;
  readonly convention: Convention;
  readonly converters: Converters;
  readonly fastPaths: FastPathHooks;
  readonly #classNames = new Map<string, string>();

  constructor(model: Model, options: GenerateOptions, convention: Convention) {
    this.model = model;
    this.options = options;
    this.convention = convention;
    const names = new Names(() => false);
    // No IDL identifier has a `$`, so nothing can hide these.
    for (const name of model.definitions.keys()) this.#classNames.set(name, `${names.take(name)}$`);
    this.converters = new Converters(this);
    this.fastPaths = createFastPathHooks(this);
  }

  interface(name: string): Interface {
    return definitionOf(this.model, "interface", name);
  }

  className(name: string): string {
    return this.#classNames.get(name)!;
  }

  /** The generated class of a definition, as an expression in `module`. */
  binding(module: Module, name: string): string {
    return module.use(this.convention.moduleOf(name), this.className(name));
  }
}
