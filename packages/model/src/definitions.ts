import type { Span, syntax } from "@webidlc/parser";
import type { Arity } from "./decisions.js";
import type * as meanings from "./meanings.js";
import type { Type } from "./types.js";

export interface Annotated {
  readonly span: Span;
  /** The text of the doc comment before a definition or a member. */
  readonly documentation?: string;
  readonly extendedAttributes: readonly syntax.ExtendedAttribute[];
}

/** Where a construct exists. A member's has everything from its partial, mixin and host folded in. */
export interface Exposure {
  /** Global names; `"*"` also where `[Exposed]` is missing. */
  readonly globals: readonly string[] | "*";
  readonly secureContext: boolean;
  readonly crossOriginIsolated: boolean;
  /** The `[EnabledAtRuntime]` switches that must all be on. */
  readonly features: readonly string[];
}

/** A default or a constant, already fitted to its type: a `float` is rounded, and only `bigint` has a bigint. */
export type Value =
  | { readonly kind: "primitive"; readonly value: undefined | null | boolean | number | bigint | string }
  /** `[]` or `{}`, with the sequence, frozen array, dictionary or record type (or `any`, `object`) that it stands for. */
  | { readonly kind: "empty-sequence" | "empty-dictionary"; readonly type: Type };

export interface Argument extends Annotated {
  readonly name: string;
  readonly type: Type;
  readonly optional: boolean;
  readonly variadic: boolean;
  readonly default?: Value;
  readonly meaning: meanings.ArgumentMeaning;
}

/**
 * A member's extended attributes include those that it takes from the interface, partial or mixin that declares it:
 * `[CheckSecurity]`, `[TreatReturnedNullStringAs]` and `[LegacyUnforgeable]`. Its own come first.
 */
export interface Member extends Annotated {
  readonly exposure: Exposure;
  /** The interface, mixin or namespace in whose braces it stands. */
  readonly declaredIn: string;
  /** Set where those braces are a partial's or a mixin's. */
  readonly isAdded?: true;
  /** `X` for a member of `[ImplementedAs=X] partial interface`. */
  readonly supplement?: string;
  readonly meaning: meanings.MemberMeaning;
}

export interface Constant extends Member {
  readonly name: string;
  readonly type: Type;
  readonly value: boolean | number | bigint | string;
}

export interface Attribute extends Member {
  readonly name: string;
  readonly type: Type;
  readonly readonly: boolean;
  readonly static: boolean;
  readonly inherit: boolean;
  readonly meaning: meanings.AttributeMeaning;
}

export interface Overload extends Member {
  readonly returnType: Type;
  readonly arguments: readonly Argument[];
  readonly meaning: meanings.OverloadMeaning;
}

/** Everything callable under one name: an operation, the constructors, or a legacy factory function. */
export interface OverloadSet {
  readonly name: string;
  readonly static: boolean;
  readonly overloads: readonly Overload[];
  /** The function's `length`: its shortest argument list. */
  readonly length: number;
  /** Ascending and disjoint. An argument count outside all of them is a TypeError. */
  readonly arities: readonly Arity[];
  readonly meaning: meanings.OverloadSetMeaning;
}

/** A getter, setter or deleter. One with a name is among the interface's operations too. */
export interface SpecialOperation extends Overload {
  readonly name?: string;
}

export interface SpecialOperations {
  readonly indexedGetter?: SpecialOperation;
  readonly indexedSetter?: SpecialOperation;
  readonly namedGetter?: SpecialOperation;
  readonly namedSetter?: SpecialOperation;
  readonly namedDeleter?: SpecialOperation;
}

export interface Stringifier extends Member {
  /** The attribute or named operation that gives the string; neither for a bare `stringifier;`. */
  readonly attribute?: string;
  readonly operation?: string;
}

export interface Collection extends Member {
  readonly kind: "iterable" | "async_iterable" | "maplike" | "setlike";
  /** Absent for a value iterable and a setlike. */
  readonly key?: Type;
  readonly value: Type;
  readonly readonly: boolean;
  readonly arguments: readonly Argument[];
}

/**
 * `input`: the inputs define it. `built-in`: one of the standard's common definitions. `reference`: reference IDL defines
 * it. `external`: only its name is known. An interface or namespace that is not an `input` is the host's or an import's,
 * and its members here are only those that the inputs add to it, through partials and mixins.
 */
export type Origin = "input" | "built-in" | "reference" | "external";

interface Named extends Annotated {
  readonly name: string;
  readonly origin: Origin;
}

/** Own members in the order of their declarations, with partials and then mixins merged in. */
export interface Members {
  readonly exposure: Exposure;
  readonly constants: readonly Constant[];
  readonly attributes: readonly Attribute[];
  readonly operations: readonly OverloadSet[];
}

/** Its extended attributes include a partial's `[Global]`, `[LegacyOverrideBuiltIns]` and the like. */
export interface Interface extends Named, Members {
  readonly kind: "interface";
  readonly parent?: string;
  readonly constructors?: OverloadSet;
  readonly factories: readonly OverloadSet[];
  /** Its own; a derived interface's legacy platform object uses the nearest of each. */
  readonly special: SpecialOperations;
  readonly stringifier?: Stringifier;
  readonly collections: readonly Collection[];
  /** From `[Global]`; empty for other interfaces. */
  readonly globalNames: readonly string[];
  /** Set where the host's part of the interface declares `toJSON`, which makes the interface a JSON type. */
  readonly hostHasToJson?: true;
  readonly meaning: meanings.InterfaceMeaning;
}

export interface Namespace extends Named, Members {
  readonly kind: "namespace";
  readonly meaning: meanings.NamespaceMeaning;
}

export interface CallbackInterface extends Named, Members {
  readonly kind: "callback-interface";
  readonly meaning: meanings.CallbackInterfaceMeaning;
}

export interface Field extends Annotated {
  readonly name: string;
  readonly type: Type;
  readonly required: boolean;
  readonly default?: Value;
  readonly declaredIn: string;
}

export interface Dictionary extends Named {
  readonly kind: "dictionary";
  readonly parent?: string;
  /** Inherited and partial members too, in the order in which the standard reads them. */
  readonly fields: readonly Field[];
}

export interface Enumeration extends Named {
  readonly kind: "enum";
  readonly values: readonly string[];
}

export interface Callback extends Named {
  readonly kind: "callback";
  readonly returnType: Type;
  readonly arguments: readonly Argument[];
  readonly meaning: meanings.CallbackMeaning;
}

export interface Typedef extends Named {
  readonly kind: "typedef";
  readonly type: Type;
}

export type Definition = Interface | Namespace | CallbackInterface | Dictionary | Enumeration | Callback | Typedef;

/** A `[Global]` interface of the reference, which a realm's global object may implement. */
export interface ReferencedGlobal {
  readonly name: string;
  readonly globalNames: readonly string[];
  /** Nearest first. */
  readonly ancestors: readonly string[];
}

/** Frozen and closed: every name that it mentions is defined in it. Mixins are gone, merged into their hosts. */
export interface Model {
  /** The inputs' definitions and whatever else they need. An interface comes after its parent. */
  readonly definitions: ReadonlyMap<string, Definition>;
  /** These alone need not be among the definitions. */
  readonly referencedGlobals?: readonly ReferencedGlobal[];
}
