import type { Source } from "../syntax.js";
import { Excerpt } from "./excerpt.js";
import { load } from "./load.js";

/** The parts of markdown-it that are used here. */
interface BlockToken {
  readonly type: string;
  readonly info: string;
  readonly content: string;
  /** The first line and the one after the last, from 0. */
  readonly map: readonly [number, number];
}

interface BlockState {
  readonly tokens: BlockToken[];
  push(type: string, tag: string, nesting: number): BlockToken;
}

interface MarkdownIt {
  readonly block: { State: new (...parts: unknown[]) => BlockState };
  disable(rules: string[]): MarkdownIt;
  parse(text: string, environment: object): BlockToken[];
}

let markdownIt: MarkdownIt | undefined;

function fenceFinder(): MarkdownIt {
  const Parser = load<new (preset: string) => MarkdownIt>("markdown-it");
  const parser = new Parser("commonmark").disable(["inline", "text_join", "reference"]);
  parser.block.State = class extends parser.block.State {
    // Keeping a token for every paragraph would cost a hundred times the file's size.
    override push(type: string, tag: string, nesting: number): BlockToken {
      const token = super.push(type, tag, nesting);
      if (type !== "fence") this.tokens.pop();
      return token;
    }
  };
  return parser;
}

/** The fenced `webidl` blocks, also those inside lists and quotations. */
export function markdownBlocks(source: Source): Excerpt[] {
  if (!/idl/i.test(source.text)) return [];
  markdownIt ??= fenceFinder();
  const lineEnds = Array.from(source.text.matchAll(/\r\n?|\n|$/g), ({ index }) => index);
  return markdownIt
    .parse(source.text.replace(/^\uFEFF/, "").replaceAll("\u00A0", " "), {})
    .filter(({ info, content }) => /^\s*(?:web-?idl|w?idl)(?![\w-])/i.test(info) && content !== "")
    .map(({ content, map }) => {
      const excerpt = new Excerpt(source);
      // Each line of content is the end of a line of the file: only markers and indentation are gone from it.
      content
        .replace(/\n$/, "")
        .split("\n")
        .forEach((line, index) => {
          const end = lineEnds[map[0] + 1 + index];
          excerpt.append(end - line.trimStart().length, end).append(end, end, "\n");
        });
      return excerpt;
    });
}
