import { problem } from "../codes.js";
import type { Excerpt } from "../embedded/excerpt.js";
import { formatOfSource } from "../embedded/format.js";
import type { Problem } from "../problem.js";
import type { Source } from "../syntax.js";
import type { Document } from "./includes.js";

/** A block as a source of plain IDL. One that is not the block's whole file is a stand-in, and is added to `excerpts`. */
export function plainIdlOf(block: Excerpt, excerpts: Map<Source, Excerpt>): Source {
  const text = tidy(block.text);
  if (text === block.origin.text) return block.origin;
  const standIn = { name: block.origin.name, text };
  excerpts.set(standIn, block);
  return standIn;
}

/** No-break and typographic spaces, as pasted from a page; byte-order marks, also read as Latin-1; DOS's end of file. */
const SPACE = String.raw`[\u00A0\u2000-\u200A\u202F\u205F\u3000\uFEFF]|^\xEF\xBB\xBF|\x1A$`;
const LONE_RETURN = /\r(?!\n)/g;
const NEEDS_TIDYING = new RegExp(`${SPACE}|${LONE_RETURN.source}`);
const UNTIDY_OR_QUOTED = new RegExp(String.raw`"[^"]*"|//[^\n\r]*|/\*[^]*?(?:\*/|$)|${NEEDS_TIDYING.source}`, "g");

/** Gives plain spaces and line feeds, and keeps every offset. Strings stay as they are, and so do spaces in comments. */
function tidy(text: string): string {
  if (!NEEDS_TIDYING.test(text)) return text;
  return text.replace(UNTIDY_OR_QUOTED, (found) => {
    if (found[0] === '"') return found;
    return found[0] === "/" || found === "\r" ? found.replace(LONE_RETURN, "\n") : " ".repeat(found.length);
  });
}

const COMMENT_OR_TOKEN = /\/\/.*|\/\*[^]*?\*\/|(\S)/g;

function isBlank({ text }: Excerpt): boolean {
  for (const [, token] of text.matchAll(COMMENT_OR_TOKEN)) if (token) return false;
  return true;
}

/** The warning for a document that has nothing to read, unless there is a problem to say why. */
export function emptinessOf({ root, blocks, problems }: Document): Problem | undefined {
  if (problems.length > 0 || !blocks.every(isBlank)) return undefined;
  const span = { source: root, start: 0, end: 0 };
  if (blocks.length > 0) {
    return problem("no-definitions", span, "This IDL defines nothing.", "Check that this is the file that you meant.");
  }
  const help =
    formatOfSource(root) === "markdown"
      ? "IDL is read from fenced blocks marked `webidl`."
      : "IDL is read from `<pre class=idl>` and `<xmp class=idl>`, outside examples and notes.";
  return problem("no-idl-found", span, "This document holds no IDL.", help);
}
