import type { Source } from "../syntax.js";

export type Format = "idl" | "html" | "bikeshed" | "markdown";

const FORMATS = new Map<string, Format>([
  ["idl", "idl"],
  ["webidl", "idl"],
  ["widl", "idl"],
  ["html", "html"],
  ["htm", "html"],
  ["xhtml", "html"],
  ["bs", "bikeshed"],
  ["md", "markdown"],
  ["markdown", "markdown"],
]);

/** What a file's name says that it holds. `parse` judges a file of any other name by its text. */
export function formatOf(name: string): Format | undefined {
  return FORMATS.get(/\.([a-z]+)$/i.exec(name)?.[1].toLowerCase() ?? "");
}

/** Bikeshed sources are often named `.html`. */
const BIKESHED_METADATA = /<(?:pre|xmp) class=["']?metadata\b/;

/** IDL's comments and strings are matched only to pass over what they hold. */
const SIGN_OF_DOCUMENT =
  /\/\/.*|\/\*[^]*?(?:\*\/|$)|"[^"\n\r]*"|(```|~~~)[ \t]*(?:web-?|w)?idl\b|(<(?:!doctype\s|!--|\/[a-z]\w*>|(?:pre|xmp|script)\s+[\w-]+\s*=))/gi;

function formatOfText(text: string): Format {
  if (/^\s*</.test(text)) return "html";
  for (const [, fence, markup] of text.matchAll(SIGN_OF_DOCUMENT)) {
    if (fence) return "markdown";
    // Markdown is read for its HTML too, so it is the safer guess where a text could be either.
    if (markup) return /^[ \t>]*(?:```|~~~)/m.test(text) ? "markdown" : "html";
  }
  return "idl";
}

const formats = new WeakMap<Source, Format>();

/** What a source holds, by its name or else by its text. */
export function formatOfSource(source: Source): Format {
  let format = formats.get(source);
  if (format) return format;
  const named = formatOf(source.name);
  format = named ?? formatOfText(source.text);
  const mayBeBikeshed = format === "html" || (format === "markdown" && !named);
  if (mayBeBikeshed && BIKESHED_METADATA.test(source.text)) format = "bikeshed";
  formats.set(source, format);
  return format;
}
