import type { Attribute, Collection, Overload, SpecialOperation } from "@webidlc/model";
import type { Owner } from "./owner.js";
import type { Code } from "../code/code.js";
import type { ModuleOptions } from "../code/module.js";
import type { ConversionRules } from "../conversions/converters.js";

/** Converted arguments: expressions, then perhaps a variable with the array of a variadic one. */
export interface Arguments {
  readonly fixed: readonly string[];
  readonly rest?: string;
}

/** What reflection makes of an attribute's accessors; the implementation's own property serves where one is absent. */
export interface Reflection {
  /** An expression for the value, or statements that return it as script gets it. */
  readonly get?: { readonly value: string } | { readonly statements: Code };
  readonly set?: Code;
}

/** Code for an interface's special operations, with `self`, `index`, `name` and the converted `value` in scope. */
export interface PropertyProtocol {
  /** Statements that return `convert(…)` of the indexed value, or the runtime's `unsupported`. */
  getIndex(owner: Owner, getter: SpecialOperation, convert: (value: string) => string): Code;
  indices(owner: Owner): string;
  setIndex(owner: Owner, setter: SpecialOperation): Code;
  getName(owner: Owner, getter: SpecialOperation): string;
  hasName(owner: Owner, getter: SpecialOperation): string;
  names(owner: Owner, getter: SpecialOperation): string;
  setName(owner: Owner, setter: SpecialOperation): Code;
  deleteName(owner: Owner, deleter: SpecialOperation): string;
}

/** Expressions for iterable and observable declarations, with `self` in scope. */
export interface CollectionProtocol {
  /** The pair at `index`. */
  pairAt(owner: Owner, collection: Collection): string;
  /** The implementation's async iterator. Script's is `iterator`. */
  iterate(owner: Owner, collection: Collection, args: readonly string[]): string;
  hasReturn(collection: Collection): boolean;
  /** What runs before `value` is set at, or deleted from, `index`. */
  beforeChange(owner: Owner, attribute: Attribute, change: "set" | "delete"): string;
}

/** How bindings are laid out in files and how they reach an implementation. The rest of the generator does not know. */
export interface Convention extends ConversionRules {
  /** The name of a setter's parameter. */
  readonly assignedValue: string;
  readonly properties: PropertyProtocol;
  readonly collections: CollectionProtocol;

  /** How any module of the output is printed, and finds the runtime. */
  readonly moduleOptions: ModuleOptions;

  /** The first statements of a definition's `define`, after its members have been generated. */
  prologue(owner: Owner): Code;
  /** The last. */
  epilogue(owner: Owner): Code;
  /** Whether the class needs `rebrand`, as a global object that is installed on twice does. */
  rebrands?(owner: Owner): boolean;
  /** The object that has the static members, or a namespace's. */
  statics(owner: Owner): string;
  /** What the implementation gets before the IDL arguments. */
  leadingArguments(owner: Owner, overload: Overload, isStatic: boolean): readonly string[];
  /** Statements that make the implementation and return the wrapper; `factory` names a legacy factory function. */
  construct(owner: Owner, args: Arguments, factory?: string): Code;
  /** A constructor's whole body, given a way to put the steps from `construct` in its `try`. */
  constructorBody?(owner: Owner, steps: Code, guard: (steps: Code) => Code): Code;
  /** The body of an `[HTMLConstructor]`, given what the constructor would be without it. */
  elementConstructor(owner: Owner, ordinary: () => Code): Code;
  /** The statement that defines its interface object, where that is not to be an ordinary function with this body. */
  readonly elementObject?: (owner: Owner, parameters: readonly string[], body: Code) => Code;
  /** Wraps the steps of a `[CEReactions]` member. */
  reactions(owner: Owner, steps: Code, kind: "getter" | "other"): Code;
  /** Asked once of every attribute. */
  reflection(owner: Owner, attribute: Attribute): Reflection | undefined;
}
