// Specifications are not quite HTML. Each mask hides from the tokenizer a `<` that starts no tag, and moves no offset.
import { typeKeywords } from "../keywords.js";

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

/** Bikeshed's fenced code, `code spans` and <<productions>> hold text, even where it reads `<script>`. */
export function maskBikeshedCode(text: string): string {
  let masked = "";
  let copied = 0;
  let opening: RegExpExecArray | undefined;
  for (const fence of text.matchAll(/^[ \t]*(`{3,}|~{3,}(?!~))([^`\n\r]*)$/gm)) {
    if (!opening) {
      opening = fence;
    } else if (fence[1].startsWith(opening[1]) && fence[2].trim() === "") {
      masked += text.slice(copied, opening.index) + hide(text.slice(opening.index, fence.index));
      copied = fence.index;
      opening = undefined;
    }
  }
  return (masked + text.slice(copied)).replace(CODE_SPAN_OR_PRODUCTION, hide);
}
