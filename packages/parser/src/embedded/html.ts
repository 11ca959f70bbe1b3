import { limits } from "../limits.js";
import type { Source } from "../syntax.js";
import { appendText } from "./entities.js";
import { Excerpt } from "./excerpt.js";
import { bikeshedInclude, bikeshedReading, respecInclude } from "./include-markup.js";
import { markdownBlocks } from "./markdown.js";
import { maskTypeBrackets } from "./masks.js";
import { OpenElements } from "./open-elements.js";
import { isInclude, type Part, type Reading } from "./parts.js";
import { attributeOf, scanMarkup, type Markup } from "./tags.js";

const IDL = ["idl", "webidl", "widl", "idl-code"];
const NOT_NORMATIVE = ["example", "illegal-example", "note", "informative", "non-normative", "exclude", "extract"];
/** What ReSpec and Bikeshed add inside a block when they publish it. */
const DECORATION = ["idlHeader", "dfn-panel", "respec-tests-details", "mdn-anno"];
const HOLDS_RAW_TEXT = ["xmp", "script", "style", "textarea"];

/** The normative IDL blocks and the includes of a specification. `masked` is its text, with code samples hidden. */
export function htmlParts(source: Source, masked: string, reading: Reading): Part[] {
  const collector = new PartCollector(source, reading);
  scanMarkup(maskTypeBrackets(masked), (markup) => collector.visit(markup));
  return collector.finish();
}

class PartCollector {
  readonly #source: Source;
  readonly #reading: Reading;
  readonly #open = new OpenElements();
  readonly #parts: Part[] = [];
  #block: { excerpt: Excerpt; depth: number; isRaw: boolean } | undefined;
  /** A Bikeshed include, whose path is in the text that follows. */
  #include: { tag: Markup; reading: Reading } | undefined;
  /** The depth of the outermost element whose content is left out. */
  #hiddenFrom = Infinity;
  /** The depth of the outermost element whose text is Markdown. */
  #markdownFrom: number;
  /** The name of the heading of the IDL index, until that section ends. */
  #indexHeading: string | undefined;
  #previous: Markup = { kind: "comment", name: "", attributes: [], start: 0, end: 0 };

  constructor(source: Source, reading: Reading) {
    this.#source = source;
    this.#reading = reading;
    this.#markdownFrom = reading === "respec-markdown" ? 0 : Infinity;
    if (reading === "escaped-idl") this.#startBlock(false);
  }

  visit(markup: Markup): void {
    this.#takeText(markup.start);
    if (markup.kind === "start") {
      this.#open.closeImplied(markup.name);
      this.#leaveClosed();
      this.#enter(markup);
    } else if (markup.kind === "end") {
      this.#open.close(markup.name);
      this.#leaveClosed();
    }
    this.#previous = markup;
  }

  finish(): Part[] {
    this.#takeText(this.#source.text.length);
    return this.#parts.filter((part) => isInclude(part) || part.text !== "");
  }

  get #isNormative(): boolean {
    return this.#hiddenFrom === Infinity && !this.#indexHeading;
  }

  #add(part: Part | undefined): void {
    const last = this.#parts.at(-1);
    if (last && !isInclude(last) && last.text === "" && last !== this.#block?.excerpt) this.#parts.pop();
    // One past the limit is enough for the refusal.
    if (part && this.#parts.length <= limits.blocks) this.#parts.push(part);
  }

  #startBlock(isRaw: boolean): void {
    const excerpt = new Excerpt(this.#source);
    this.#add(excerpt);
    this.#block = { excerpt, depth: this.#open.depth, isRaw };
  }

  #leaveClosed(): void {
    const { depth } = this.#open;
    if (depth < this.#hiddenFrom) this.#hiddenFrom = Infinity;
    if (depth < this.#markdownFrom) this.#markdownFrom = Infinity;
    if (this.#block && depth < this.#block.depth) this.#block = undefined;
  }

  #enter(tag: Markup): void {
    const { name } = tag;
    const classes = attributeOf(tag, "class")?.split(/\s+/) ?? [];
    const isHeading = /^h[1-6]$/.test(name);
    if (isHeading && name <= (this.#indexHeading ?? name)) {
      this.#indexHeading = attributeOf(tag, "id") === "idl-index" ? name : undefined;
    }
    if (name === "br" && this.#hiddenFrom === Infinity) this.#block?.excerpt.append(tag.start, tag.end, "\n");

    const hides = !isHeading && this.#hides(tag, classes);
    const startsBlock = this.#startsBlock(tag, classes);
    const startsMarkdown = attributeOf(tag, "data-format") === "markdown";
    const isOpen = this.#open.open(name, hides || startsBlock || startsMarkdown);
    if (isOpen && hides) this.#hiddenFrom = Math.min(this.#hiddenFrom, this.#open.depth);
    if (isOpen && startsMarkdown) this.#markdownFrom = Math.min(this.#markdownFrom, this.#open.depth);
    if (hides || !this.#isNormative) return;

    const pageReading = this.#markdownFrom === Infinity ? this.#reading : "respec-markdown";
    const include = respecInclude(this.#source, tag, startsBlock || this.#block ? "escaped-idl" : pageReading);
    const reading = bikeshedReading(tag, classes);
    if (include) this.#add(include);
    else if (reading) this.#include = { tag, reading: this.#block ? "escaped-idl" : reading };
    else if (startsBlock) this.#startBlock(name === "xmp" || name === "script");
  }

  #hides(tag: Markup, classes: readonly string[]): boolean {
    if (tag.name === "del" || tag.name === "template") return true;
    if (this.#block)
      return (
        ["aside", "button", "script", "style"].includes(tag.name) || DECORATION.some((name) => classes.includes(name))
      );
    if (["a", "b", "i", "em", "span", "strong", "dfn", "var"].includes(tag.name)) return false;
    const id = attributeOf(tag, "id");
    if (id === "idl-index" || id === "actual-idl-index" || attributeOf(tag, "data-no-idl") !== undefined) return true;
    return NOT_NORMATIVE.some((name) => classes.includes(name));
  }

  #startsBlock(tag: Markup, classes: readonly string[]): boolean {
    const isMarked = classes.some((name) => IDL.includes(name));
    if (tag.name === "script") return isMarked || attributeOf(tag, "type") === "idl";
    if (!isMarked) return false;
    if (tag.name === "pre" || tag.name === "xmp") return true;
    // The HTML Standard's `<pre><code class=idl>`. Elsewhere that element is a link in prose or in a code sample.
    const previous = this.#previous;
    if (tag.name !== "code" || this.#block || previous.kind !== "start" || previous.name !== "pre") return false;
    return this.#source.text.slice(previous.end, tag.start).trim() === "";
  }

  #takeText(end: number): void {
    const { end: start, kind, name } = this.#previous;
    if (this.#include) {
      this.#add(bikeshedInclude(this.#source, this.#include.tag, end, this.#include.reading));
      this.#include = undefined;
    } else if (this.#block) {
      if (this.#hiddenFrom !== Infinity) return;
      if (this.#block.isRaw) this.#block.excerpt.append(start, end);
      else appendText(this.#block.excerpt, start, end);
    } else if (this.#markdownFrom !== Infinity && this.#isNormative && this.#reading !== "markdown") {
      const isCode = this.#open.has("pre") || (kind === "start" && HOLDS_RAW_TEXT.includes(name));
      if (!isCode) for (const block of markdownBlocks(this.#source, { start, end })) this.#add(block);
    }
  }
}
