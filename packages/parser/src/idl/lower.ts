// webidl2's nodes to ours. They are read through their tokens, which is far cheaper than through their getters.
import type { Argument, ExtendedAttribute, GenericName, Literal, Name, Type } from "../syntax.js";
import type { Token } from "./lexer.js";
import type { TokenStream } from "./stream.js";
import type { ArgumentNode, AttributeNode, DefaultNode, TypeNode } from "./webidl2.js";

export const NONE: readonly never[] = Object.freeze([]);

export const unescape = ({ value }: Token): string => (value[0] === "_" ? value.slice(1) : value);

export function lowerName(stream: TokenStream, token: Token): Name {
  return { name: unescape(token), span: stream.span(token) };
}

export function lowerAttributes(stream: TokenStream, nodes: readonly AttributeNode[]): readonly ExtendedAttribute[] {
  if (nodes.length === 0) return NONE;
  // Not `map`, which would build another of webidl2's array subclass.
  return Array.from(nodes, (node) => lowerAttribute(stream, node));
}

function lowerAttribute(stream: TokenStream, { tokens, params }: AttributeNode): ExtendedAttribute {
  const { assign, asterisk, secondaryName, open } = params.tokens;
  const attribute = lowerName(stream, tokens.name);
  if (asterisk) return { ...attribute, value: { kind: "wildcard", isList: false, items: ["*"] } };
  if (assign && !secondaryName) {
    const items = params.list.map((item) => (item.tokens as { value: Token }).value);
    return { ...attribute, value: attributeValue(items, true) };
  }
  const named = secondaryName ? { ...attribute, value: attributeValue([secondaryName], false) } : attribute;
  return open ? { ...named, arguments: lowerArguments(stream, params.list as ArgumentNode[]) } : named;
}

function attributeValue(tokens: readonly Token[], isList: boolean): ExtendedAttribute["value"] {
  const kind = tokens[0].type as "identifier" | "string" | "integer" | "decimal";
  return {
    kind,
    isList,
    items: tokens.map((token) => (kind === "string" ? token.value.slice(1, -1) : unescape(token))),
  };
}

export function lowerType(stream: TokenStream, node: TypeNode): Type {
  const { prefix, base, postfix, open, close } = node.tokens;
  const nullable = node.tokens.nullable !== undefined;
  const extendedAttributes = lowerAttributes(stream, node.extAttrs);
  if (!base) {
    const members = node.subtype.map((member) => lowerUnionMember(stream, member));
    return { kind: "union", members, nullable, extendedAttributes, span: stream.span(open!, close) };
  }
  const span = stream.span(prefix ?? base, postfix ?? base);
  if (open) {
    const parameters = node.subtype.map((parameter) => lowerType(stream, parameter));
    return { kind: "generic", name: base.value as GenericName, parameters, nullable, extendedAttributes, span };
  }
  if (base.value === "void") {
    const help = "Write `undefined`, or read old IDL with --dialect legacy.";
    stream.report("void-type", base, "`void` is no longer a type: `undefined` has replaced it.", help);
    return { kind: "keyword", name: "undefined", nullable, extendedAttributes, span };
  }
  if (base.type === "identifier")
    return { kind: "reference", name: unescape(base), nullable, extendedAttributes, span };
  if (postfix && base.value === "short") {
    stream.fail("malformed-type", base, "`short long` is not a type.", "Write `short`, `long` or `long long`.");
  }
  const name = (prefix ? `${prefix.value} ` : "") + base.value + (postfix ? " long" : "");
  return { kind: "keyword", name, nullable, extendedAttributes, span };
}

function lowerUnionMember(stream: TokenStream, node: TypeNode): Type {
  if (!node.tokens.base && node.extAttrs.length > 0) {
    const message = "A union inside a union cannot have extended attributes.";
    stream.report(
      "misplaced-extended-attribute",
      node.extAttrs[0].tokens.name,
      message,
      "Put them on its member types.",
    );
  }
  return lowerType(stream, node);
}

export function lowerArguments(stream: TokenStream, nodes: readonly ArgumentNode[] = NONE): readonly Argument[] {
  return nodes.map((node) => {
    const argument = {
      name: unescape(node.tokens.name),
      span: stream.span(node.tokens.name),
      extendedAttributes: lowerAttributes(stream, node.extAttrs),
      type: lowerType(stream, node.idlType),
      optional: node.tokens.optional !== undefined,
      variadic: node.tokens.variadic !== undefined,
    };
    return withDefault(stream, argument, node.default);
  });
}

export function withDefault<T extends object>(
  stream: TokenStream,
  target: T,
  node: DefaultNode | null,
): T & { default?: Literal } {
  return node
    ? Object.assign(target, { default: lowerLiteral(stream, node.expression[0], node.expression[1]) })
    : target;
}

export function lowerLiteral(stream: TokenStream, token: Token, last?: Token): Literal {
  const { type, value } = token;
  const span = stream.span(token, last);
  if (type === "string") return { kind: "string", value: value.slice(1, -1), span };
  if (type === "integer") return { kind: "integer", value: integerValue(value), span };
  if (value === "true" || value === "false") return { kind: "boolean", value: value === "true", span };
  if (value === "null" || value === "undefined") return { kind: value, span };
  if (last) return { kind: value === "[" ? "sequence" : "dictionary", span };
  return { kind: "decimal", value: Number(value), span };
}

function integerValue(text: string): bigint {
  return text[0] === "-" ? -integerValue(text.slice(1)) : BigInt(text.replace(/^0(?=\d)/, "0o"));
}
