import type { Literal } from "../../syntax.js";
import type { Argument, Attribute, Definition, Member, Type } from "../tree.js";
import { ARGUMENT_KEYWORDS, KEYWORDS } from "../words.js";

const escape = (name: string): string => (KEYWORDS.has(name) ? `_${name}` : name);

function printAttribute({ name, value, arguments: list }: Attribute): string {
  const isPlain = value?.kind !== "string" && !(value?.kind === "wildcard" && value.isList);
  const isBare = isPlain && value?.items.every((item) => item !== "constructor" && item !== "toString");
  const items = value?.items.map((item) => (isBare ? escape(item) : `"${item}"`)).join(", ");
  return escape(name) + (value ? `=${value.isList ? `(${items})` : items}` : "") + (list ? printArguments(list) : "");
}

const printAttributes = (attributes: readonly Attribute[], after = " "): string =>
  attributes.length > 0 ? `[${attributes.map(printAttribute).join(", ")}]${after}` : "";

function printBareType({ kind, name, parameters, nullable }: Type): string {
  const suffix = nullable ? "?" : "";
  const parts = parameters.map(name === "Promise" ? printBareType : printType);
  if (kind === "union") return `(${parts.join(" or ")})${suffix}`;
  if (kind === "generic") return `${name}<${parts.join(", ")}>${suffix}`;
  return (kind === "keyword" ? name : escape(name)) + suffix;
}

const printType = (type: Type): string => printAttributes(type.attributes) + printBareType(type);

function printLiteral(literal: Literal): string {
  switch (literal.kind) {
    case "string":
      return `"${literal.value}"`;
    case "integer": {
      const written = literal.span.source.text.slice(literal.span.start, literal.span.end);
      return /^-?0x[\da-f]+$/i.test(written) ? written : String(literal.value);
    }
    case "decimal":
      return (Object.is(literal.value, -0) ? "-0" : String(literal.value)).replace(/^-?\d+$/, "$&.0");
    case "boolean":
      return String(literal.value);
    case "sequence":
      return "[]";
    case "dictionary":
      return "{}";
    default:
      return literal.kind;
  }
}

const printDefault = (literal: Literal | undefined): string => (literal ? ` = ${printLiteral(literal)}` : "");
const printKeywords = (keywords: readonly string[]): string => keywords.map((word) => `${word} `).join("");

/** Without a keyword between them, a declaration and its type share one pair of brackets. */
function printTyped(attributes: readonly Attribute[], keywords: readonly string[], type: Type): string {
  if (keywords.length === 0) return printAttributes([...attributes, ...type.attributes]) + printBareType(type);
  return printAttributes(attributes) + printKeywords(keywords) + printType(type);
}

function printArgument({ attributes, optional, variadic, type, name, default: value }: Argument): string {
  const head = printTyped(attributes, optional ? ["optional"] : [], type);
  return `${head}${variadic ? "..." : ""} ${ARGUMENT_KEYWORDS.has(name) ? name : escape(name)}${printDefault(value)}`;
}

const printArguments = (list: readonly Argument[]): string => `(${list.map(printArgument).join(", ")})`;

export function printMember(member: Member): string {
  const { kind, attributes, keywords, type } = member;
  const name = escape(member.name);
  const head = printAttributes(attributes) + printKeywords(keywords);
  switch (kind) {
    case "value":
      return `"${member.name}",`;
    case "constant":
      return `${head}const ${printBareType(type!)} ${name}${printDefault(member.value)};`;
    case "attribute":
      return `${head}attribute ${printType(type!)} ${name};`;
    case "field":
      return `${printTyped(attributes, keywords, type!)} ${name}${printDefault(member.value)};`;
    case "constructor":
      return `${head}constructor${printArguments(member.arguments)};`;
    case "operation": {
      if (keywords[0] === "stringifier" && !name) return `${head.trimEnd()};`;
      const start = printAttributes([...attributes, ...type!.attributes]) + printKeywords(keywords);
      return `${start}${printBareType(type!)} ${name}${printArguments(member.arguments)};`;
    }
    default:
      return `${head}${kind}<${member.types!.map(printType).join(", ")}>${member.arguments.length > 0 ? printArguments(member.arguments) : ""};`;
  }
}

const INTRODUCTIONS: Partial<Record<Definition["kind"], string>> = {
  mixin: "interface mixin",
  "callback-interface": "callback interface",
};

/** All of a definition that has no braces; otherwise up to the opening one. */
export function printHead(definition: Definition): string {
  const { kind, attributes, partial, type } = definition;
  const name = escape(definition.name);
  const parent = definition.parents[0] && escape(definition.parents[0].name);
  if (kind === "includes") return `${printAttributes(attributes)}${name} includes ${parent};`;
  if (kind === "typedef") return `${printAttributes(attributes)}typedef ${printType(type!)} ${name};`;
  const head = printAttributes(attributes, "\n");
  if (kind === "callback")
    return `${head}callback ${name} = ${printBareType(type!)} ${printArguments(definition.arguments)};`;
  return `${head}${partial ? "partial " : ""}${INTRODUCTIONS[kind] ?? kind} ${name}${parent ? ` : ${parent}` : ""} {`;
}
