// webidl2 ships no types. These describe the parts of its productions that are read here.
// @ts-expect-error -- see above
import * as untyped from "webidl2/productions";
import type { Token } from "./lexer.js";
import type { TokenStream } from "./stream.js";

type Tokens<Always extends string, Sometimes extends string = never> = Record<Always, Token> &
  Partial<Record<Sometimes, Token>>;

export interface AttributeNode {
  readonly tokens: Tokens<"name">;
  readonly params: {
    readonly tokens: Tokens<never, "assign" | "asterisk" | "secondaryName" | "open">;
    readonly list: readonly (ArgumentNode | { readonly tokens: Tokens<"value"> })[];
  };
}

export interface AnnotatedNode {
  extAttrs: readonly AttributeNode[];
  parent: object | null;
}

export interface TypeNode extends AnnotatedNode {
  readonly tokens: Tokens<never, "prefix" | "base" | "postfix" | "open" | "close" | "nullable">;
  readonly subtype: readonly TypeNode[];
}

export interface DefaultNode {
  readonly expression: readonly Token[];
}

export interface ArgumentNode extends AnnotatedNode {
  readonly tokens: Tokens<"name", "optional" | "variadic" | "required">;
  readonly idlType: TypeNode;
  readonly default: DefaultNode | null;
}

/** Each kind of member has only some of these. */
export interface MemberNode extends AnnotatedNode {
  /** The node itself, where this is a proxy for it. */
  readonly this: MemberNode;
  readonly type: string;
  readonly tokens: Tokens<"base", "name" | "special" | "readonly" | "value" | "open" | "close">;
  readonly idlType?: TypeNode | readonly (TypeNode | undefined)[];
  readonly arguments?: readonly ArgumentNode[];
}

interface Production<Node> {
  parse(stream: TokenStream, options?: { special?: Token }): Node;
}

export const productions: {
  readonly Attribute: Production<MemberNode | undefined>;
  readonly Constant: Production<MemberNode>;
  readonly Constructor: Production<MemberNode>;
  readonly IterableLike: Production<MemberNode | undefined>;
  readonly Operation: Production<MemberNode>;
  readonly Field: Production<ArgumentNode>;
  readonly Type: Production<TypeNode | undefined>;
  readonly ExtendedAttributes: Production<readonly AttributeNode[]>;
  readonly Container: new (parts: { tokens: Partial<Record<string, Token>> }) => AnnotatedNode;
  argument_list(stream: TokenStream): ArgumentNode[];
} = untyped;

const nodes = new WeakMap<object, object>();

export function keepNode(node: object, original: object): void {
  nodes.set(node, original);
}

/** webidl2's own node for a member, or a definition that has members, of standard IDL parsed with `keepNodes`. */
export function webidl2NodeOf(node: object): object | undefined {
  return nodes.get(node);
}
