// The usual mistakes, each recognised from the tokens around the place where reading stopped.
import { limits } from "../limits.js";
import { definitionKeywords, keywords, memberKeywords } from "./keywords.js";
import { endsType, finding, isOneOf, startsType, type Finding, type Scene, type Slip } from "./scene.js";
import { quote } from "./stream.js";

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

const GENERICS =
  "The generic types are `sequence`, `async_sequence`, `record`, `Promise`, `FrozenArray` and `ObservableArray`.";

/** What is right in TypeScript, Java or C. */
export const foreignHabit: Slip = (scene) => {
  const { found, near, complaint, place } = scene;
  const previous = near(-1);
  if (
    found.value === "or" &&
    endsType(previous) &&
    (startsType(near(1)) || near(1).value === "[") &&
    !(near(1).value === "(" && near(2).value === ")") &&
    !/union/.test(complaint)
  ) {
    return finding(
      "missing-union-brackets",
      found,
      "A union type needs brackets around it.",
      "Put it in parentheses: `(A or B)`.",
    );
  }
  if (
    found.value === ":" &&
    (place !== "top" || scene.first.value === "callback") &&
    endsType(previous) &&
    startsType(near(1))
  ) {
    return finding(
      "type-after-name",
      found,
      "A type goes before the name, with no colon.",
      "Write `Type name`, `attribute Type name;` or `ReturnType name();`.",
    );
  }
  if (
    scene.first.value === "callback" &&
    complaint.startsWith("At least two") &&
    scene.at(scene.first.index + 3).value === "("
  ) {
    return finding(
      "missing-return-type",
      scene.at(scene.first.index + 1),
      "This callback has no return type.",
      "Write `callback Name = undefined (…);`.",
    );
  }
  if (found.value === "extends" && place === "top")
    return finding(
      "misspelt-keyword",
      found,
      "Inheritance is written with `:`, not `extends`.",
      "Write `Name : Parent`.",
    );
  if (complaint.startsWith("Unsupported generic")) {
    return (
      misspelling(scene, -1) ??
      finding("malformed-type", previous, `${quote(previous)} takes no type arguments.`, GENERICS)
    );
  }
  if (complaint.startsWith("Failed to parse")) {
    const help =
      previous.value === "unsigned"
        ? "Write `unsigned long` for 32 bits, `unsigned short` for 16, or `octet` for 8."
        : "Write `unrestricted double`.";
    return finding("malformed-type", previous, `${quote(previous)} must be followed by ${scene.expected}.`, help);
  }
  return undefined;
};

const MODIFIERS = ["readonly", "static", "stringifier", "inherit", "required", "optional"];

export const misplacedKeyword: Slip = (scene) => {
  const { found, first, near, place, expected } = scene;
  const previous = near(-1);
  const isKeyword = found.type === "inline" && keywords.has(found.value);
  const wantsName =
    expected === "a name" || (endsType(previous) && found !== first && /`\(`|`\)`|argument/.test(expected));
  if (isKeyword && wantsName && isOneOf(near(1), ";", "(", ")", ",", "=", "{", ":")) {
    if (found.value === "constructor")
      return finding("reserved-identifier", found, "`constructor` is a reserved identifier.", "Choose another name.");
    return finding(
      "keyword-as-name",
      found,
      `${quote(found)} is a keyword, so it cannot be a name here.`,
      `Write \`_${found.value}\`: the underscore is not part of the name.`,
    );
  }
  if (place === "dictionary" && found === first && (memberKeywords.has(found.value) || found.value === "optional")) {
    return finding(
      "member-not-allowed",
      found,
      `A dictionary cannot have ${quote(found)} members.`,
      "Write `Type name;`, which is optional, or `required Type name;`.",
    );
  }
  if (place === "dictionary" && found.value === "(" && expected === "`;`") {
    return finding(
      "member-not-allowed",
      previous,
      "A dictionary cannot have operations.",
      "Use a member whose type is a callback.",
    );
  }
  if (place === "top" && found === first && memberKeywords.has(found.value)) {
    return finding(
      "member-not-allowed",
      found,
      "This member is outside any definition.",
      "Move it into an interface, or remove an early `};`.",
    );
  }
  if (
    place === "interface" &&
    found !== first &&
    isOneOf(found, ...MODIFIERS) &&
    isOneOf(previous, "attribute", ...MODIFIERS)
  ) {
    const help = "The order is one of `static`, `stringifier` and `inherit`, then `readonly`, then `attribute`.";
    return finding("modifier-order", found, `${quote(found)} cannot follow ${quote(previous)}.`, help);
  }
  if (
    found.value === "[" &&
    (expected === "a type" || expected === "a member" || expected === "`;`" || expected === "a name")
  ) {
    return finding(
      "misplaced-extended-attribute",
      found,
      "Extended attributes cannot go here.",
      "Put them at the start of the definition, member or argument.",
    );
  }
  if (expected === "a definition" && found.index > scene.start && (found.type === "eof" || found.value === ";")) {
    return finding(
      "misplaced-extended-attribute",
      scene.at(scene.start),
      "These extended attributes belong to no definition.",
      "Put them straight before one.",
    );
  }
  const fromFound = first.index - found.index;
  return (
    misspelling(scene, fromFound) ??
    (isOneOf(first, "partial", ...MODIFIERS) || (place === "top" && found === first)
      ? misspelling(scene, fromFound + 1)
      : undefined)
  );
};

function misspelling({ near, place, complaint }: Scene, distance: number): Finding | undefined {
  const token = near(distance);
  const next = near(distance + 1);
  if (token.type !== "identifier" || token.value[0] === "_") return undefined;
  const isGeneric = complaint.startsWith("Unsupported generic");
  // `Attribute name;` is more likely a type and a name than a slip of the shift key.
  if (!isGeneric && place !== "top" && isOneOf(near(distance + 2), ";", "(", "=")) return undefined;
  if (!isGeneric && !/^[\w(]/.test(next.value)) return undefined;
  const candidates = isGeneric
    ? [
        "sequence",
        "record",
        "Promise",
        "FrozenArray",
        "ObservableArray",
        "async_sequence",
        "iterable",
        "async_iterable",
        "maplike",
        "setlike",
      ]
    : place === "top"
      ? [...definitionKeywords, "includes"]
      : [...memberKeywords, "required"];
  const meant = candidates.find((keyword) => isNearly(token.value.toLowerCase(), keyword.toLowerCase()));
  return meant
    ? finding("misspelt-keyword", token, `${quote(token)} is not a keyword.`, `Did you mean \`${meant}\`?`)
    : undefined;
}

/** Whether at most one letter is added, lost or changed, or two are swapped. */
function isNearly(a: string, b: string): boolean {
  let same = 0;
  while (same < b.length && a[same] === b[same]) same++;
  const restsMatch = (skipA: number, skipB: number): boolean => a.slice(same + skipA) === b.slice(same + skipB);
  return (
    restsMatch(1, 1) ||
    restsMatch(1, 0) ||
    restsMatch(0, 1) ||
    (a[same] === b[same + 1] && a[same + 1] === b[same] && restsMatch(2, 2))
  );
}

export const wrongValue: Slip = ({ found, first, near, complaint, expected, place }) => {
  const isWord = /^\w/.test(found.value);
  if (first.value === "const" && /Const lacks a (?:type|value)$/.test(complaint) && found.value !== ";") {
    return finding(
      "malformed-constant",
      found,
      `A constant is a number or a boolean, so ${quote(found)} cannot be its ${expected.slice(2)}.`,
      "Write `const unsigned short NAME = 1;`. For strings, declare an enum.",
    );
  }
  if (expected === "a string" && isWord)
    return finding(
      "unquoted-string",
      found,
      "The values of an enumeration are strings.",
      `Write ${quote({ ...found, value: `"${found.value}"` })}.`,
    );
  if (complaint === "No value for default" && isWord) {
    return finding(
      "malformed-default",
      found,
      `${quote(found)} cannot be a default.`,
      "Write a number, a string in quotes, `true`, `false`, `null`, `undefined`, `[]` or `{}`.",
    );
  }
  if (found.value === "=" && near(-1).type !== "string" && /`\)`/.test(expected) && endsType(near(-2))) {
    return finding(
      "default-not-allowed",
      found,
      "Only an optional argument can have a default.",
      "Put `optional` before its type.",
    );
  }
  if (found.value === "=" && place === "interface" && expected === "`;`") {
    return finding(
      "default-not-allowed",
      found,
      "An attribute or operation cannot have a value.",
      "Remove it. A fixed value is declared with `const`.",
    );
  }
  if (found.value === "..." && endsType(near(-1))) {
    const isOptional = /`\)`|argument/.test(expected) && !isOneOf(near(1), ")", ",");
    if (isOptional)
      return finding(
        "optional-variadic",
        found,
        "A variadic argument cannot be `optional`.",
        "Remove `optional`: a variadic argument can already be left out.",
      );
  }
  return undefined;
};

export const missingPart: Slip = (scene) => {
  const { found, first, near, complaint, expected, place } = scene;
  const previous = near(-1);
  if (place === "interface") {
    if (isOneOf(previous, "readonly", "inherit") && expected === "a member" && startsType(found)) {
      return finding(
        "missing-attribute-keyword",
        found,
        `Missing \`attribute\` after ${quote(previous)}.`,
        `Write \`${previous.value} attribute Type name;\`. An operation cannot be ${quote(previous)}.`,
      );
    }
    if (
      complaint === "Invalid operation" &&
      isOneOf(found, ";", "=", "}") &&
      previous !== first &&
      previous.type === "identifier" &&
      endsType(near(-2))
    ) {
      const help =
        found.value === "="
          ? "Put `const` before the type of a constant."
          : "Put `attribute` before its type, or `()` after its name.";
      return finding(
        "missing-attribute-keyword",
        previous,
        `${quote(previous)} has no \`attribute\` keyword and no argument list.`,
        help,
      );
    }
  }
  if (previous.value === "," && isOneOf(found, ")", "]"))
    return finding("trailing-comma", previous, `A comma cannot come before ${quote(found)}.`, "Remove it.");
  if (found.value === "," && expected === "`;`") {
    return finding(
      "missing-semicolon",
      found,
      "Expected `;`, found `,`.",
      "Declare one member at a time, and end each with a semicolon.",
    );
  }
  if (found.value === ";" && found.index === scene.start)
    return finding("syntax-error", found, "This `;` ends nothing.", "Remove it.");
  if (found.value === "}" && place === "top" && found === first)
    return finding("syntax-error", found, "This `}` closes nothing.", "Remove it.");
  const inArguments = /`,` or `\)`|an argument/.test(expected);
  if (inArguments && isOneOf(found, ")", ",", "=") && (endsType(previous) || previous.value === "...")) {
    return finding("missing-name", previous, "An argument needs both a type and a name.", "Write `Type name`.");
  }
  if (expected === "a name" && isOneOf(found, ";", "=", "{", ":")) {
    return finding(
      "missing-name",
      found,
      `Expected a name before ${quote(found)}.`,
      found.value === "{" || found.value === ":" ? "Put one after the keyword." : "Give both the type and the name.",
    );
  }
  const startsItem =
    expected === "`,` or `}`"
      ? found.type === "string"
      : inArguments && (found.value === "optional" || (startsType(found) && /^[\w<?]/.test(near(1).value)));
  if (startsItem && !isOneOf(previous, "(", ",", "]"))
    return finding("missing-comma", found, `Missing \`,\` before ${quote(found)}.`, "Separate the items with commas.");
  return undefined;
};
