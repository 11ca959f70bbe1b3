import { locate, type Problem, type Severity, type Span } from "@webidlc/parser";

/** Lines and columns count from 1, columns in UTF-16 code units. The end is just past the last character. */
export interface Place {
  readonly file: string;
  readonly line: number;
  readonly column: number;
  readonly endLine: number;
  readonly endColumn: number;
}

/** One that concerns a whole file, such as a profile, stands at line 1, column 1. */
export interface Diagnostic extends Place {
  /** Stable and kebab-case, such as `unknown-type`. */
  readonly code: string;
  readonly severity: Severity;
  readonly message: string;
  /** What to do about it. */
  readonly help?: string;
  /** Present when `check --fix` can mend it. */
  readonly fixable?: true;
  readonly related?: readonly (Place & { readonly message: string })[];
}

/** A problem with a whole file rather than with a place in one. */
export interface FileProblem extends Omit<Problem, "span"> {
  readonly file: string;
}

export type Finding = Problem | FileProblem;

export const isError = (finding: { readonly severity: Severity }): boolean => finding.severity === "error";

export const fileOf = (finding: Finding): string => ("span" in finding ? finding.span.source.name : finding.file);

export function fileError(code: string, file: string, message: string, help?: string): FileProblem {
  return { code, severity: "error", file, message, help };
}

export function placeOf({ source, start, end }: Span): Place {
  const [from, to] = [locate(source, start), locate(source, Math.max(start, end))];
  return { file: source.name, line: from.line, column: from.column, endLine: to.line, endColumn: to.column };
}

export function helpOf({ help, fix }: Finding): string | undefined {
  return fix ? `${help ?? ""} \`webidlc check --fix\` mends this.`.trimStart() : help;
}

export function toDiagnostic(finding: Finding): Diagnostic {
  const { code, severity, message, related, fix } = finding;
  const help = helpOf(finding);
  return {
    code,
    severity,
    message,
    ...("span" in finding
      ? placeOf(finding.span)
      : { file: finding.file, line: 1, column: 1, endLine: 1, endColumn: 1 }),
    ...(help ? { help } : {}),
    ...(fix ? { fixable: true } : {}),
    ...(related?.length ? { related: related.map((note) => ({ message: note.message, ...placeOf(note.span) })) } : {}),
  };
}

/** In the order of the sources, then of the text. */
export function sortFindings(findings: readonly Finding[], sources: readonly { name: string }[]): Finding[] {
  const ranks = new Map(sources.map(({ name }, index) => [name, index]));
  const rank = (finding: Finding): number => ranks.get(fileOf(finding)) ?? sources.length;
  const offset = (finding: Finding): number => ("span" in finding ? finding.span.start : -1);
  return findings.toSorted((a, b) => rank(a) - rank(b) || offset(a) - offset(b));
}
