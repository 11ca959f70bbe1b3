// Standard Web IDL as it was written: nothing merged, no name resolved. Escaping underscores are gone from identifiers.

export interface Source {
  readonly name: string;
  readonly text: string;
}

/** Offsets in UTF-16 code units into the text as given, also where the IDL was embedded in a page or was a dialect. */
export interface Span {
  readonly source: Source;
  readonly start: number;
  readonly end: number;
}

/** A node's span is its identifier where it has one, else its leading keyword. */
export interface Node {
  readonly span: Span;
}

export interface Name extends Node {
  readonly name: string;
}

export interface ExtendedAttribute extends Name {
  /** What follows `=`. Strings come without their quotes, numbers as written. */
  readonly value?: {
    readonly kind: "identifier" | "string" | "integer" | "decimal" | "wildcard";
    readonly isList: boolean;
    readonly items: readonly string[];
  };
  /** Present, and perhaps empty, when brackets follow the name or the value. */
  readonly arguments?: readonly Argument[];
}

export interface Annotated extends Node {
  /** The text of the doc comment before a definition or a member. */
  readonly documentation?: string;
  readonly extendedAttributes: readonly ExtendedAttribute[];
}

export type GenericName = "sequence" | "async_sequence" | "FrozenArray" | "ObservableArray" | "Promise" | "record";

export type Type = Annotated & { readonly nullable: boolean } & (
    | { readonly kind: "keyword"; /** With single spaces: `unsigned long long`. */ readonly name: string }
    | { readonly kind: "reference"; readonly name: string }
    | { readonly kind: "generic"; readonly name: GenericName; readonly parameters: readonly Type[] }
    | { readonly kind: "union"; readonly members: readonly Type[] }
  );

export type Literal = Node &
  (
    | { readonly kind: "boolean"; readonly value: boolean }
    | { readonly kind: "integer"; readonly value: bigint }
    | { readonly kind: "decimal"; /** May be infinite or NaN. */ readonly value: number }
    | { readonly kind: "string"; readonly value: string }
    | { readonly kind: "null" | "undefined" | "sequence" | "dictionary" }
  );

export interface Argument extends Annotated, Name {
  readonly type: Type;
  readonly optional: boolean;
  readonly variadic: boolean;
  readonly default?: Literal;
}

export interface Constant extends Annotated, Name {
  readonly kind: "constant";
  readonly type: Type;
  readonly value: Literal;
}

export interface Attribute extends Annotated, Name {
  readonly kind: "attribute";
  readonly type: Type;
  readonly readonly: boolean;
  readonly special?: "static" | "stringifier" | "inherit";
}

/** A bare `stringifier;` is an operation with no name that returns `DOMString`. */
export interface Operation extends Annotated {
  readonly kind: "operation";
  readonly name?: string;
  readonly special?: "static" | "stringifier" | "getter" | "setter" | "deleter";
  readonly returnType: Type;
  readonly arguments: readonly Argument[];
}

export interface Constructor extends Annotated {
  readonly kind: "constructor";
  readonly arguments: readonly Argument[];
}

export interface Collection extends Annotated {
  readonly kind: "iterable" | "async_iterable" | "maplike" | "setlike";
  readonly types: readonly Type[];
  readonly readonly: boolean;
  readonly arguments: readonly Argument[];
}

export type Member = Constant | Attribute | Operation | Constructor | Collection;

export interface Container extends Annotated, Name {
  readonly kind: "interface" | "mixin" | "callback-interface" | "namespace";
  readonly partial: boolean;
  readonly parent?: Name;
  readonly members: readonly Member[];
}

export interface Field extends Annotated, Name {
  readonly type: Type;
  readonly required: boolean;
  readonly default?: Literal;
}

export interface Dictionary extends Annotated, Name {
  readonly kind: "dictionary";
  readonly partial: boolean;
  readonly parent?: Name;
  readonly members: readonly Field[];
}

export interface Enumeration extends Annotated, Name {
  readonly kind: "enum";
  readonly values: readonly (Node & { readonly value: string })[];
}

export interface Callback extends Annotated, Name {
  readonly kind: "callback";
  readonly returnType: Type;
  readonly arguments: readonly Argument[];
}

export interface Typedef extends Annotated, Name {
  readonly kind: "typedef";
  readonly type: Type;
}

export interface Includes extends Annotated {
  readonly kind: "includes";
  readonly target: Name;
  readonly mixin: Name;
}

export type Definition = Container | Dictionary | Enumeration | Callback | Typedef | Includes;
