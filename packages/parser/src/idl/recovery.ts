// Finding the place to go on from after an error. Each token is passed once, so many errors cost linear time.
import { definitionKeywords } from "../keywords.js";
import { unescape } from "./lower.js";
import type { TokenStream } from "./stream.js";

/** Most of these keywords can also name an argument, so what follows them decides. */
export function opensDefinition(stream: TokenStream, index: number): boolean {
  const token = stream.at(index);
  const next = stream.at(index + 1);
  if (token.type === "identifier") {
    return (
      next.value === "includes" && stream.at(index + 2).type === "identifier" && stream.at(index + 3).value === ";"
    );
  }
  if (!definitionKeywords.has(token.value)) return false;
  if (token.value === "typedef") return /^[\w([]/.test(next.value);
  if (token.value === "partial" || next.value === "interface") return definitionKeywords.has(next.value);
  const name = next.value === "mixin" ? index + 2 : index + 1;
  return stream.at(name).type === "identifier" && /^[{:=]$/.test(stream.at(name + 1).value);
}

/** The index after the extended attributes at `index`, if there are any and they are closed. */
export function afterAttributes(stream: TokenStream, index: number): number {
  if (stream.at(index).value !== "[") return index;
  for (let depth = 0, end = index; ; end++) {
    const { type, value } = stream.at(end);
    if (type === "eof" || value === ";" || (definitionKeywords.has(value) && opensDefinition(stream, end)))
      return index;
    if (value === "[") depth++;
    else if (value === "]" && --depth === 0) return end + 1;
  }
}

export function atDefinition(stream: TokenStream): boolean {
  return opensDefinition(stream, afterAttributes(stream, stream.position));
}

/** Moves past the statement at `start`, stopping early at a definition. Gives the number of braces left open. */
function skip(stream: TokenStream, start: number, inBody: boolean, names?: Set<string>): number {
  stream.position = afterAttributes(stream, start);
  while (stream.peek().type === "inline" && definitionKeywords.has(stream.peek().value)) stream.position++;
  const first = stream.position;
  let braces = 0;
  let squares = 0;
  let attributesStart = first;
  for (; !stream.probeKind("eof"); stream.position++) {
    const token = stream.peek();
    const { value } = token;
    if (token.index > first && opensDefinition(stream, token.index)) {
      if (stream.peek(-1).value === "]" && attributesStart > first) stream.position = attributesStart;
      break;
    }
    if (value === "[" && squares++ === 0) attributesStart = token.index;
    else if (value === "]" && squares > 0) squares--;
    else if (value === "{") braces++;
    else if (value === "}") {
      if (braces === 0 && inBody && token.index > start) break;
      if (braces > 0) braces--;
    } else if (value === ";") {
      if (braces === 0) {
        stream.position++;
        break;
      }
      squares = 0;
      attributesStart = first;
      stream.begin();
    } else if (braces === 0 && squares === 0 && token.type === "identifier" && mayBeDeclared(stream)) {
      names?.add(unescape(token));
    }
  }
  return braces;
}

function mayBeDeclared(stream: TokenStream): boolean {
  const next = stream.peek(1);
  return (
    definitionKeywords.has(stream.peek(-1).value) ||
    next.type === "eof" ||
    next.startsLine ||
    /^(?:[{:;=]|extends)$/.test(next.value)
  );
}

export function skipMember(stream: TokenStream, start: number): void {
  skip(stream, start, true);
}

/** Adds to `names` what the broken definition may have been meant to declare. */
export function skipDefinition(stream: TokenStream, start: number, names: Set<string>): number {
  return skip(stream, start, false, names);
}
