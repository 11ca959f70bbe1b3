import type { Problem, Severity } from "../problem.js";
import type { Span } from "../syntax.js";
import type { Extent, File } from "./tree.js";

export const dialectCodes = {
  "syntax-error": "error",
  "nesting-too-deep": "error",
  "too-many-problems": "error",
  "invalid-condition": "error",
  "invalid-directive": "error",
  "unknown-extended-attribute": "warning",
  "extended-attribute-place": "warning",
  "unknown-type": "warning",
  "renamed-definition": "warning",
  "no-equivalent": "warning",
  "not-migrated": "warning",
} as const satisfies Record<string, Severity>;

export type Code = keyof typeof dialectCodes;

export class Report {
  readonly problems: Problem[] = [];
  /** Conditions stay open in a migration, and it tells of everything that it leaves out. */
  readonly migrating: boolean;
  /** Names whose definitions are missing, or lack a member, because of an error. */
  readonly unparsed = new Set<string>();
  readonly #seen = new Set<string>();

  constructor(migrating: boolean) {
    this.migrating = migrating;
  }

  add(severity: Severity, code: Code, span: Span, message: string): void {
    // Text that several branches of an #if share is read once for each.
    const key = `${span.source.name}\0${span.start}\0${message}`;
    if (this.#seen.has(key)) return;
    this.#seen.add(key);
    this.problems.push({ code, severity, message, span });
  }

  /** Script will not see what the engine gave it. */
  noEquivalent(span: Span, message: string): void {
    this.add("warning", "no-equivalent", span, message);
  }

  /** For what changes no behaviour, and so matters only to someone who keeps the rewritten text. */
  notMigrated(span: Span, message: string): void {
    if (this.migrating) this.add("warning", "not-migrated", span, message);
  }
}

/** Keeps text that the output has no declaration for, as a comment in its place. */
export function keepAsRemark(file: File, extent: Extent | undefined): void {
  if (!extent) return;
  const lines = file.source.text
    .slice(extent.start, extent.end)
    .trim()
    .split(/\s*[\n\r\u2028\u2029]\s*/);
  const text = lines.map((line, index) => (index === 0 ? `// Not migrated: ${line}` : `//   ${line}`)).join("\n");
  file.remarks.push({ ...extent, text });
}
