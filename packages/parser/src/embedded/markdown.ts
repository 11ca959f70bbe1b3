// CommonMark's block structure, as far as it decides what is a fenced block. A library would do, but markdown-it takes
// quadratic time on a run of short quotations.
import { limits } from "../limits.js";
import type { Source } from "../syntax.js";
import { appendText } from "./entities.js";
import { Excerpt } from "./excerpt.js";
import type { Part } from "./parts.js";
import { unclosed } from "./unclosed.js";

/** A quotation, or a list item whose content is indented by so many columns. */
type Container = ">" | number;

/** In a page, Markdown is indented along with the elements around it, so indentation makes no code. */
type Style = "commonmark" | "loose";

interface Fence {
  readonly start: number;
  end: number;
  /** For a block of IDL, where each line's content starts and ends. */
  readonly lines?: [start: number, end: number][];
  /** Whether a block of IDL starts inside it, with a marker that could not be closed there. */
  hidesIdl?: boolean;
}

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
  readonly #style: Style;

  constructor(text: string, style: Style) {
    this.rest = text;
    this.#style = style;
    this.skip(0);
  }

  get isIndentedCode(): boolean {
    return this.indent >= 4 && this.#style === "commonmark";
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
    const marker = !this.isIndentedCode && LIST_MARKER.exec(this.rest);
    if (!marker) return undefined;
    const markerEnd = this.indent + marker[0].length;
    this.skip(marker[0].length);
    const gap = this.indent > 4 || this.rest === "" ? 1 : this.indent;
    this.indent -= gap;
    return markerEnd + gap;
  }

  #quote(): boolean {
    if (this.isIndentedCode || this.rest[0] !== ">") return false;
    this.skip(1);
    this.indent = Math.max(this.indent - 1, 0);
    return true;
  }
}

/** The fenced blocks of a text, also those inside lists and quotations. Each is given once it has ended. */
export function* fencesIn(markdown: string, style: Style): Generator<Fence> {
  const containers: Container[] = [];
  let fence: (Fence & { readonly marker: string }) | undefined;
  let rawHtmlEnd: RegExp | undefined;
  let inParagraph = false;

  for (const { 1: text, index } of markdown.matchAll(/([^\r\n]*)(?:\r\n?|\n|$)/g)) {
    const line = new Line(text, style);
    const end = index + text.length;
    let depth = 0;
    while (depth < containers.length && line.continues(containers[depth])) depth++;
    if (depth < containers.length) {
      if (fence) yield fence;
      fence = rawHtmlEnd = undefined;
    }

    if (fence) {
      fence.end = end;
      if (!line.isIndentedCode && line.rest.startsWith(fence.marker) && /^(?:`+|~+)\s*$/.test(line.rest)) {
        yield fence;
        fence = undefined;
      } else if (fence.lines) fence.lines.push([end - line.rest.length, end]);
      else if (!line.isIndentedCode && line.rest.startsWith(fence.marker)) {
        fence.hidesIdl ||= IDL_LANGUAGE.test(line.rest.replace(FENCE, ""));
      }
      continue;
    }
    if (!rawHtmlEnd) {
      for (let opened; depth < limits.nesting && (opened = line.opens());) containers.splice(depth++, Infinity, opened);
      const marker = line.isIndentedCode ? undefined : FENCE.exec(line.rest)?.[0];
      if (marker) {
        const lines = IDL_LANGUAGE.test(line.rest.slice(marker.length)) ? [] : undefined;
        fence = { marker, start: end - line.rest.length, end, lines };
      } else if (!line.isIndentedCode && RAW_HTML.test(line.rest)) {
        rawHtmlEnd = line.rest[1] === "!" ? /-->/ : /<\/(?:pre|script|style|textarea)>/i;
      }
      const isText: boolean = line.rest !== "" && line.rest[0] !== "#" && !fence && !rawHtmlEnd;
      // A paragraph may go on without its containers' markers.
      if (!(isText && inParagraph)) containers.length = depth;
      inParagraph = isText;
    }
    if (rawHtmlEnd?.test(line.rest)) rawHtmlEnd = undefined;
  }
  if (fence) yield fence;
}

/** The fenced `webidl` blocks of a Markdown file, or of the text between two offsets of a page. */
export function markdownBlocks(source: Source, inPage?: { readonly start: number; readonly end: number }): Part[] {
  const { start: offset, end: last } = inPage ?? { start: 0, end: source.text.length };
  const blocks: Part[] = [];
  for (const fence of fencesIn(source.text.slice(offset, last), inPage ? "loose" : "commonmark")) {
    const { lines, hidesIdl } = fence;
    if (hidesIdl)
      blocks.push(unclosed(source, { start: offset + fence.start, end: offset + fence.start + 3 }, "the fence"));
    if (!lines?.length) continue;
    const excerpt = new Excerpt(source);
    for (const [start, end] of lines) {
      if (inPage) appendText(excerpt, offset + start, offset + end);
      else excerpt.append(start, end);
      excerpt.append(offset + end, offset + end + 1, "\n");
    }
    // One past the limit is enough for the refusal.
    if (blocks.push(excerpt) > limits.blocks) break;
  }
  return blocks;
}
