import { limits } from "../limits.js";
import type { Source } from "../syntax.js";
import { appendText } from "./entities.js";
import { Excerpt } from "./excerpt.js";
import { bikeshedInclude, bikeshedReading, respecInclude } from "./include-markup.js";
import { markdownBlocks } from "./markdown.js";
import { maskTypeBrackets } from "./masks.js";
import { needsEndTag, OpenElements } from "./open-elements.js";
import { isBlock, type Part, type Reading } from "./parts.js";
import { attributeOf, scanMarkup, type Markup } from "./tags.js";
import { runawayMarkup, runawayText, unclosed } from "./unclosed.js";

const IDL = ["idl", "webidl", "widl", "idl-code"];
const NOT_NORMATIVE = ["example", "illegal-example", "note", "informative", "non-normative", "exclude", "extract"];
/** What ReSpec and Bikeshed add inside a block when they publish it. */
const DECORATION = ["idlHeader", "dfn-panel", "respec-tests-details", "mdn-anno"];

/** The normative IDL blocks and the includes of a specification. `masked` is its text, with code samples hidden. */
export function htmlParts(source: Source, masked: string, reading: Reading): Part[] {
  const html = maskTypeBrackets(masked);
  const collector = new PartCollector(source, html, reading);
  scanMarkup(html, (markup) => collector.visit(markup));
  return collector.finish();
}

/** An open element whose content is left out. */
interface Hider {
  readonly tag: Markup;
  readonly depth: number;
  /** Whether it has IDL that nothing inside it leaves out too. */
  holdsIdl: boolean;
}

class PartCollector {
  readonly #source: Source;
  readonly #html: string;
  readonly #reading: Reading;
  readonly #open = new OpenElements();
  readonly #parts: Part[] = [];
  #block: { excerpt: Excerpt; depth: number; isRaw: boolean } | undefined;
  /** A Bikeshed include, whose path is in the text that follows. */
  #include: { tag: Markup; reading: Reading } | undefined;
  /** From the outermost. */
  readonly #hiders: Hider[] = [];
  /** The depth of the outermost element whose text is Markdown. */
  #markdownFrom: number;
  /** The name of the heading of the IDL index, until that section ends. */
  #indexHeading: string | undefined;
  #previous: Markup = { kind: "comment", name: "", attributes: [], start: 0, end: 0 };

  constructor(source: Source, html: string, reading: Reading) {
    this.#source = source;
    this.#html = html;
    this.#reading = reading;
    this.#markdownFrom = reading === "respec-markdown" ? 0 : Infinity;
    if (reading === "escaped-idl") this.#startBlock(false);
  }

  visit(markup: Markup): void {
    if (markup.kind !== "comment") this.#endInclude(markup.start);
    this.#takeText(markup.start);
    if (this.#isNormative) this.#add(runawayMarkup(this.#source, this.#html, markup, this.#block !== undefined));
    if (markup.kind === "start") {
      this.#open.closeImplied(markup.name);
      this.#leaveClosed();
      this.#enter(markup);
    } else if (markup.kind === "end") {
      this.#open.close(markup.name);
      this.#leaveClosed(this.#open.depth + 1);
    }
    this.#previous = markup;
  }

  finish(): Part[] {
    this.#endInclude(this.#html.length);
    this.#takeText(this.#html.length);
    this.#leaveHiders(0);
    return this.#parts.filter((part) => !isBlock(part) || part.text !== "");
  }

  get #isNormative(): boolean {
    return this.#hiders.length === 0 && !this.#indexHeading;
  }

  #add(part: Part | undefined): void {
    if (!part) return;
    const last = this.#parts.at(-1);
    if (last && isBlock(last) && last.text === "" && last !== this.#block?.excerpt) this.#parts.pop();
    // One past the limit is enough for the refusal.
    if (this.#parts.length <= limits.blocks) this.#parts.push(part);
  }

  #startBlock(isRaw: boolean): void {
    const excerpt = new Excerpt(this.#source);
    this.#add(excerpt);
    this.#block = { excerpt, depth: this.#open.depth, isRaw };
  }

  /** `ended` is the depth of the element whose own end tag this is. */
  #leaveHiders(depth: number, ended?: number): void {
    while (this.#hiders.length > 0 && this.#hiders.at(-1)!.depth > depth) {
      const { tag, holdsIdl, depth: own } = this.#hiders.pop()!;
      if (!holdsIdl || own === ended || !needsEndTag(tag.name)) continue;
      if (this.#hiders.length > 0) this.#hiders.at(-1)!.holdsIdl = true;
      else this.#add(unclosed(this.#source, tag, `\`<${tag.name}>\``));
    }
  }

  #leaveClosed(ended?: number): void {
    const { depth } = this.#open;
    this.#leaveHiders(depth, ended);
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
    if (name === "br" && this.#hiders.length === 0) this.#block?.excerpt.append(tag.start, tag.end, "\n");

    const hides = !isHeading && this.#hides(tag, classes);
    const startsBlock = this.#startsBlock(tag, classes);
    const startsMarkdown = attributeOf(tag, "data-format") === "markdown";
    // `<path class=note />` is empty in SVG and XHTML.
    const isEmpty = tag.isSelfClosing && !startsBlock;
    const isOpen = !isEmpty && this.#open.open(name, hides || startsBlock || startsMarkdown);
    if (isOpen && hides) this.#hiders.push({ tag, depth: this.#open.depth, holdsIdl: false });
    if (isOpen && startsMarkdown) this.#markdownFrom = Math.min(this.#markdownFrom, this.#open.depth);
    if (hides || this.#indexHeading) return;

    const pageReading = this.#markdownFrom === Infinity ? this.#reading : "respec-markdown";
    const include = respecInclude(this.#source, tag, startsBlock || this.#block ? "escaped-idl" : pageReading);
    const reading = bikeshedReading(tag, classes);
    const hider = this.#hiders.at(-1);
    if (hider) hider.holdsIdl ||= startsBlock || include !== undefined || reading !== undefined;
    else if (include) this.#add(include);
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

  #endInclude(end: number): void {
    if (!this.#include) return;
    this.#add(bikeshedInclude(this.#source, this.#include.tag, end, this.#include.reading));
    this.#include = undefined;
    this.#previous = { ...this.#previous, end };
  }

  #takeText(end: number): void {
    if (this.#include || this.#indexHeading) return;
    const { end: start, startsRawText } = this.#previous;
    const hider = this.#hiders.at(-1);
    if (this.#block) {
      if (hider) hider.holdsIdl ||= this.#html.slice(start, end).includes(";");
      else if (this.#block.isRaw) this.#block.excerpt.append(start, end);
      else appendText(this.#block.excerpt, start, end);
      return;
    }
    // An example that is itself raw text can run on too.
    if (this.#hiders.length === 0 || this.#hiders[0].tag === this.#previous) {
      this.#add(runawayText(this.#source, this.#html, this.#previous, end));
    }
    const isCode = this.#open.has("pre") || startsRawText;
    if (this.#markdownFrom === Infinity || this.#reading === "markdown" || isCode) return;
    for (const part of markdownBlocks(this.#source, { start, end })) {
      if (hider) hider.holdsIdl = true;
      else this.#add(part);
    }
  }
}
