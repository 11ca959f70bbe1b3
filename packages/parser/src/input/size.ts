import { problem } from "../codes.js";
import { formatOfSource } from "../embedded/format.js";
import { isBlock, type Part } from "../embedded/parts.js";
import { limits } from "../limits.js";
import type { Problem } from "../problem.js";
import type { Source } from "../syntax.js";

const refusal = (source: Source, message: string): Problem =>
  problem("input-too-large", { source, start: 0, end: 0 }, message, "Split it into several files.");

export function tooLarge(source: Source, what: string, limit: number): Problem {
  return refusal(source, `${what} is larger than the limit of ${limit / 2 ** 20} MiB.`);
}

export function tooLargeFile(source: Source): Problem | undefined {
  const { length } = source.text;
  if (length <= limits.idlSize) return undefined;
  const format = formatOfSource(source);
  const limit = format === "html" || format === "bikeshed" ? limits.fileSize : limits.idlSize;
  return length > limit ? tooLarge(source, "This file", limit) : undefined;
}

/** Refuses the pieces of IDL in a source before any syntax is built, which takes far more memory than their text. */
export function tooMuchIdl(source: Source, parts: readonly Part[]): Problem | undefined {
  if (parts.length > limits.blocks)
    return refusal(source, `This file has more than the limit of ${limits.blocks} blocks of IDL.`);
  const blocks = parts.filter(isBlock);
  const size = blocks.reduce((sum, { text }) => sum + text.length, 0);
  if (size > limits.idlSize) return tooLarge(source, "The IDL in this file", limits.idlSize);
  if (size <= limits.tokens || blocks.reduce((sum, { text }) => sum + countTokens(text), 0) <= limits.tokens)
    return undefined;
  return refusal(source, `This file has more than the limit of ${limits.tokens} tokens of IDL.`);
}

const COMMENT_OR_TOKEN = /\/\/[^\n\r]*|\/\*[^]*?(?:\*\/|$)|("[^"\n\r]*"?|[\w.-]+|\S)/g;

/** Near enough for a limit, in every dialect. */
function countTokens(text: string): number {
  let count = 0;
  for (const [, token] of text.matchAll(COMMENT_OR_TOKEN)) if (token && ++count > limits.tokens) break;
  return count;
}
