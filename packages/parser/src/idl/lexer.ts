import { problem, type Code } from "../codes.js";
import { documentationAt } from "../documentation.js";
import { limits } from "../limits.js";
import type { Problem } from "../problem.js";
import type { Source } from "../syntax.js";
import { keywords } from "../keywords.js";
import { intern } from "./intern.js";

/** A token as webidl2's productions read it, with its place. "inline" is their word for keywords and punctuation. */
export interface Token {
  type: "inline" | "identifier" | "string" | "integer" | "decimal" | "other" | "too-deep" | "too-long" | "eof";
  readonly value: string;
  readonly start: number;
  readonly end: number;
  readonly index: number;
  readonly startsLine: boolean;
  /** The text of the last doc comment since the previous token. */
  readonly documentation: string | undefined;
  /** The index at which reading goes on after this token, where what follows it is passed over. */
  resumeAt?: number;
}

const IDENTIFIER = /[_-]?[A-Za-z][\w-]*/y;
// Wider than the grammar's numbers, so that `1.0f` or `09` is one wrong token, not two right ones.
const NUMBER_LIKE = /-?\.?\d[\w.]*(?:(?<=[Ee])[+-]\d+)?/y;
const INTEGER = /^-?(?:[1-9]\d*|0[Xx][\dA-Fa-f]+|0[0-7]*)$/;
const DECIMAL = /^-?(?:(?:\d+\.\d*|\.\d+)(?:[Ee][+-]?\d+)?|\d+[Ee][+-]?\d+)$/;
const LONGEST_NUMBER = 2000;
const REST_OF_LINE = /[^\n\r]*/y;
const WRONGLY_QUOTED = /['`‘’“”„][^"'`‘’“”„\n\r]*["'`‘’“”]/y;
const AFTER_STRING = /\s*(?:[,;)\]}/]|$)/y;
const UNCLOSED_STRING = /"[^"“”,;)\]}\n\r]*[“”]?/y;
const DIRECTIVE = /#[ \t]*(?:if|ifdef|ifndef|elif|else|endif|define|undef|include|pragma)\b/y;
const PUNCTUATION = "(),:;<=>?*[]{}";

/** Gives tokens one at a time. It stands in for webidl2's own, which has no offsets and stops at a reserved name. */
export class Lexer {
  /** Whether the end came early, for a reason that has been reported. */
  cutShort = false;
  readonly #source: Source;
  readonly #text: string;
  readonly #problems: Problem[];
  #offset = 0;
  #count = 0;
  #startsLine = true;
  #documentation: string | undefined;
  readonly #brackets: string[] = [];
  #bracketStart = 0;
  #statementStart = 0;

  constructor(source: Source, problems: Problem[]) {
    this.#source = source;
    this.#text = source.text;
    this.#problems = problems;
  }

  next(): Token {
    this.#skipTrivia();
    this.#enforceLimits();
    const text = this.#text;
    const start = this.#offset;
    if (start >= text.length) return this.#token("eof", start);

    const character = text[start];
    if (PUNCTUATION.includes(character)) return this.#punctuation(character);
    if (character === '"') return this.#string();
    let end = this.#match(IDENTIFIER);
    if (end) {
      const word = intern(text.slice(start, end));
      return this.#token(keywords.has(word) ? "inline" : "identifier", end, word);
    }
    if (text.startsWith("...", start)) return this.#token("inline", start + 3);
    if ((end = this.#match(NUMBER_LIKE))) {
      const number = end - start > LONGEST_NUMBER ? "" : text.slice(start, end);
      return this.#token(INTEGER.test(number) ? "integer" : DECIMAL.test(number) ? "decimal" : "other", end);
    }
    if ((end = this.#match(WRONGLY_QUOTED))) return this.#wronglyQuoted(end);
    return this.#token("other", start + (text.codePointAt(start)! > 0xffff ? 2 : 1));
  }

  /** Where a match at the current offset ends, or 0. */
  #match(pattern: RegExp, offset = this.#offset): number {
    pattern.lastIndex = offset;
    return pattern.test(this.#text) ? pattern.lastIndex : 0;
  }

  #token(type: Token["type"], end: number, value = this.#text.slice(this.#offset, end)): Token {
    const token = {
      type,
      value,
      start: this.#offset,
      end,
      index: this.#count++,
      startsLine: this.#startsLine,
      documentation: this.#documentation,
    };
    this.#offset = end;
    this.#startsLine = false;
    this.#documentation = undefined;
    return token;
  }

  #report(code: Code, end: number, message: string, help: string): void {
    this.#problems.push(problem(code, { source: this.#source, start: this.#offset, end }, message, help));
  }

  #giveUp(code: Code, length: number, message: string, help: string): void {
    this.#report(code, this.#offset + length, message, help);
    this.#offset = this.#text.length;
    this.cutShort = true;
  }

  #enforceLimits(): void {
    if (this.#offset >= this.#text.length) return;
    if (this.#problems.length >= limits.problems) {
      const message = `Reading stopped here, after ${limits.problems} problems.`;
      this.#giveUp("too-many-problems", 1, message, "Check that this file is Web IDL, and its --dialect.");
    } else if (this.#count - this.#statementStart > limits.statementTokens) {
      const message = `Reading stopped here, at the limit of ${limits.statementTokens} tokens without a \`;\`.`;
      this.#giveUp("input-too-large", 1, message, "Check that this file is Web IDL.");
    }
  }

  #skipTrivia(): void {
    const text = this.#text;
    while (this.#offset < text.length && this.#problems.length < limits.problems) {
      const character = text[this.#offset];
      if (character === "\n" || character === "\r") {
        this.#startsLine = true;
        this.#offset++;
      } else if (character === " " || character === "\t") {
        this.#offset++;
      } else if (character === "/" && text[this.#offset + 1] === "/") {
        this.#offset = this.#match(REST_OF_LINE);
      } else if (character === "/" && text[this.#offset + 1] === "*") {
        const close = text.indexOf("*/", this.#offset + 2);
        if (close < 0) return this.#giveUp("unclosed-comment", 2, "This comment is never closed.", "End it with `*/`.");
        this.#documentation = documentationAt(text, this.#offset, close + 2) ?? this.#documentation;
        this.#offset = close + 2;
      } else if (character === "#" && this.#startsLine && this.#match(DIRECTIVE)) {
        const help = "Read this file with --dialect webkit or --dialect legacy, or convert it with `webidlc migrate`.";
        this.#report("old-syntax", this.#match(DIRECTIVE), "Standard Web IDL has no preprocessor lines.", help);
        this.#offset = this.#match(REST_OF_LINE);
      } else {
        return;
      }
    }
  }

  /** A bracket or comma past a limit gets a type that no production takes, which ends their recursion. */
  #punctuation(character: string): Token {
    const open = this.#brackets;
    let type: Token["type"] = "inline";
    switch (character) {
      case "(":
      case "<":
      case "[":
        if (open.length === 0) this.#bracketStart = this.#count;
        if (open.push(character) > limits.nesting) type = "too-deep";
        break;
      case ">":
        if (open.at(-1) === "<") open.pop();
        break;
      case ")":
      case "]":
        while (open.pop() === "<");
        break;
      case ";":
        open.length = 0;
        this.#statementStart = this.#count;
    }
    if (open.length > 0 && this.#count - this.#bracketStart > limits.bracketTokens) type = "too-long";
    return this.#token(type, this.#offset + 1, character);
  }

  #string(): Token {
    const text = this.#text;
    const end = text.indexOf('"', this.#offset + 1) + 1;
    const value = end ? text.slice(this.#offset, end) : "";
    // A string may span lines, so a lost quote shows only in what follows the next one.
    if (end && (this.#match(AFTER_STRING, end) || !(/[\n\r]/.test(value) || /\w/.test(text[end])))) {
      if (value.includes("\uFFFD")) {
        const message = "This string holds U+FFFD, the mark of bytes that were decoded in the wrong encoding.";
        this.#report("wrong-encoding", end, message, "Save the original file as UTF-8.");
      }
      return this.#token("string", end, intern(value));
    }
    const likelyEnd = this.#match(UNCLOSED_STRING);
    if (/[“”]/.test(text[likelyEnd - 1])) return this.#wronglyQuoted(likelyEnd);
    this.#report("unclosed-string", likelyEnd, "This string is never closed.", 'End it with `"`.');
    return this.#token("string", likelyEnd, `${text.slice(this.#offset, likelyEnd)}"`);
  }

  #wronglyQuoted(end: number): Token {
    const opening = this.#text[this.#offset];
    const kind = opening === "'" ? "single quotes" : opening === "`" ? "backticks" : "curly quotes";
    this.#report("wrong-quotes", end, `This string is in ${kind}.`, 'Use straight double quotes: `"`.');
    return this.#token("string", end, `"${this.#text.slice(this.#offset + 1, end - 1)}"`);
  }
}
