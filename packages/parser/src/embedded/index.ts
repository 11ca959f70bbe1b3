import type { Source } from "../syntax.js";
import { Excerpt } from "./excerpt.js";
import { formatOf } from "./format.js";
import { htmlParts } from "./html.js";
import { markdownBlocks } from "./markdown.js";
import { maskCode, maskFences } from "./masks.js";
import { isBlock, type Part, type Reading } from "./parts.js";

const HTML_PART = /<(?:pre|xmp|script)\b|\sdata-include\b/i;
const MARKDOWN_FORMAT = /\bformat["']?\s*:\s*["'`]markdown\b/;

const LOADS_RESPEC = /\bsrc\s*=\s*["']?[^\s"'>]{0,200}respec/;

/** A page that loads ReSpec and has its config elsewhere may be Markdown too, and fences mean nothing otherwise. */
function isReSpecMarkdown(text: string): boolean {
  return MARKDOWN_FORMAT.test(text) || (LOADS_RESPEC.test(text) && !/\brespecConfig\s*=/.test(text));
}

const startOf = (part: Part): number => (isBlock(part) ? part.originOffset(0) : part.span.start);

function markdownParts(source: Source): Part[] {
  const { text } = source;
  const blocks = markdownBlocks(source);
  const masked = HTML_PART.test(text) ? maskCode(maskFences(text, "markdown")) : "";
  if (!HTML_PART.test(masked)) return blocks;
  return [...blocks, ...htmlParts(source, masked, "markdown")].sort((a, b) => startOf(a) - startOf(b));
}

/** The blocks of IDL in a source, and the files that it includes. */
export function partsOf(source: Source, reading: Reading): Part[] {
  const { text } = source;
  if (reading === "idl") return [new Excerpt(source).append(0, text.length)];
  if (reading === "escaped-idl") return htmlParts(source, text, reading);
  if (reading === "markdown") return markdownParts(source);
  const actual = reading === "html" && isReSpecMarkdown(text) ? "respec-markdown" : reading;
  const hasFences = actual !== "html" || /\sdata-format\s*=\s*["']?markdown/.test(text);
  const masked = hasFences ? maskFences(text, "page") : text;
  // A browser parses a ReSpec page before any Markdown is read, so backticks there hide nothing.
  const hasSpans = actual === "bikeshed" || formatOf(source.name) === "markdown";
  return htmlParts(source, hasSpans ? maskCode(masked) : masked, actual);
}
