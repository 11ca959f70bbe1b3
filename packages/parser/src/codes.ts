import type { Problem, Severity } from "./problem.js";
import type { Span } from "./syntax.js";

/** Every code that reading standard IDL can give, with its severity. */
export const readingCodes = {
  "syntax-error": "error",
  "missing-semicolon": "error",
  "missing-brace": "error",
  "missing-comma": "error",
  "trailing-comma": "error",
  "missing-attribute-keyword": "error",
  "missing-union-brackets": "error",
  "missing-return-type": "error",
  "missing-name": "error",
  "type-after-name": "error",
  "keyword-as-name": "error",
  "misspelt-keyword": "error",
  "modifier-order": "error",
  "reserved-identifier": "error",
  "void-type": "error",
  "old-syntax": "error",
  "old-async-iterable": "warning",
  "stringifier-operation": "warning",
  "member-not-allowed": "error",
  "inheritance-not-allowed": "error",
  "inherit-readonly": "error",
  "empty-enum": "error",
  "unquoted-string": "error",
  "malformed-type": "error",
  "malformed-union": "error",
  "cannot-be-nullable": "error",
  "record-key-type": "error",
  "malformed-constant": "error",
  "malformed-default": "error",
  "default-not-allowed": "error",
  "optional-variadic": "error",
  "malformed-extended-attribute": "error",
  "misplaced-extended-attribute": "error",
  "unread-extended-attribute": "warning",
  "wrong-quotes": "error",
  "unclosed-string": "error",
  "unclosed-comment": "error",
  "malformed-number": "error",
  "unexpected-character": "error",
  "wrong-encoding": "error",
  "no-idl-found": "warning",
  "no-definitions": "warning",
  "unread-include": "warning",
  "unread-idl": "warning",
  "input-too-large": "error",
  "nesting-too-deep": "error",
  "too-many-problems": "error",
} as const satisfies Record<string, Severity>;

export type Code = keyof typeof readingCodes;

export function problem(code: Code, span: Span, message: string, help: string): Problem {
  return { code, severity: readingCodes[code], message, span, help };
}
