import type { Excerpt } from "../embedded/excerpt.js";
import { Lexer, type Token } from "../idl/lexer.js";
import { plainIdlOf } from "../input/prepare.js";
import { lastAtMost } from "../locate.js";
import type { Edit } from "../problem.js";
import { applyEdits } from "./apply.js";

export interface Range {
  readonly start: number;
  readonly end: number;
}

/** Tags that mark up a name or a type, unlike those of the block itself. */
const CLOSING_TAG = /<\/(?!(?:pre|xmp|script)\b|code>\s*<\/pre\b)[a-z][^<>]*>/iy;
const ENDS_IN_OPENING_TAG = /<(?!(?:pre|xmp|script|w?br)\b)[a-z][^<>]*>$/i;
const TAG = /<(\/?)(?!br\b|wbr\b)[a-z][^<>]*>/gi;
const SPACE = /\s*/y;

/** The tokens of a block of IDL, and edits to the file around them that leave its markup whole. */
export class Block {
  /** The text of the whole file, which all ranges and edits refer to. */
  readonly file: string;
  readonly #excerpt: Excerpt;
  readonly #tokens: Token[] = [];
  readonly #starts: number[];
  readonly #markup: readonly Range[];
  readonly #markupStarts: number[];

  constructor(excerpt: Excerpt) {
    this.#excerpt = excerpt;
    this.file = excerpt.origin.text;
    const lexer = new Lexer(plainIdlOf(excerpt, new Map()), []);
    do this.#tokens.push(lexer.next());
    while (this.#tokens.at(-1)!.type !== "eof");
    this.#starts = this.#tokens.map(({ start }) => excerpt.originOffset(start));
    this.#markup = excerpt.gaps().filter(({ start, end }) => this.file.slice(start, end).includes("<"));
    this.#markupStarts = this.#markup.map(({ start }) => start);
  }

  /** The token that starts at an offset of the file. */
  tokenAt(offset: number): Token | undefined {
    const token = this.#tokens[lastAtMost(this.#starts, offset)];
    const found = token.type === "eof" ? this.near(token, -1) : token;
    return this.#starts[found.index] === offset && found.type !== "eof" ? found : undefined;
  }

  /** Past either end, this is the end of the IDL. */
  near({ index }: Token, distance: number): Token {
    return this.#tokens[index + distance] ?? this.#tokens.at(-1)!;
  }

  rangeOf(first: Range, last: Range = first): Range {
    return this.#excerpt.originSpan({ source: this.#excerpt.origin, start: first.start, end: last.end });
  }

  #markupIn({ start, end }: Range): Range[] {
    const found: Range[] = [];
    for (let i = lastAtMost(this.#markupStarts, start); this.#markup[i]?.start < end; i++) {
      if (this.#markup[i].end > start) found.push(this.#markup[i]);
    }
    return found;
  }

  #afterClosingTag(offset: number): number | undefined {
    const [markup] = this.#markupIn({ start: offset, end: offset + 1 });
    CLOSING_TAG.lastIndex = offset;
    return markup && CLOSING_TAG.test(this.file) ? CLOSING_TAG.lastIndex : undefined;
  }

  #beforeOpeningTag(offset: number): number | undefined {
    const [markup] = this.#markupIn({ start: offset - 1, end: offset });
    const tag = markup && ENDS_IN_OPENING_TAG.exec(this.file.slice(markup.start, offset));
    return tag ? markup.start + tag.index : undefined;
  }

  /** Outside the token's tags, so that the text does not become part of a link or a definition. */
  insertAfter(token: Token, text: string): Edit {
    let { end } = this.rangeOf(token);
    for (let next; (next = this.#afterClosingTag(end));) end = next;
    return { start: end, end, text };
  }

  insertBefore(token: Token, text: string): Edit {
    let { start } = this.rangeOf(token);
    for (let next; (next = this.#beforeOpeningTag(start));) start = next;
    return { start, end: start, text };
  }

  /** Deletes a range of the file, all but its markup. */
  #delete(range: Range): Edit[] {
    const edits: Edit[] = [];
    let { start } = range;
    for (const markup of [...this.#markupIn(range), { start: range.end, end: range.end }]) {
      if (markup.start > start) edits.push({ start, end: markup.start, text: "" });
      start = markup.end;
    }
    return edits;
  }

  replace(token: Range, text: string): Edit[] {
    const [first, ...rest] = this.#delete(this.rangeOf(token));
    return [{ ...first, text }, ...rest];
  }

  /** Deletes tokens and the white space between them, or after the last one too. Comments stay. */
  erase(first: Token, last: Token, withSpaceAfter: boolean): Edit[] {
    const { text } = this.#excerpt;
    const followsWord = /[^\s[(]/.test(text[first.start - 1] ?? "");
    return this.#tokens.slice(first.index, last.index + 1).flatMap((token) => {
      SPACE.lastIndex = token.end;
      SPACE.test(text);
      const setsCommentOff = followsWord && text[SPACE.lastIndex] === "/";
      const takesSpace = (token !== last || withSpaceAfter) && SPACE.lastIndex < text.length && !setsCommentOff;
      const range = this.rangeOf(token);
      return this.#delete(takesSpace ? { ...range, end: this.#excerpt.originOffset(SPACE.lastIndex) } : range);
    });
  }

  /** The range of some tokens and of the elements around them, to move as a whole; none if an element reaches outside. */
  movableRange(first: Token, last: Token): Range | undefined {
    let { start, end }: { start?: number; end?: number } = this.rangeOf(first, last);
    let [unopened, unclosed] = [0, 0];
    for (const markup of this.#markupIn({ start, end })) {
      for (const [, slash] of this.file.slice(markup.start, markup.end).matchAll(TAG)) {
        if (!slash) unclosed++;
        else if (unclosed > 0) unclosed--;
        else unopened++;
      }
    }
    for (; unopened > 0 && start !== undefined; unopened--) start = this.#beforeOpeningTag(start);
    for (; unclosed > 0 && end !== undefined; unclosed--) end = this.#afterClosingTag(end);
    while (start !== undefined && end !== undefined) {
      const [before, after] = [this.#beforeOpeningTag(start), this.#afterClosingTag(end)];
      if (before === undefined || after === undefined) return { start, end };
      [start, end] = [before, after];
    }
    return undefined;
  }

  /** The text of a range of the file, with edits inside it made. */
  textOf({ start, end }: Range, edits: readonly Edit[] = []): string {
    const shifted = edits.map((edit) => ({ ...edit, start: edit.start - start, end: edit.end - start }));
    return applyEdits(this.file.slice(start, end), shifted);
  }
}
