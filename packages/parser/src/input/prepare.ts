import { problem } from "../codes.js";
import { Excerpt } from "../embedded/excerpt.js";
import { embeddedBlocks, formatOf } from "../embedded/index.js";
import type { Problem } from "../problem.js";
import type { Source } from "../syntax.js";
import { sizeLimitOf, tooLarge, tooMuchIdl } from "./size.js";

/** The pieces of plain IDL in a source. One that is not the source itself is a stand-in, and is added to `excerpts`. */
export function plainIdlOf(source: Source, excerpts: Map<Source, Excerpt>, problems: Problem[]): Source[] {
  const refusal =
    source.text.length > sizeLimitOf(source.name)
      ? tooLarge(source, "This file", sizeLimitOf(source.name))
      : wronglyDecoded(source);
  if (refusal) {
    problems.push(refusal);
    return [];
  }
  const blocks = embeddedBlocks(source);
  const excess = tooMuchIdl(source, blocks ?? [source]);
  if (excess) {
    problems.push(excess);
    return [];
  }
  if (!blocks && !NEEDS_TIDYING.test(source.text)) return [source];
  if (blocks?.length === 0) problems.push(noIdl(source));
  return (blocks ?? [new Excerpt(source).append(0, source.text.length)]).map((excerpt) => {
    const standIn = { name: source.name, text: tidy(excerpt.text) };
    excerpts.set(standIn, excerpt);
    return standIn;
  });
}

/** No-break and typographic spaces, as pasted from a page; byte-order marks, also read as Latin-1; DOS's end of file. */
const SPACE = String.raw`[\u00A0\u2000-\u200A\u202F\u205F\u3000\uFEFF]|^\xEF\xBB\xBF|\x1A$`;
const NEEDS_TIDYING = new RegExp(String.raw`${SPACE}|\r(?!\n)`);
const SPACE_OR_QUOTED = new RegExp(String.raw`"[^"\n]*"|//[^\n]*|/\*[^]*?(?:\*/|$)|${SPACE}`, "g");

/** Gives plain spaces and line feeds, and keeps every offset. Strings and comments stay as they are. */
function tidy(text: string): string {
  if (!NEEDS_TIDYING.test(text)) return text;
  return text
    .replace(/\r(?!\n)/g, "\n")
    .replace(SPACE_OR_QUOTED, (found) => (found[0] === '"' || found[0] === "/" ? found : " ".repeat(found.length)));
}

/** UTF-16 or binary data that somebody read as UTF-8, before it came here. */
function wronglyDecoded(source: Source): Problem | undefined {
  const opening = source.text.slice(0, 256);
  if (opening.split("\0").length - 1 <= Math.max(opening.length / 16, 1)) return undefined;
  const span = { source, start: 0, end: 0 };
  return /(?:[\t-~]\0){3}/.test(opening)
    ? problem(
        "wrong-encoding",
        span,
        "This text is UTF-16 that was decoded as if it were UTF-8.",
        "Decode it as UTF-16, or save the file as UTF-8.",
      )
    : problem(
        "wrong-encoding",
        span,
        "This is binary data, or text in an encoding that is not supported.",
        "Save the IDL as plain text, in UTF-8.",
      );
}

function noIdl(source: Source): Problem {
  const help =
    formatOf(source.name) === "markdown"
      ? "IDL is read from fenced blocks marked `webidl`."
      : "IDL is read from `<pre class=idl>` and `<xmp class=idl>`, outside examples and notes.";
  return problem("no-idl-found", { source, start: 0, end: 0 }, "This document holds no IDL.", help);
}
