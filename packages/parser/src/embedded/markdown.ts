// CommonMark's block structure, as far as it decides what is a fenced block. A library would do, but markdown-it takes
// quadratic time on a run of short quotations.
import { limits } from "../limits.js";
import type { Source } from "../syntax.js";
import { Excerpt } from "./excerpt.js";

/** A quotation, or a list item whose content is indented by so many columns. */
type Container = ">" | number;

const LIST_MARKER = /^(?:[-+*]|\d{1,9}[.)])(?=\s|$)/;
const FENCE = /^(?:`{3,}(?=[^`]*$)|~{3,})/;
const IDL_LANGUAGE = /^\s*(?:web-?idl|w?idl)(?![\w-])/i;
const RAW_HTML = /^<(?:!--|(?:pre|script|style|textarea)(?=[\s>]|$))/i;

/** One line, consumed from the left by columns. */
class Line {
  rest: string;
  /** Columns of white space before `rest` that no container has taken. */
  indent = 0;
  #column = 0;

  constructor(text: string) {
    this.rest = text;
    this.skip(0);
  }

  /** Passes a marker and the white space after it. */
  skip(length: number): void {
    const markerEnd = (this.#column += length);
    let index = length;
    for (; /[ \t\u00A0\uFEFF]/.test(this.rest[index] ?? ""); index++) {
      if (this.rest[index] === "\t") this.#column += 4 - (this.#column % 4);
      else if (this.rest[index] !== "\uFEFF") this.#column++;
    }
    this.indent = this.#column - markerEnd;
    this.rest = this.rest.slice(index);
  }

  continues(container: Container): boolean {
    if (container === ">") return this.#quote();
    if (this.indent < container) return this.rest === "";
    this.indent -= container;
    return true;
  }

  opens(): Container | undefined {
    if (this.#quote()) return ">";
    const marker = this.indent < 4 && LIST_MARKER.exec(this.rest);
    if (!marker) return undefined;
    const markerEnd = this.indent + marker[0].length;
    this.skip(marker[0].length);
    const gap = this.indent > 4 || this.rest === "" ? 1 : this.indent;
    this.indent -= gap;
    return markerEnd + gap;
  }

  #quote(): boolean {
    if (this.indent >= 4 || this.rest[0] !== ">") return false;
    this.skip(1);
    this.indent = Math.max(this.indent - 1, 0);
    return true;
  }
}

/** The fenced `webidl` blocks, also those inside lists and quotations. */
export function markdownBlocks(source: Source): Excerpt[] {
  const blocks: Excerpt[] = [];
  const containers: Container[] = [];
  let fence: { marker: string; excerpt?: Excerpt } | undefined;
  let rawHtmlEnd: RegExp | undefined;
  let inParagraph = false;

  for (const { 1: text, index } of source.text.matchAll(/([^\r\n]*)(?:\r\n?|\n|$)/g)) {
    const line = new Line(text);
    let depth = 0;
    while (depth < containers.length && line.continues(containers[depth])) depth++;
    if (depth < containers.length) fence = rawHtmlEnd = undefined;

    if (fence) {
      const end = index + text.length;
      if (line.indent < 4 && line.rest.startsWith(fence.marker) && /^(?:`+|~+)\s*$/.test(line.rest)) fence = undefined;
      else fence.excerpt?.append(end - line.rest.length, end + 1, `${line.rest}\n`);
      continue;
    }
    if (!rawHtmlEnd) {
      for (let opened; depth < limits.nesting && (opened = line.opens());) containers.splice(depth++, Infinity, opened);
      const marker = line.indent < 4 ? FENCE.exec(line.rest)?.[0] : undefined;
      if (marker) {
        fence = {
          marker,
          excerpt: IDL_LANGUAGE.test(line.rest.slice(marker.length)) ? new Excerpt(source) : undefined,
        };
        if (blocks.at(-1)?.text === "") blocks.pop();
        // One past the limit is enough for the refusal.
        if (blocks.length > limits.blocks) break;
        if (fence.excerpt) blocks.push(fence.excerpt);
      } else if (line.indent < 4 && RAW_HTML.test(line.rest)) {
        rawHtmlEnd = line.rest[1] === "!" ? /-->/ : /<\/(?:pre|script|style|textarea)>/i;
      }
      const isText: boolean = line.rest !== "" && line.rest[0] !== "#" && !fence && !rawHtmlEnd;
      // A paragraph may go on without its containers' markers.
      if (!(isText && inParagraph)) containers.length = depth;
      inParagraph = isText;
    }
    if (rawHtmlEnd?.test(line.rest)) rawHtmlEnd = undefined;
  }
  return blocks.filter(({ text }) => text !== "");
}
