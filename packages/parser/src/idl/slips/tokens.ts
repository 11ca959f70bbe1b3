// Tokens that are wrong wherever they stand.
import { limits } from "../../limits.js";
import { quote } from "../stream.js";
import { endsType, finding, isOneOf, type Slip } from "./scene.js";

export const pastLimit: Slip = ({ found }) => {
  if (found.type === "too-deep") {
    return finding(
      "nesting-too-deep",
      found,
      `Brackets are nested deeper than the limit of ${limits.nesting}.`,
      "Use a flatter type.",
    );
  }
  if (found.type === "too-long") {
    return finding(
      "input-too-large",
      found,
      `These brackets hold more than the limit of ${limits.bracketTokens} tokens.`,
      "Split the list.",
    );
  }
  return undefined;
};

export const strayCharacter: Slip = ({ found, near }) => {
  const { type, value } = found;
  if (type !== "other") return undefined;
  if (/^-?\.?\d/.test(value)) {
    const help =
      "Write it as `12`, `0x1F` or `1.5e3`, with no suffix. A leading 0 means octal, and a name cannot start with a digit.";
    return finding("malformed-number", found, `${quote(found)} is not a number.`, help);
  }
  if (value === "|" && endsType(near(-1)))
    return finding(
      "malformed-union",
      found,
      "The members of a union are joined by `or`, not `|`.",
      "Write `(A or B)`.",
    );
  if (value === "_" && near(1).value[0] === "_") {
    return finding(
      "reserved-identifier",
      found,
      "Names that start with an underscore are reserved.",
      "Choose another name. One leading `_` only escapes a keyword, and is dropped.",
    );
  }
  if (value === "\uFFFD") {
    return finding(
      "wrong-encoding",
      found,
      "This is U+FFFD, the mark of bytes that were decoded in the wrong encoding.",
      "Save the original file as UTF-8.",
    );
  }
  if (/['‘’“”„]/.test(value))
    return finding(
      "wrong-quotes",
      found,
      `${quote(found)} is not a straight double quote.`,
      'Write strings between `"` and `"`.',
    );
  const codePoint = `U+${value.codePointAt(0)!.toString(16).toUpperCase().padStart(4, "0")}`;
  const shown = /[\p{C}\p{Z}]/u.test(value)
    ? `invisible character ${codePoint}`
    : `character ${quote(found)} (${codePoint})`;
  const help =
    value === "&" && isOneOf(near(1), "lt", "gt", "amp", "quot", "nbsp")
      ? "This looks like an HTML entity: write the character itself."
      : value === "#"
        ? "A comment starts with `//`."
        : "Remove it. Outside strings and comments IDL is ASCII, and names hold only letters, digits, `_` and `-`.";
  return finding("unexpected-character", found, `Unexpected ${shown}.`, help);
};
