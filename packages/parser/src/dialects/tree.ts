// Engine IDL as it was read: the union of every dialect's syntax. The passes in lower/ rewrite it in place, until it
// holds only what standard syntax can say.
import type { ExtendedAttribute, Literal, Source, Span } from "../syntax.js";

export interface Attribute {
  name: string;
  span: Span;
  /** What the standard's grammar has no room for, such as `A&B` or `::org::w3c`, is read as a string. */
  value?: NonNullable<ExtendedAttribute["value"]>;
  arguments?: Argument[];
}

export interface Attributed {
  span: Span;
  attributes: Attribute[];
}

export interface Type extends Attributed {
  kind: "keyword" | "reference" | "generic" | "union" | "array";
  /** A reference's name has its scope, as in `dom::Node`, until modules are flattened. */
  name: string;
  parameters: Type[];
  nullable: boolean;
}

export interface Argument extends Attributed {
  name: string;
  type: Type;
  optional: boolean;
  variadic: boolean;
  default?: Literal;
}

export interface Reference {
  name: string;
  span: Span;
}

export interface Extent {
  readonly start: number;
  readonly end: number;
}

export interface Declaration extends Attributed {
  /** Empty where it has none. */
  name: string;
  /** Its whole text, by which comments find their place. What the lowering adds has none. */
  extent?: Extent;
  type?: Type;
  arguments: Argument[];
}

export interface Member extends Declaration {
  kind:
    | "constant"
    | "attribute"
    | "operation"
    | "constructor"
    | "iterable"
    | "async_iterable"
    | "legacyiterable"
    | "maplike"
    | "setlike"
    | "serializer"
    | "field"
    | "value";
  /** `readonly`, `static`, `required`, `getter`, `omittable` and the like. */
  keywords: string[];
  /** A collection's. */
  types?: Type[];
  value?: Literal;
  /** What follows `serializer =`. */
  pattern?: { shape: "Map" | "List" | "Value"; names: string[] };
}

export interface Definition extends Declaration {
  kind:
    | "interface"
    | "mixin"
    | "callback-interface"
    | "namespace"
    | "dictionary"
    | "enum"
    | "callback"
    | "typedef"
    | "includes"
    | "implements"
    | "exception"
    | "forward";
  partial: boolean;
  /** For `includes` and `implements`, the right-hand side. */
  parents: Reference[];
  members: Member[];
  /** The modules around it, outermost first. */
  scope: readonly string[];
  /** Where its `{` ends. */
  bodyStart?: number;
  file: File;
}

/** A comment, or text that is kept as one. */
export interface Remark extends Extent {
  readonly text: string;
}

export interface File {
  readonly source: Source;
  definitions: Definition[];
  readonly remarks: Remark[];
  readonly modules: (Attributed & { readonly scope: readonly string[] })[];
  /** Where it has clauses that list exceptions. */
  readonly raises: Span[];
}

export const find = (node: Pick<Attributed, "attributes">, name: string): Attribute | undefined =>
  node.attributes.find((attribute) => attribute.name === name);

export const has = (node: Attributed, name: string): boolean => find(node, name) !== undefined;

export const valueOf = (attribute: Attribute | undefined): string | undefined => attribute?.value?.items[0];

/** Removes the attributes of that name, and gives them. */
export function takeAll(node: Attributed, name: string): Attribute[] {
  const found = node.attributes.filter((attribute) => attribute.name === name);
  if (found.length > 0) node.attributes = node.attributes.filter((attribute) => attribute.name !== name);
  return found;
}

export const take = (node: Attributed, name: string): Attribute | undefined => takeAll(node, name)[0];

export const isIdentifier = (text: string): boolean => /^-?[A-Za-z][\w-]*$/.test(text);

export function attribute(name: string, span: Span, ...items: string[]): Attribute {
  if (items.length === 0) return { name, span };
  const kind = items.every(isIdentifier) ? "identifier" : "string";
  return { name, span, value: { kind, isList: items.length > 1, items } };
}

/** Adds the attribute unless the node has one of that name. */
export function add(node: Attributed, name: string, ...items: string[]): void {
  if (!has(node, name)) node.attributes.push(attribute(name, node.span, ...items));
}

export const conditionsOf = (node: Attributed): Attribute[] =>
  node.attributes.filter(({ name }) => name === "Conditional" || name === "If");

export function type(kind: Type["kind"], name: string, span: Span, parameters: Type[] = []): Type {
  return { kind, name, span, parameters, nullable: false, attributes: [] };
}

export const keyword = (name: string, span: Span): Type => type("keyword", name, span);

export function argument(name: string, of: Type, rest: Partial<Argument> = {}): Argument {
  return { name, span: of.span, attributes: [], type: of, optional: false, variadic: false, ...rest };
}

export function member(kind: Member["kind"], span: Span, rest: Partial<Member> = {}): Member {
  return { kind, name: "", span, attributes: [], keywords: [], arguments: [], ...rest };
}

export function definition(
  kind: Definition["kind"],
  name: Reference,
  file: File,
  rest: Partial<Definition> = {},
): Definition {
  const empty = { attributes: [], arguments: [], parents: [], members: [], scope: [], partial: false };
  return { kind, name: name.name, span: name.span, file, ...empty, ...rest };
}

export function copyType(from: Type): Type {
  return { ...from, attributes: [...from.attributes], parameters: from.parameters.map(copyType) };
}

export function copyArgument(from: Argument): Argument {
  return { ...from, attributes: [...from.attributes], type: copyType(from.type) };
}

export function copyMember(from: Member): Member {
  return {
    ...from,
    extent: undefined,
    attributes: [...from.attributes],
    keywords: [...from.keywords],
    type: from.type && copyType(from.type),
    types: from.types?.map(copyType),
    arguments: from.arguments.map(copyArgument),
  };
}

/** The declaration's arguments, with those inside its extended attributes. */
export const argumentsOf = (declaration: Declaration): Argument[] => [
  ...declaration.arguments,
  ...declaration.attributes.flatMap((each) => each.arguments ?? []),
];

/** The type and all its parts, innermost first. */
export const partsOf = (root: Type): Type[] => [...root.parameters.flatMap(partsOf), root];

/** Every type that the declaration itself mentions, not its members. */
export function typesOf(declaration: Declaration & { types?: Type[] }): Type[] {
  const roots = [...(declaration.types ?? []), ...argumentsOf(declaration).map((each) => each.type)];
  return (declaration.type ? [declaration.type, ...roots] : roots).flatMap(partsOf);
}
