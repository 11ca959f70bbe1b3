import type { Span } from "./syntax.js";

export type Severity = "error" | "warning";

/** Puts text in place of what lies between two offsets of a source. */
export interface Edit {
  readonly start: number;
  readonly end: number;
  readonly text: string;
}

/** A finding, still tied to its source. The driver turns it into a diagnostic with lines and columns. */
export interface Problem {
  /** Stable and kebab-case, such as `unknown-type`. */
  readonly code: string;
  readonly severity: Severity;
  readonly message: string;
  readonly span: Span;
  /** What to do about it. */
  readonly help?: string;
  readonly related?: readonly { readonly message: string; readonly span: Span }[];
  /** The token that belongs in place of the one at `span`, where that is certain. */
  readonly replacement?: string;
  /** The edits to the span's source that mend it, from `addFixes`. */
  readonly fix?: readonly Edit[];
}
