import type * as Entities from "entities/decode";
import { limits } from "../limits.js";
import type { Source } from "../syntax.js";
import { Excerpt } from "./excerpt.js";
import { load } from "./load.js";
import { maskBikeshedCode, maskTypeBrackets } from "./masks.js";
import { OpenElements } from "./open-elements.js";
import { scanMarkup, type Markup } from "./tags.js";

const NOT_NORMATIVE = ["example", "illegal-example", "note", "informative", "non-normative", "exclude", "extract"];
/** What ReSpec and Bikeshed add inside a block when they publish it. */
const DECORATION = ["idlHeader", "dfn-panel", "respec-tests-details", "mdn-anno"];
const ENTITY = /&(?:#[Xx][\dA-Fa-f]+|#\d+|[A-Za-z][A-Za-z\d]*);?/g;
/** Bikeshed sources are often named `.html`. */
const BIKESHED_METADATA = /<(?:pre|xmp) class=["']?metadata\b/;

/** The normative IDL blocks of a specification, published or in source form. */
export function htmlBlocks(source: Source, isBikeshed: boolean): Excerpt[] {
  const text = isBikeshed || BIKESHED_METADATA.test(source.text) ? maskBikeshedCode(source.text) : source.text;
  const collector = new BlockCollector(source);
  scanMarkup(maskTypeBrackets(text), (markup) => collector.visit(markup));
  return collector.finish();
}

const attribute = ({ attributes }: Markup, wanted: string): string | undefined =>
  attributes.find(({ name }) => name === wanted)?.value;

class BlockCollector {
  readonly #source: Source;
  readonly #open = new OpenElements();
  readonly #blocks: Excerpt[] = [];
  #block: { excerpt: Excerpt; depth: number; isRaw: boolean } | undefined;
  /** The depth of the outermost element whose content is left out. */
  #hiddenFrom = Infinity;
  /** The name of the heading of the IDL index, until that section ends. */
  #indexHeading: string | undefined;
  #previous: Markup | undefined;

  constructor(source: Source) {
    this.#source = source;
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

  finish(): Excerpt[] {
    this.#takeText(this.#source.text.length);
    return this.#blocks.filter(({ text }) => text !== "");
  }

  #leaveClosed(): void {
    if (this.#open.depth < this.#hiddenFrom) this.#hiddenFrom = Infinity;
    if (this.#block && this.#open.depth < this.#block.depth) this.#block = undefined;
  }

  #enter(tag: Markup): void {
    const { name } = tag;
    const classes = attribute(tag, "class")?.split(/\s+/) ?? [];
    const isHeading = /^h[1-6]$/.test(name);
    if (isHeading && name <= (this.#indexHeading ?? name)) {
      this.#indexHeading = attribute(tag, "id") === "idl-index" ? name : undefined;
    }
    if (name === "br" && this.#hiddenFrom === Infinity) this.#block?.excerpt.append(tag.start, tag.end, "\n");

    const hides = !isHeading && this.#hides(tag, classes);
    const startsBlock = this.#startsBlock(tag, classes);
    if (!this.#open.open(name, hides || startsBlock)) return;
    if (hides) this.#hiddenFrom = Math.min(this.#hiddenFrom, this.#open.depth);
    if (startsBlock && this.#hiddenFrom === Infinity && !this.#indexHeading) {
      if (this.#blocks.at(-1)?.text === "") this.#blocks.pop();
      // One past the limit is enough for the refusal.
      if (this.#blocks.length > limits.blocks) return;
      this.#block = {
        excerpt: new Excerpt(this.#source),
        depth: this.#open.depth,
        isRaw: name === "xmp" || name === "script",
      };
      this.#blocks.push(this.#block.excerpt);
    }
  }

  #hides(tag: Markup, classes: readonly string[]): boolean {
    if (tag.name === "del" || tag.name === "template") return true;
    if (this.#block)
      return (
        ["aside", "button", "script", "style"].includes(tag.name) || DECORATION.some((name) => classes.includes(name))
      );
    if (["a", "b", "i", "em", "span", "strong", "dfn", "var"].includes(tag.name)) return false;
    const id = attribute(tag, "id");
    if (id === "idl-index" || id === "actual-idl-index" || attribute(tag, "data-no-idl") !== undefined) return true;
    return NOT_NORMATIVE.some((name) => classes.includes(name));
  }

  #startsBlock(tag: Markup, classes: readonly string[]): boolean {
    if (tag.name === "script") return attribute(tag, "type") === "idl" || classes.includes("idl");
    if (!classes.includes("idl")) return false;
    if (tag.name === "pre" || tag.name === "xmp") return true;
    // The HTML Standard's `<pre><code class=idl>`. Elsewhere that element is a link in prose or in a code sample.
    const previous = this.#previous;
    if (tag.name !== "code" || this.#block || previous?.kind !== "start" || previous.name !== "pre") return false;
    return this.#source.text.slice(previous.end, tag.start).trim() === "";
  }

  #takeText(end: number): void {
    if (!this.#block || this.#hiddenFrom !== Infinity) return;
    const { excerpt, isRaw } = this.#block;
    const start = this.#previous!.end;
    let copied = start;
    for (const entity of isRaw ? [] : this.#source.text.slice(start, end).matchAll(ENTITY)) {
      excerpt.append(copied, start + entity.index);
      copied = start + entity.index + entity[0].length;
      appendEntity(excerpt, start + entity.index, entity[0]);
    }
    excerpt.append(copied, end);
  }
}

let entities: typeof Entities | undefined;

function appendEntity(excerpt: Excerpt, start: number, written: string): void {
  entities ??= load<typeof Entities>("entities/decode");
  const decoded = entities.decodeHTML(written);
  const end = start + written.length;
  // Without its semicolon an entity can run into a name, as in `&ltNode`, and that name keeps its own place.
  const rest = written.endsWith(decoded.slice(1)) ? decoded.length - 1 : 0;
  excerpt.append(start, end - rest, decoded.slice(0, decoded.length - rest)).append(end - rest, end);
}
