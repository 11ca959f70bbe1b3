const DOC_COMMENT = /^\/\*\*[^*/<]/;
const ENDS_LINE = /[ \t]*(?:[\n\r]|$)/y;

/**
 * What the comment between two offsets says of the declaration after it, without its stars and margin. Only one that
 * opens with two stars says anything, and not where it ends the line of an earlier declaration.
 */
export function documentationAt(text: string, start: number, end: number): string | undefined {
  if (!DOC_COMMENT.test(text.slice(start, start + 4))) return undefined;
  let before = start - 1;
  while (text[before] === " " || text[before] === "\t") before--;
  ENDS_LINE.lastIndex = end;
  if (text[before] === ";" && ENDS_LINE.test(text)) return undefined;

  const lines = text.slice(start + 3, text[end - 3] === "*" ? end - 3 : end - 2).split(/\r\n|[\n\r\u2028\u2029]/);
  const bare = lines.map((line, index) => line.replace(index === 0 ? /^\s+/ : /^\s*(?:\* ?)?/, "").trimEnd());
  return bare.join("\n").trim() || undefined;
}
