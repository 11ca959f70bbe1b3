import type { Problem, Severity, Source, Span, syntax } from "@webidlc/parser";
import { levels, type Code } from "./codes.js";

export type RuleSetting = Severity | "off";

export interface Details {
  readonly help?: string;
  readonly related?: Problem["related"];
  readonly replacement?: string;
  /** The name of the definition that is affected, for a problem found before it is known what is built. */
  readonly about?: string;
}

export function see(node: syntax.Node, message: string): NonNullable<Problem["related"]> {
  return [{ message, span: node.span }];
}

/** Collects problems, and what the model must leave out because of them. */
export class Reporter {
  #problems: Problem[] = [];
  readonly #subjects = new Map<Problem, string>();
  /** A mixin's member is checked once for each host, and reported once. */
  readonly #reported = new Map<Span, Set<Code>>();
  readonly #ignored = new Set<syntax.Node>();
  readonly #foreign: ReadonlySet<Source>;
  readonly #settings: Readonly<Record<string, RuleSetting>>;
  readonly lenient: boolean;

  constructor(foreign: ReadonlySet<Source>, settings: Readonly<Record<string, RuleSetting>>, lenient: boolean) {
    this.#foreign = foreign;
    this.#settings = settings;
    this.lenient = lenient;
  }

  settingOf(code: Code): RuleSetting {
    const level = levels[code];
    if (level === "fatal") return "error";
    return this.#settings[code] ?? (level === "error" && this.lenient ? "warning" : level);
  }

  report(code: Code, { span }: syntax.Node, message: string, details: Details = {}): void {
    const severity = this.settingOf(code);
    if (severity === "off" || this.#foreign.has(span.source)) return;
    const codes = this.#reported.get(span) ?? new Set();
    if (codes.has(code)) return;
    this.#reported.set(span, codes.add(code));
    const { about, ...rest } = details;
    const problem = { code, severity, message, span, ...rest };
    this.#problems.push(problem);
    if (about !== undefined) this.#subjects.set(problem, about);
  }

  /** Forgets what has been reported about other definitions than these. */
  narrowTo(names: ReadonlySet<string>): void {
    this.#problems = this.#problems.filter((each) => !this.#subjects.has(each) || names.has(this.#subjects.get(each)!));
  }

  /** Reports a field, default or extended attribute and keeps it out of the model, in case there is to be one. */
  reject(code: Code, node: syntax.Node, message: string, details?: Details): void {
    this.#ignored.add(node);
    this.report(code, node, message, details);
  }

  ignore(node: syntax.Node): void {
    this.#ignored.add(node);
  }

  isIgnored(node: syntax.Node): boolean {
    return this.#ignored.has(node);
  }

  get hasErrors(): boolean {
    return this.#problems.some(({ severity }) => severity === "error");
  }

  /** By source, in the order of the definitions, then by position. */
  sortedProblems(definitions: readonly syntax.Definition[]): Problem[] {
    const ranks = new Map<Source, number>();
    for (const { span } of definitions) if (!ranks.has(span.source)) ranks.set(span.source, ranks.size);
    const rankOf = ({ span }: Problem) => ranks.get(span.source) ?? -1;
    return this.#problems.toSorted((a, b) => rankOf(a) - rankOf(b) || a.span.start - b.span.start);
  }
}
