// Markup that is left open takes in what follows it, and IDL there would go unchecked without a word.
import { problem } from "../codes.js";
import type { Problem } from "../problem.js";
import type { Source } from "../syntax.js";
import type { Markup } from "./tags.js";

const START_OF_IDL =
  /<(?:pre|xmp|code|script)\s[^<>]{0,500}?\b(?:class|type)\s*=[^<>]{0,200}?\b(?:(?:web|w)?idl|include)\b|<\w[^<>]{0,500}?\sdata-include\s*=/i;

/** Unlike a script, a `<textarea>` or an `<xmp>`, these never show markup on purpose. */
const SHOWS_NO_MARKUP = ["title", "style", "iframe", "noembed", "noframes"];

export function unclosed(source: Source, { start, end }: Pick<Markup, "start" | "end">, what: string): Problem {
  const message = `IDL after this was not read: ${what} is not closed.`;
  return problem("unread-idl", { source, start, end }, message, "Close it before the IDL.");
}

/** A tag or a comment that has run on into IDL. `html` is the text that the tokenizer saw. */
export function runawayMarkup(source: Source, html: string, markup: Markup, isInBlock: boolean): Problem | undefined {
  const { kind, name, attributes, start, end } = markup;
  if (isInBlock && attributes.some((attribute) => attribute.name.includes(";"))) {
    const message = "IDL after this was not read: the `<` starts a tag.";
    return problem("unread-idl", { source, start, end: start + 1 }, message, "Write it as `&lt;`.");
  }
  const text = html.slice(start + 1, end);
  // A comment that is left open ends where the next one does.
  const isWhole = kind === "comment" ? /--!?>$/.test(text) && !text.includes("<!--") : !text.includes("<");
  if (isWhole || !START_OF_IDL.test(text)) return undefined;
  const what = kind === "comment" ? "the comment" : "the tag, or a quotation in it,";
  return unclosed(source, { start, end: start + name.length + 1 }, what);
}

/** The tokenizer takes a tag for text only inside raw text, or where the page ends before the tag around it does. */
export function runawayText(source: Source, html: string, before: Markup, end: number): Problem | undefined {
  const text = html.slice(before.end, end);
  const first = text.search(/<\/?[a-z]/i);
  if (first < 0 || !START_OF_IDL.test(text)) return undefined;
  const { name } = before;
  if (!before.startsRawText) {
    const start = before.end + first;
    return unclosed(source, { start, end: start + 1 }, "the tag, or a quotation in it,");
  }
  // An `<xmp>` cannot hold the end tag of another.
  const isRunaway = end === html.length || SHOWS_NO_MARKUP.includes(name) || (name === "xmp" && /<xmp\b/i.test(text));
  return isRunaway ? unclosed(source, before, `\`<${name}>\``) : undefined;
}
