import { limits } from "../../limits.js";
import type { Span } from "../../syntax.js";
import { type Code, keepAsRemark, type Report } from "../report.js";
import { featureOf, printExpression } from "../simplify.js";
import { type Attribute, attribute, type Extent, type File, type Reference } from "../tree.js";
import type { Token } from "./tokens.js";

/** Unwinds to the nearest declaration. It is no `Error`: a stack trace would cost more than reading the declaration. */
class Failure {
  readonly code: Code;
  readonly message: string;
  readonly token: Token;

  constructor(code: Code, message: string, token: Token) {
    this.code = code;
    this.message = message;
    this.token = token;
  }
}

export class Cursor {
  readonly file: File;
  readonly report: Report;
  /** The integer constants so far, which later ones may be computed from. */
  readonly constants = new Map<string, number>();
  readonly #tokens: readonly Token[];
  readonly #end: Token;
  #at = 0;
  #depth = 0;
  #failures = 0;

  constructor(tokens: readonly Token[], file: File, report: Report) {
    const end = file.source.text.trimEnd().length;
    this.#tokens = tokens;
    this.#end = { kind: "end", text: "", start: end, end, guards: [], isBoundary: true };
    this.file = file;
    this.report = report;
  }

  peek(ahead = 0): Token {
    return this.#tokens[this.#at + ahead] ?? this.#end;
  }

  next(): Token {
    return this.#tokens[this.#at++] ?? this.#end;
  }

  is(text: string, ahead = 0): boolean {
    return this.peek(ahead).text === text;
  }

  take(text: string): boolean {
    return this.is(text) && ++this.#at > 0;
  }

  expect(text: string): void {
    if (!this.take(text)) this.fail(`\`${text}\``);
  }

  fail(expected: string, token = this.peek()): never {
    const found = token.kind === "end" ? "the end of the file" : JSON.stringify(token.text.slice(0, 40));
    throw new Failure("syntax-error", `Expected ${expected}, but found ${found}`, token);
  }

  /** Keywords are names too: each draft had other ones. */
  name(what = "a name"): Reference {
    if (this.peek().kind !== "word") this.fail(what);
    const token = this.next();
    return { name: token.text.replace(/^_/, ""), span: this.spanOf(token) };
  }

  scopedName(what?: string): Reference {
    const first = this.peek();
    let name = (this.take("::") ? "::" : "") + this.name(what).name;
    while (this.take("::")) name += `::${this.name().name}`;
    return { name, span: this.spanOf(this.extentFrom(first)) };
  }

  /** Items up to `close`, with commas between them and perhaps after the last. */
  list<Item>(close: string, read: () => Item): Item[] {
    const items: Item[] = [];
    while (!this.take(close)) {
      items.push(read());
      if (!this.take(",") && !this.is(close)) this.fail(`\`,\` or \`${close}\``);
    }
    return items;
  }

  spanOf({ start, end }: Extent): Span {
    return { source: this.file.source, start, end };
  }

  extentFrom(first: Token): Extent {
    return { start: first.start, end: Math.max(first.end, this.peek(-1).end) };
  }

  nested<Result>(read: () => Result): Result {
    if (this.#depth >= limits.nesting) {
      throw new Failure("nesting-too-deep", `This is nested more than ${limits.nesting} levels deep`, this.peek());
    }
    this.#depth++;
    try {
      return read();
    } finally {
      this.#depth--;
    }
  }

  /** The guards on `first` as attributes, apart from those that the enclosing declaration has. */
  conditions(first: Token, enclosing?: Token): Attribute[] {
    const span = this.spanOf(first);
    return first.guards.slice(enclosing?.guards.length ?? 0).map(({ expression }): Attribute => {
      const feature = featureOf(expression);
      if (feature) return attribute("Conditional", span, feature);
      return { name: "If", span, value: { kind: "string", isList: false, items: [printExpression(expression)] } };
    });
  }

  /** Reads one definition, or one member of `owner`. After an error in it, reports that and moves to the next. */
  declaration(read: () => void, owner?: string): void {
    const from = this.#at;
    const first = this.peek();
    try {
      read();
    } catch (failure) {
      if (!(failure instanceof Failure)) throw failure;
      const severity = first.guards.some((guard) => guard.dead) ? "warning" : "error";
      this.report.add(severity, failure.code, this.spanOf(failure.token), failure.message);
      this.#at = from;
      this.#skipDeclaration(owner !== undefined);
      // Without an owner, any word ahead of the body may be the name that was being defined.
      const head = this.#tokens.slice(from, Math.min(this.#at, from + 200));
      const body = head.findIndex(({ text }) => text === "{");
      for (const name of owner ? [owner] : head.slice(0, body < 0 ? undefined : body).map(({ text }) => text))
        this.report.unparsed.add(name);
      if (++this.#failures === limits.problems) {
        this.report.add(
          "error",
          "too-many-problems",
          this.spanOf(first),
          "There are too many errors: the rest of the file is not read",
        );
        this.#at = this.#tokens.length;
      }
      keepAsRemark(this.file, this.extentFrom(first));
    }
  }

  #skipDeclaration(isMember: boolean): void {
    let depth = 0;
    for (let isFirst = true; this.peek().kind !== "end"; isFirst = false) {
      if (depth === 0 && this.is("}") && (isMember || !isFirst)) return;
      const { text } = this.next();
      if (text === "{") depth++;
      else if (text === "}") depth--;
      if (depth < 0 || (depth === 0 && (text === ";" || (text === "}" && !isMember)))) break;
    }
    this.take(";");
  }
}
