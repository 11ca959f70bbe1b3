/**
 * `fatal`: always an error. `error`: the model can give the IDL a meaning, though hardly the intended one, so settings and
 * lenient mode can lower it. `warning`: against the standard, but with one plain meaning. `off`: advice.
 */
export type Level = "fatal" | "error" | "warning" | "off";

export const levels = {
  "duplicate-definition": "error",
  "external-kind": "fatal",
  "unknown-only": "fatal",
  "partial-without-definition": "error",
  "partial-kind": "error",
  "unknown-includes-target": "error",
  "includes-target-kind": "error",
  "unknown-mixin": "error",
  "includes-mixin-kind": "error",
  "duplicate-includes": "warning",
  "unknown-parent": "error",
  "parent-kind": "error",
  "inheritance-cycle": "fatal",
  "inheritance-too-deep": "fatal",
  "member-in-reference": "warning",
  "typedef-cycle": "fatal",
  "type-too-deep": "fatal",
  "union-too-large": "fatal",
} as const satisfies Record<string, Level>;

export type Code = keyof typeof levels;

/** Every code that `buildModel` can report, and so every key that its `rules` option knows. */
export const ruleCodes: readonly string[] = Object.freeze(Object.keys(levels));
