import type { Span } from "./syntax.js";

export type Severity = "error" | "warning";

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
}
