import { problem, type Code } from "../codes.js";
import type { Problem } from "../problem.js";
import type { Source, Span } from "../syntax.js";
import { vetAttributeList } from "./attribute-forms.js";
import { Lexer, type Token } from "./lexer.js";

/** Ends the reading of one member or definition. It is no Error, since a stack trace for each would cost most of the time. */
export class Failure {
  /** What a production complained of, or the problem itself where that is known. */
  readonly cause: string | Problem;

  constructor(cause: string | Problem) {
    this.cause = cause;
  }
}

/** Keywords that the standard allows, and webidl2 does not, wherever webidl2 asks for the second one. */
const ALLOWED_LIKE = new Map([
  ["undefined", "null"],
  ["mixin", "namespace"],
  ["readonly", "namespace"],
]);

const LACKS_SEMICOLON = /expected `;`|semicolon after/;

/** The tokeniser that webidl2's productions are given. It holds only the tokens of the statement at hand. */
export class TokenStream {
  position = 0;
  /** The furthest that reading got. Productions back up before they complain, so this is where the fault is. */
  furthest = 0;
  readonly origin: Source;
  readonly problems: Problem[];
  readonly #lexer: Lexer;
  #tokens: Token[] = [];
  #firstIndex = 0;

  constructor(origin: Source, problems: Problem[]) {
    this.origin = origin;
    this.problems = problems;
    this.#lexer = new Lexer(origin, problems);
  }

  get cutShort(): boolean {
    return this.#lexer.cutShort;
  }

  at(index: number): Token {
    const slot = Math.max(index - this.#firstIndex, 0);
    while (slot >= this.#tokens.length) this.#tokens.push(this.#lexer.next());
    return this.#tokens[slot];
  }

  peek(ahead = 0): Token {
    return this.at(this.position + ahead);
  }

  /** Starts a statement: nothing before the previous token is looked at again. */
  begin(): number {
    const spent = this.position - 1 - this.#firstIndex;
    if (spent > 256 && spent * 2 > this.#tokens.length) {
      this.#tokens = this.#tokens.slice(spent);
      this.#firstIndex += spent;
    }
    return (this.furthest = this.position);
  }

  take(): Token {
    const token = this.peek();
    this.position = token.resumeAt ?? this.position + 1;
    if (this.position > this.furthest) this.furthest = this.position;
    return token;
  }

  accept(value: string): Token | undefined {
    return this.probe(value) ? this.take() : undefined;
  }

  expect(value: string): Token {
    return this.accept(value) ?? this.expected(`\`${value}\``);
  }

  expected(what: string): never {
    throw new Failure(`Expected ${what}`);
  }

  span(first: Token, last = first): Span {
    return { source: this.origin, start: first.start, end: last.end };
  }

  report(code: Code, token: Token, message: string, help: string): void {
    this.problems.push(problem(code, this.span(token), message, help));
  }

  fail(code: Code, token: Token, message: string, help: string): never {
    throw new Failure(problem(code, this.span(token), message, help));
  }

  /** Reports a `;` that is plainly missing, so that reading can go on as if it were there. */
  supplySemicolon(): Token {
    const previous = this.peek(-1);
    const next = this.peek();
    if (!this.#isAtStatementEnd()) this.expected("`;`");
    if (!(next.type === "eof" && this.cutShort)) {
      this.report(
        "missing-semicolon",
        previous,
        `Missing \`;\` after ${quote(previous)}.`,
        "Add a semicolon: every definition and member ends with one.",
      );
    }
    return previous;
  }

  #isAtStatementEnd(): boolean {
    const { type, value, startsLine } = this.peek();
    if (type === "eof" || value === "}") return true;
    if (value.endsWith("raises") || this.peek(1).value === "raises" || this.peek(1).value === ";") return false;
    if (type === "inline" && /^\w/.test(value)) return value !== "or";
    return (
      (startsLine && (type === "identifier" || value === "[" || value === "(")) ||
      (type === "identifier" && this.peek(-1).value === ")")
    );
  }

  // What follows is the interface that webidl2 calls.

  probe(value: string): boolean {
    const token = this.peek();
    return token.type === "inline" && token.value === value;
  }

  probeKind(type: string): boolean {
    return this.peek().type === type;
  }

  consumeKind(...types: string[]): Token | undefined {
    return types.includes(this.peek().type) ? this.take() : undefined;
  }

  consume(...values: string[]): Token | undefined {
    const { type, value } = this.peek();
    if (type !== "inline") return undefined;
    if (values.includes(value)) {
      if (value === "[" && values.length === 1) vetAttributeList(this);
      return this.take();
    }
    return values.length > 2 && values.includes(ALLOWED_LIKE.get(value) ?? "") ? this.take() : undefined;
  }

  unconsume(position: number): void {
    this.position = position;
  }

  /** A production goes on if this returns. */
  error(message: string): Token | undefined {
    if (LACKS_SEMICOLON.test(message)) return this.supplySemicolon();
    // webidl2 takes the identifier `_any` for the keyword.
    if (message.includes("`any`") && this.peek(this.peek(-1).value === "?" ? -2 : -1).value === "_any")
      return undefined;
    throw new Failure(message);
  }
}

/** A token as a message shows it. */
export function quote({ type, value }: Token): string {
  if (type === "eof") return "the end of the IDL";
  const shown = /^[^\p{C}]{0,40}/u.exec(value)![0];
  return `\`${shown}${shown.length < value.length ? "…" : ""}\``;
}
