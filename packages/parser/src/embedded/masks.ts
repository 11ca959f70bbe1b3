// Specifications are not quite HTML. Each mask hides from the tokenizer a `<` that starts no tag, and moves no offset.
import { typeKeywords } from "../keywords.js";
import { fencesIn } from "./markdown.js";

const hide = (text: string): string => text.replaceAll("<", " ");

const TYPE_BRACKET = new RegExp(
  String.raw`\b(?:sequence|record|Promise|FrozenArray|ObservableArray|async_sequence|iterable|async_iterable|maplike|setlike)` +
    String.raw`<(?=[A-Z]|(?:void|${[...typeKeywords].join("|")})\b)`,
  "g",
);

/** Authors write `Promise<Response>` in a `<pre>` without escaping it. */
export function maskTypeBrackets(html: string): string {
  return html.replace(TYPE_BRACKET, hide);
}

const CODE_SPAN_OR_PRODUCTION = /``[^`\n\r]+``|`[^`\n\r]+`|<<[^<>\s]+>>/g;

/** Markdown's `code spans` and Bikeshed's <<productions>> hold text, even where it reads `<script>`. */
export function maskCode(text: string): string {
  return text.replace(CODE_SPAN_OR_PRODUCTION, hide);
}

/** A page's fences pair up whatever elements lie between them, and one that is not closed before the next is no fence. */
function* pairedFences(page: string): Generator<{ start: number; end: number }> {
  let opening: RegExpExecArray | undefined;
  for (const fence of page.matchAll(/^[ \t>]*(?:(?:[-+*]|\d{1,9}[.)])[ \t]+)?(`{3,}|~{3,}(?!~))([^`\n\r]*)$/gm)) {
    if (opening && !fence[1].startsWith(opening[1])) continue;
    if (opening && fence[2].trim() === "") {
      yield { start: opening.index, end: fence.index };
      opening = undefined;
    } else opening = fence;
  }
}

/** So does fenced code. */
export function maskFences(text: string, within: "page" | "markdown"): string {
  let masked = "";
  let copied = 0;
  for (const { start, end } of within === "page" ? pairedFences(text) : fencesIn(text, "commonmark")) {
    masked += text.slice(copied, start) + hide(text.slice(start, end));
    copied = end;
  }
  return masked + text.slice(copied);
}
