import type * as Parse5 from "parse5";
import { load } from "./load.js";

/** Markup between two offsets. Whatever lies between two of these is text. */
export interface Markup {
  readonly kind: "start" | "end" | "comment";
  readonly name: string;
  readonly attributes: readonly { readonly name: string; readonly value: string }[];
  readonly start: number;
  readonly end: number;
  readonly isSelfClosing?: boolean;
  /** Whether all is text from here to the element's end tag. */
  readonly startsRawText?: boolean;
}

export const attributeOf = ({ attributes }: Markup, wanted: string): string | undefined =>
  attributes.find(({ name }) => name === wanted)?.value;

const TEXT_MODES = new Map<string, keyof typeof Parse5.TokenizerMode>([
  ...["xmp", "style", "iframe", "noembed", "noframes"].map((name) => [name, "RAWTEXT"] as const),
  ["script", "SCRIPT_DATA"],
  ["title", "RCDATA"],
  ["textarea", "RCDATA"],
]);
const CHUNK = 1 << 20;
const LONGEST_VALUE = 4096;
const MOST_ATTRIBUTES = 64;

/**
 * Runs parse5's tokenizer over a page. Its tree builder is left out: it takes quadratic time on deep pages, and a tree
 * of the HTML Standard needs hundreds of megabytes.
 */
export function scanMarkup(html: string, visit: (markup: Markup) => void): void {
  const { Tokenizer, TokenizerMode } = load<typeof Parse5>("parse5");

  /** Keeps nothing that grows with the input: text is cut from the source by offset instead. */
  class LeanTokenizer extends Tokenizer {
    protected override _appendCharToCurrentCharacterToken(): void {}

    protected override _leaveAttrName(): void {
      // The search for duplicates is quadratic.
      if ((this.currentToken as Parse5.Token.TagToken).attrs.length < MOST_ATTRIBUTES) super._leaveAttrName();
    }

    trimUnfinishedToken(): void {
      for (const holder of [this.currentToken, this.currentAttr]) {
        for (const [key, value] of Object.entries(holder ?? {})) {
          if (typeof value === "string") Object.assign(holder!, { [key]: value.slice(0, LONGEST_VALUE) });
        }
      }
    }
  }

  function emit(kind: Markup["kind"], token: Parse5.Token.Token, startsRawText = false): void {
    const { startOffset, endOffset } = token.location!;
    const [name, attributes] = "tagName" in token ? [token.tagName, token.attrs] : ["", []];
    const isSelfClosing = "selfClosing" in token && token.selfClosing;
    const end = Math.min(endOffset, html.length);
    visit({ kind, name, attributes, start: startOffset, end, isSelfClosing, startsRawText });
  }

  const ignore = (): void => {};
  const tokenizer: LeanTokenizer = new LeanTokenizer(
    { sourceCodeLocationInfo: true },
    {
      onStartTag(token) {
        // The tree builder's part in tokenizing. `<script/>` and `<title/>` are empty in XHTML and SVG.
        const mode = token.selfClosing ? undefined : TEXT_MODES.get(token.tagName);
        emit("start", token, mode !== undefined);
        if (mode) tokenizer.state = TokenizerMode[mode];
      },
      onEndTag: (token) => emit("end", token),
      onComment: (token) => emit("comment", token),
      onDoctype: (token) => emit("comment", token),
      onEof: ignore,
      onCharacter: ignore,
      onNullCharacter: ignore,
      onWhitespaceCharacter: ignore,
    },
  );
  for (let start = 0; start < html.length; start += CHUNK) {
    tokenizer.write(html.slice(start, start + CHUNK), start + CHUNK >= html.length);
    tokenizer.trimUnfinishedToken();
  }
}
