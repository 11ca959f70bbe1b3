import type { Expression } from "../expression.js";
import type { Report } from "../report.js";
import type { File } from "../tree.js";

/** The condition of an `#if` branch that a migration leaves open. */
export interface Guard {
  readonly expression: Expression;
  /** No build for JavaScript takes this branch. */
  readonly dead: boolean;
}

export interface Token {
  readonly kind: "word" | "integer" | "decimal" | "string" | "symbol" | "directive" | "end";
  /** A directive's is one line without comments or `#`. */
  readonly text: string;
  readonly start: number;
  readonly end: number;
  /** Outermost first. */
  readonly guards: readonly Guard[];
  /** A declaration can begin after it. */
  readonly isBoundary: boolean;
}

const PATTERNS = {
  space: /\s+/y,
  comment: /\/\/[^\n\r]*|\/\*[^]*?(?:\*\/|$)/y,
  word: /-?[A-Za-z_]\w*(?:-\w+)*/y,
  decimal: /-?(?:(?:\d+\.(?!\.)\d*|\.\d+)(?:[Ee][-+]?\d+)?|\d+[Ee][-+]?\d+)f?/y,
  integer: /-?(?:0[Xx][\dA-Fa-f]+|\d+)[UuLl]*/y,
  string: /"[^"\n\r]*"/y,
  symbol: /\.\.\.|::|[^]/uy,
};
const KINDS = Object.keys(PATTERNS) as (keyof typeof PATTERNS)[];
const NO_GUARDS: readonly Guard[] = [];

function match(text: string, start: number): { kind: keyof typeof PATTERNS; end: number } {
  const kind = KINDS.find((each) => {
    PATTERNS[each].lastIndex = start;
    return PATTERNS[each].test(text);
  })!;
  return { kind, end: PATTERNS[kind].lastIndex };
}

/** Comments go to the file's remarks. */
export function tokenize(file: File, report: Report): Token[] {
  const { source } = file;
  const { text } = source;
  const tokens: Token[] = [];
  let directive: { start: number; end: number; words: string[] } | undefined;
  let atLineStart = true;
  let previous: Token | undefined;
  let beforePrevious: Token | undefined;

  function endDirective(): void {
    if (!directive) return;
    const { start, end, words } = directive;
    tokens.push({ kind: "directive", text: words.join("").trim(), start, end, guards: NO_GUARDS, isBoundary: false });
    directive = undefined;
  }

  function isBoundary(word: string): boolean {
    if (word === "{") return previous?.text !== "=" && beforePrevious?.text !== "enum";
    return word === ";" || (word === "}" && previous?.isBoundary === true);
  }

  for (let start = 0, end = 0; start < text.length; start = end) {
    const found = match(text, start);
    const { kind } = found;
    end = found.end;
    const word = text.slice(start, end);
    if (kind === "comment") {
      const isOpen = word.startsWith("/*") && (word.length < 4 || !word.endsWith("*/"));
      if (isOpen)
        report.add("error", "syntax-error", { source, start, end: start + 2 }, "This comment is never closed");
      file.remarks.push({ start, end, text: isOpen ? `${word} */` : word });
      directive?.words.push(" ");
    } else if (kind === "space") {
      if (!/[\n\r]/.test(word)) directive?.words.push(" ");
      else if (directive?.words.at(-1) === "\\") directive.words.splice(-1, 1, " ");
      else {
        endDirective();
        atLineStart = true;
      }
    } else if (directive) {
      directive.words.push(word);
      directive.end = end;
    } else if (word === "#" && atLineStart) {
      directive = { start, end, words: [] };
    } else {
      const token = { kind, text: word, start, end, guards: NO_GUARDS, isBoundary: isBoundary(word) };
      tokens.push(token);
      [beforePrevious, previous, atLineStart] = [previous, token, false];
    }
  }
  endDirective();
  return tokens;
}
