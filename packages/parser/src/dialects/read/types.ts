// Extended attributes, types, arguments and literals: the parts that nest in one another.
import type { Literal } from "../../syntax.js";
import { type Argument, type Attribute, isIdentifier, type Type, type } from "../tree.js";
import { BUFFER_TYPES } from "../words.js";
import type { Cursor } from "./cursor.js";
import type { Token } from "./tokens.js";

const MAX_ATTRIBUTES = 1000;
const SIMPLE_TYPES = new Set([
  ..."any bigint boolean byte octet object symbol undefined ByteString DOMString USVString".split(" "),
  ...BUFFER_TYPES,
]);
const GENERIC_TYPES = new Map([
  ..."sequence async_sequence FrozenArray ObservableArray Promise record"
    .split(" ")
    .map((name) => [name, name] as const),
  ["MozMap", "record"],
  ["OpenEndedDictionary", "record"],
]);

export function readAttributes(cursor: Cursor): Attribute[] {
  const attributes: Attribute[] = [];
  while (cursor.take("[")) {
    // The engines' own readers let a comma be missing or doubled.
    while (!cursor.take("]")) {
      if (attributes.length >= MAX_ATTRIBUTES) cursor.fail(`at most ${MAX_ATTRIBUTES} extended attributes`);
      if (!cursor.take(",")) attributes.push(cursor.nested(() => readAttribute(cursor)));
    }
  }
  return attributes;
}

function readAttribute(cursor: Cursor): Attribute {
  const attribute: Attribute = cursor.name("an extended attribute or `]`");
  if (cursor.take("=")) {
    const isList = cursor.take("(");
    const items = isList ? cursor.list(")", () => readValue(cursor)) : [readValue(cursor)];
    const kind = items.every((item) => item.kind === items[0]!.kind) ? items[0]?.kind : "string";
    if (kind) attribute.value = { kind, isList, items: items.map((item) => item.text) };
  }
  if (cursor.is("(")) attribute.arguments = readArguments(cursor);
  return attribute;
}

function readValue(cursor: Cursor): { kind: NonNullable<Attribute["value"]>["kind"]; text: string } {
  const tokens: Token[] = [];
  while (!/^[,()[\];{}]?$/.test(cursor.peek().text)) {
    const last = tokens.at(-1);
    const isNextAttribute = last && last.kind !== "symbol" && cursor.peek().kind === "word";
    if (isNextAttribute && !/^(un)?signed$|^long$/.test(last.text)) break;
    tokens.push(cursor.next());
  }
  const [first = cursor.fail("a value")] = tokens;
  const text = tokens.map((token) => token.text.replaceAll('"', "")).join("");
  if (tokens.length > 1 || first.kind === "string") return { kind: "string", text };
  if (first.kind === "integer" || first.kind === "decimal") return { kind: first.kind, text };
  if (text === "*") return { kind: "wildcard", text };
  const name = text.replace(/^_/, "");
  return isIdentifier(name) ? { kind: "identifier", text: name } : { kind: "string", text };
}

export function readType(cursor: Cursor): Type {
  return cursor.nested(() => {
    const attributes = readAttributes(cursor);
    const result = readSuffixes(cursor, readBareType(cursor));
    result.attributes = attributes;
    return result;
  });
}

export function readSuffixes(cursor: Cursor, element: Type): Type {
  if (cursor.take("?")) element.nullable = true;
  const length = cursor.peek(1).kind === "integer" ? 3 : 2;
  if (!cursor.is("[") || !cursor.is("]", length - 1)) return element;
  if (length === 3)
    cursor.report.noEquivalent(element.span, "An array's fixed length has no equivalent, and is not checked");
  for (let count = 0; count < length; count++) cursor.next();
  return cursor.nested(() => readSuffixes(cursor, type("array", "", element.span, [element])));
}

function readBareType(cursor: Cursor): Type {
  const first = cursor.peek();
  const span = cursor.spanOf(first);
  if (cursor.take("(")) {
    const members = [readType(cursor)];
    while (cursor.take("or")) members.push(readType(cursor));
    cursor.expect(")");
    return members.length === 1 ? members[0]! : type("union", "", span, members);
  }
  const number = readNumericType(cursor);
  if (number) return type("keyword", number, cursor.spanOf(cursor.extentFrom(first)));
  if (cursor.take("void")) return type("keyword", "undefined", span);
  if (SIMPLE_TYPES.has(first.text)) return type("keyword", cursor.next().text, span);
  if (cursor.is("<", 1)) return readGenericType(cursor);
  if (cursor.take("Promise")) return type("generic", "Promise", span, [type("keyword", "any", span)]);
  const reference = cursor.scopedName("a type");
  return type("reference", reference.name, reference.span);
}

function readNumericType(cursor: Cursor): string | undefined {
  const prefix = cursor.take("unsigned") ? "unsigned " : cursor.take("unrestricted") ? "unrestricted " : "";
  if (prefix !== "unsigned " && (cursor.is("float") || cursor.is("double"))) return prefix + cursor.next().text;
  if (prefix === "unrestricted ") cursor.fail("`float` or `double`");
  if (cursor.take("short")) return `${prefix}short`;
  if (cursor.take("long")) return prefix + (cursor.take("long") ? "long long" : "long");
  if (cursor.take("int")) return `${prefix}long`;
  if (prefix && (cursor.take("char") || cursor.take("byte"))) return "octet";
  return prefix ? "unsigned long" : undefined;
}

function readGenericType(cursor: Cursor): Type {
  const token = cursor.next();
  const span = cursor.spanOf(token);
  const name = GENERIC_TYPES.get(token.text) ?? cursor.fail("a generic type such as `sequence`", token);
  cursor.expect("<");
  const parameters = [readType(cursor)];
  if (token.text === "record") {
    cursor.expect(",");
    parameters.push(readType(cursor));
  } else if (name === "record") parameters.unshift(type("keyword", "DOMString", span));
  cursor.expect(">");
  return type("generic", name, span, parameters);
}

export function readArguments(cursor: Cursor): Argument[] {
  cursor.expect("(");
  return cursor.list(")", () => readArgument(cursor));
}

function readArgument(cursor: Cursor): Argument {
  const attributes = readAttributes(cursor);
  const direction = cursor.peek();
  const isPrefix =
    cursor.peek(1).kind === "word" ? !/^[,)=]$/.test(cursor.peek(2).text) : /^[[(:]/.test(cursor.peek(1).text);
  if (!cursor.take("in") && isPrefix && (cursor.take("out") || cursor.take("inout"))) {
    cursor.report.noEquivalent(
      cursor.spanOf(direction),
      `\`${direction.text}\` has no equivalent: the argument is only passed in`,
    );
  }
  attributes.push(...readAttributes(cursor));
  const optional = cursor.take("optional");
  cursor.take("in");
  const of = readType(cursor);
  const variadic = cursor.take("...");
  const argument: Argument = { ...cursor.name("the argument's name"), attributes, type: of, optional, variadic };
  if (cursor.take("=")) argument.default = readLiteral(cursor);
  return argument;
}

const WORDS = new Map<string, boolean | number>([
  ["true", true],
  ["TRUE", true],
  ["false", false],
  ["FALSE", false],
  ["Infinity", Infinity],
  ["-Infinity", -Infinity],
  ["NaN", NaN],
]);

export const isLiteralWord = (text: string): boolean => WORDS.has(text) || text === "null";

export function readLiteral(cursor: Cursor): Literal {
  const token = cursor.next();
  const { kind, text } = token;
  const span = cursor.spanOf(token);
  const word = WORDS.get(text);
  if (word !== undefined)
    return typeof word === "boolean" ? { kind: "boolean", value: word, span } : { kind: "decimal", value: word, span };
  if (kind === "string") return { kind, value: text.slice(1, -1), span };
  if (kind === "decimal") return { kind, value: Number.parseFloat(text), span };
  if (kind === "integer") {
    const magnitude = BigInt(text.replace(/^-|[ul]+$/gi, "").replace(/^0([0-7]+)$/, "0o$1"));
    return { kind, value: text.startsWith("-") ? -magnitude : magnitude, span };
  }
  if (text === "null" || text === "undefined") return { kind: text, span };
  if (text === "[" && cursor.take("]")) return { kind: "sequence", span };
  if (text === "{" && cursor.take("}")) return { kind: "dictionary", span };
  const known = cursor.constants.get(text);
  return known === undefined ? cursor.fail("a value", token) : { kind: "integer", value: BigInt(known), span };
}
