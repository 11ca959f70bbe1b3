import type { Source, Span } from "../syntax.js";
import { lastAtMost } from "../locate.js";

const EDGE = 1000;

/** Text put together from pieces of a source, which remembers where each came from. */
export class Excerpt {
  text = "";
  readonly origin: Source;
  readonly #starts: number[] = [];
  readonly #originStarts: number[] = [];
  readonly #originEnds: number[] = [];

  constructor(origin: Source) {
    this.origin = origin;
  }

  /** Adds the origin's text between two offsets, or what that text stands for. */
  append(start: number, end: number, text = this.origin.text.slice(start, end)): this {
    if (text === "") return this;
    this.#starts.push(this.text.length);
    this.#originStarts.push(start);
    this.#originEnds.push(end);
    this.text += text;
    return this;
  }

  originOffset(offset: number): number {
    const piece = lastAtMost(this.#starts, offset);
    return Math.min(this.#originStarts[piece] + offset - this.#starts[piece], this.#originEnds[piece]);
  }

  #originEnd(end: number): number {
    const piece = lastAtMost(this.#starts, end - 1);
    const endsPiece = end === (this.#starts[piece + 1] ?? this.text.length);
    return endsPiece ? this.#originEnds[piece] : this.originOffset(end);
  }

  /** What the origin has before, between and after the pieces, such as tags. The outer two reach only a short way. */
  gaps(): { start: number; end: number }[] {
    const starts = [Math.max(this.#originStarts[0] - EDGE, 0), ...this.#originEnds];
    const ends = [...this.#originStarts, this.#originEnds.at(-1)! + EDGE];
    return starts.map((start, index) => ({ start, end: ends[index] })).filter(({ start, end }) => start < end);
  }

  originSpan({ start, end }: Span): Span {
    const originStart = this.originOffset(start);
    return { source: this.origin, start: originStart, end: end > start ? this.#originEnd(end) : originStart };
  }
}

/** Points every span under `root` that is in one of the stand-in sources at the text that it came from. */
export function relocate(root: object, excerpts: ReadonlyMap<Source, Excerpt>): void {
  const pending = [root];
  for (let node; (node = pending.pop());) {
    for (const [key, value] of Object.entries(node)) {
      if (typeof value !== "object" || value === null) continue;
      const excerpt = key === "span" ? excerpts.get(value.source) : undefined;
      // In place, because a node's identity links it to webidl2's.
      if (excerpt) Object.assign(value, excerpt.originSpan(value));
      else if (key !== "span") pending.push(value);
    }
  }
}
