import type { Literal } from "../../syntax.js";
import { parseExpression } from "../expression.js";
import { simplify } from "../simplify.js";
import { type Attribute, copyMember, type Definition, keyword, type Member, member } from "../tree.js";
import type { Cursor } from "./cursor.js";
import { isLiteralWord, readArguments, readAttributes, readLiteral, readType } from "./types.js";

const KEYWORDS = new Set(
  `static stringifier inherit readonly getter setter deleter creator legacycaller caller omittable serializer
  jsonifier`.split(/\s+/),
);
const COLLECTIONS = ["iterable", "async_iterable", "legacyiterable", "maplike", "setlike"] as const;

/** Reads up to the semicolon. One declaration can name several attributes. */
export function readMembers(cursor: Cursor, owner: Definition["kind"], attributes: Attribute[]): Member[] {
  const result = member("operation", cursor.spanOf(cursor.peek()), { attributes });
  if (cursor.take("const")) return [readConstant(cursor, result)];
  if (owner === "dictionary") {
    if (cursor.take("required")) result.keywords.push("required");
    readTypeAndName(cursor, result, "field");
    if (cursor.take("=")) result.value = readLiteral(cursor);
    return [result];
  }
  while (KEYWORDS.has(cursor.peek().text)) {
    result.keywords.push(cursor.next().text);
    result.attributes.push(...readAttributes(cursor));
  }
  if (cursor.take("attribute")) return readAttributeNames(cursor, readTypeAndName(cursor, result, "attribute"));

  const isAsync = cursor.is("iterable", 1) && cursor.take("async");
  const collection = COLLECTIONS.find((kind) => cursor.is(kind));
  if (collection && cursor.is("<", 1)) return [readCollection(cursor, result, isAsync ? "async_iterable" : collection)];
  if (cursor.is("(", 1) && cursor.take("constructor")) {
    return [{ ...result, kind: "constructor", arguments: readArguments(cursor) }];
  }

  const isBare = cursor.is(";") || cursor.is("=");
  if (isBare && result.keywords.includes("stringifier"))
    return [{ ...result, type: keyword("DOMString", result.span) }];
  if (isBare && result.keywords.some((word) => word === "serializer" || word === "jsonifier")) {
    return [{ ...result, kind: "serializer", pattern: cursor.take("=") ? readPattern(cursor) : undefined }];
  }

  result.type = readType(cursor);
  if (!cursor.is("(") || result.keywords.every((word) => word === "static")) Object.assign(result, cursor.name());
  if (owner === "exception" && !cursor.is("(")) {
    return readAttributeNames(cursor, { ...result, kind: "attribute", keywords: ["readonly"] });
  }
  result.arguments = readArguments(cursor);
  skipRaises(cursor);
  return [result];
}

function readTypeAndName(cursor: Cursor, result: Member, kind: Member["kind"]): Member {
  return Object.assign(result, { kind, type: readType(cursor) }, cursor.name());
}

function readAttributeNames(cursor: Cursor, first: Member): Member[] {
  if (cursor.is("getter", 1) && cursor.take("inherits") && cursor.take("getter")) first.keywords.push("inherit");
  skipRaises(cursor);
  const members = [first];
  while (cursor.take(",")) members.push({ ...copyMember(first), ...cursor.name() });
  return members;
}

/** Any member may throw today, so what these clauses list says nothing. */
function skipRaises(cursor: Cursor): void {
  const startsClause = (ahead: number): boolean =>
    (/^[gs]etter$/.test(cursor.peek(ahead).text) && cursor.is("raises", ahead + 1)) ||
    (/^([gs]et)?raises$/.test(cursor.peek(ahead).text) && cursor.is("(", ahead + 1));
  const isBracketed = cursor.is("(") && startsClause(1) && cursor.take("(");
  while (startsClause(0) || (cursor.is(",") && startsClause(1))) {
    cursor.take(",");
    cursor.file.raises.push(cursor.spanOf(cursor.peek()));
    if (cursor.next().text.endsWith("etter")) cursor.next();
    cursor.expect("(");
    cursor.list(")", () => cursor.scopedName("an exception"));
  }
  if (isBracketed) cursor.expect(")");
}

function readConstant(cursor: Cursor, result: Member): Member {
  readTypeAndName(cursor, result, "constant");
  cursor.expect("=");
  const { kind, text } = cursor.peek();
  const isLiteral = cursor.is(";", 1) && (kind !== "word" || isLiteralWord(text));
  result.value = isLiteral ? readLiteral(cursor) : readComputedInteger(cursor);
  if (result.value.kind === "integer") cursor.constants.set(result.name, Number(result.value.value));
  return result;
}

/** OMG IDL computes constants, as in `A | (1 << 4)`. */
function readComputedInteger(cursor: Cursor): Literal {
  const first = cursor.peek();
  let text = "";
  while (!/^[;{}]?$/.test(cursor.peek().text) && !(text && cursor.is("const"))) {
    const token = cursor.next();
    if (cursor.take("::")) continue;
    text += token.kind === "symbol" ? token.text : ` ${token.text} `;
  }
  const expression = parseExpression(text);
  const result = expression && simplify(expression, (name) => cursor.constants.get(name), false);
  if (result?.kind !== "number" || !Number.isSafeInteger(result.value)) {
    cursor.fail("a value, or an expression of integers and earlier constants", first);
  }
  return { kind: "integer", value: BigInt(result.value), span: cursor.spanOf(cursor.extentFrom(first)) };
}

function readCollection(cursor: Cursor, result: Member, kind: Member["kind"]): Member {
  cursor.next();
  cursor.expect("<");
  const types = [readType(cursor)];
  if (kind === "maplike" || (kind.endsWith("iterable") && cursor.is(","))) {
    cursor.expect(",");
    types.push(readType(cursor));
  }
  cursor.expect(">");
  return {
    ...result,
    kind,
    types,
    arguments: kind === "async_iterable" && cursor.is("(") ? readArguments(cursor) : [],
  };
}

function readPattern(cursor: Cursor): Member["pattern"] {
  const readName = (): string => cursor.name("an attribute's name").name;
  if (cursor.take("{")) return { shape: "Map", names: cursor.list("}", readName) };
  if (cursor.take("[")) return { shape: "List", names: cursor.list("]", readName) };
  return { shape: "Value", names: [readName()] };
}
