// What webidl2's productions say when they refuse, in our terms. The tests of each code notice a change of its wording.
import type { Code } from "../../codes.js";
import { finding, type Place, type Slip } from "./scene.js";

const EXPECTATIONS: readonly (readonly [RegExp, string])[] = [
  [/lacks a name/, "a name"],
  [/lacks a type|subtype|type argument in|No type after|generic type record/, "a type"],
  [/lacks a value|No value for default|No right hand side|none found/, "a value"],
  [/value assignment/, "`=`"],
  [/Invalid operation|No argument list/, "`(`"],
  [/Unterminated union/, "`or` or `)`"],
  [/Unterminated|attribute argument list/, "`,` or `)`"],
  [/Trailing comma in arguments/, "an argument"],
  [/Trailing comma in (?!extended)/, "a value of the same kind"],
  [/Trailing comma in extended|must not be empty/, "an extended attribute"],
  [/closing token/, "`,` or `]`"],
  [/opening bracket|less-than/, "`<`"],
  [/closing bracket|greater-than/, "`>`"],
  [/comma after record/, "`,`"],
  [/integer type/, "`short` or `long`"],
  [/float type/, "`float` or `double`"],
  [/Arguments are only/, "`;`"],
];

export function expectation(complaint: string, place: Place): string {
  if (complaint.startsWith("Missing second")) return "`,` and a second type";
  if (complaint === "Missing return type") return place === "top" ? "a type" : "a member";
  return (
    EXPECTATIONS.find(([pattern]) => pattern.test(complaint))?.[1] ??
    /^Expected (.*)/.exec(complaint)?.[1] ??
    "something else"
  );
}

/** The complaint; the distance from the refused token to the one to point at; code, message and help. */
const FORBIDDEN: readonly (readonly [RegExp, number, Code, string, string])[] = [
  [
    /^Promise type cannot be null/,
    0,
    "cannot-be-nullable",
    "A promise type cannot be nullable.",
    "Remove the `?`, or put it inside: `Promise<T?>`.",
  ],
  [
    /`any` cannot be made null/,
    -1,
    "cannot-be-nullable",
    "`any` cannot be nullable.",
    "Remove the `?`: `any` already includes null.",
  ],
  [
    /nullable more than once/,
    0,
    "cannot-be-nullable",
    "A nullable type cannot be made nullable again.",
    "Remove the second `?`.",
  ],
  [/nullable constant/, 0, "cannot-be-nullable", "The type of a constant cannot be nullable.", "Remove the `?`."],
  [
    /`any` cannot be included/,
    -1,
    "malformed-union",
    "`any` cannot be a member of a union.",
    "Use `any` alone: it already includes the other members.",
  ],
  [
    /`Promise` cannot be included/,
    -1,
    "malformed-union",
    "A promise type cannot be a member of a union.",
    "Use `Promise<T>` alone: a plain value converts to a promise too.",
  ],
  [
    /At least two types/,
    0,
    "malformed-union",
    "A union needs two or more types, joined by `or`.",
    "Write `(A or B)`, or one type without brackets.",
  ],
  [
    /^Record key must/,
    0,
    "record-key-type",
    "The key of a record must be `DOMString`, `USVString` or `ByteString`.",
    "Write one of those three, not a typedef of it.",
  ],
  [
    /^Record key cannot/,
    0,
    "misplaced-extended-attribute",
    "The key of a record cannot have extended attributes.",
    "Remove them.",
  ],
  [
    /^Promise type cannot have/,
    0,
    "misplaced-extended-attribute",
    "The type inside `Promise<…>` cannot have extended attributes.",
    "Remove them, or use a typedef that has them.",
  ],
  [
    /double extended/,
    0,
    "misplaced-extended-attribute",
    "Two lists of extended attributes follow each other.",
    "Merge them: `[A, B]`.",
  ],
  [
    /list must not be empty/,
    -1,
    "malformed-extended-attribute",
    "A list of extended attributes cannot be empty.",
    "Remove the brackets.",
  ],
  [
    /^Inherited attributes/,
    0,
    "inherit-readonly",
    "An `inherit` attribute cannot be `readonly`.",
    "Remove `readonly`: `inherit` is for adding a setter to an inherited getter.",
  ],
  [
    /^Required member must not/,
    -1,
    "default-not-allowed",
    "A required member cannot have a default.",
    "Remove `required`, or the default.",
  ],
  [/^Default sequence/, 0, "malformed-default", "The only default for a sequence is the empty one.", "Write `[]`."],
  [
    /^Default dictionary/,
    0,
    "malformed-default",
    "The only default for a dictionary is the empty one.",
    "Write `{}`, and give the dictionary's members defaults.",
  ],
];

/** Text that is complete and understood, but that the grammar rules out. */
export const forbiddenByProduction: Slip = ({ complaint, near }) => {
  const row = FORBIDDEN.find(([pattern]) => pattern.test(complaint));
  return row && finding(row[2], near(row[1]), row[3], row[4]);
};
