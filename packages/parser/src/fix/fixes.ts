// The mistakes that have only one reading. What would take a guess, or lose what the author wrote, has no fix.
import type { Token } from "../idl/lexer.js";
import { unescape } from "../idl/lower.js";
import { endsType, isOneOf, startsType } from "../idl/slips/scene.js";
import type { Edit, Problem } from "../problem.js";
import type { Definition } from "../syntax.js";
import { moveConstructors, moveToType, removeRepeats } from "./attribute-lists.js";
import type { Block } from "./block.js";

/** A problem, with the token that it points at. */
export interface Mistake {
  readonly problem: Problem;
  readonly block: Block;
  readonly token: Token;
  near(distance: number): Token;
  kindOf(name: string): Definition["kind"] | undefined;
  /** Whether the problem is with an argument of an operation or constructor that may have overloads. */
  isOverloaded(): boolean;
}

type Fix = (mistake: Mistake) => readonly Edit[] | false | undefined;

const joinAsync = ({ block, token, near }: Mistake, word: string): Edit[] => [
  ...block.erase(token, token, true),
  ...block.replace(near(1), word),
];

/** All in the statement, since reading it stops at the first. */
function removeDirections({ block, token }: Mistake): Edit[] {
  const edits: Edit[] = [];
  for (let word = token; word.type !== "eof" && !isOneOf(word, ";"); word = block.near(word, 1)) {
    const next = block.near(word, 1);
    const isName = next.type === "identifier" && isOneOf(block.near(word, 2), ",", ")", "=");
    const startsArgument = isOneOf(block.near(word, -1), "(", ",", "]", "optional");
    if (word.value === "in" && startsArgument && !isName && (startsType(next) || isOneOf(next, "optional", "["))) {
      edits.push(...block.erase(word, word, true));
    }
  }
  return edits;
}

const oldSyntax: Fix = (mistake) => {
  const { block, token, near, kindOf } = mistake;
  if (token.value === "in") return removeDirections(mistake);
  if (token.value === "async") return joinAsync(mistake, "async_sequence");
  if (token.value === "jsonifier")
    return near(1).value === ";" && near(-1).value !== "]" && block.replace(token, "[Default] object toJSON()");
  if (token.value !== "implements" || near(1).type !== "identifier") return undefined;
  // An interface on the right might become a mixin or a parent, and an unknown name may be an interface.
  const [left = "interface", right] = [-1, 1].map((distance) => kindOf(unescape(near(distance))));
  return left === "interface" && right === "mixin" && block.replace(token, "includes");
};

const oldAttribute: Fix = ({ block, token, near, problem: { replacement } }) => {
  if (token.value === "Constructor") return moveConstructors(block, token);
  if (replacement === undefined) return undefined;
  const edits = block.replace(token, replacement);
  if (token.value === "TreatNullAs")
    return near(2).value === "EmptyString" && [...edits, ...block.erase(near(1), near(2), false)];
  const lacksBrackets = token.value === "NamedConstructor" && near(1).value === "=" && isOneOf(near(3), ",", "]");
  return lacksBrackets ? [...edits, block.insertAfter(near(2), "()")] : edits;
};

/** Making an overload's argument optional could make two overloads take the same call. */
const makeOptional: Fix = ({ block, token, isOverloaded }) => {
  if (isOverloaded()) return undefined;
  let first = token;
  for (let depth = 0; ; first = block.near(first, -1)) {
    const before = block.near(first, -1);
    if (before.type === "eof") return undefined;
    if (depth === 0 && isOneOf(before, "(", ",", "]")) break;
    depth += isOneOf(before, ")", ">") ? 1 : isOneOf(before, "(", "<") ? -1 : 0;
  }
  return [block.insertBefore(first, "optional "), block.insertAfter(token, " = {}")];
};

const addAttributeKeyword: Fix = ({ block, token, near }) => {
  let end = token;
  while (end.type !== "eof" && !isOneOf(end, ";", "}", "=")) end = block.near(end, 1);
  const endsInName = end.value === ";" && block.near(end, -1).type === "identifier" && endsType(block.near(end, -2));
  const isAfterModifier = isOneOf(near(-1), "readonly", "inherit") && end.index > token.index + 1;
  return isAfterModifier && endsInName && [block.insertAfter(near(-1), " attribute")];
};

/** One with a name is an operation too, and would have to become two members. */
const bareStringifier: Fix = ({ block, token, near }) => {
  const rest = [1, 2, 3, 4].map((distance) => near(distance).value).join("");
  if (rest !== "DOMString();" || near(1).start !== token.end + 1) return undefined;
  return [...block.replace({ start: token.end, end: near(1).start }, ""), ...block.erase(near(1), near(3), false)];
};

/** Within a line, the next word may be a mistake of another kind. */
const addSemicolon: Fix = ({ block, token, near }) => {
  const { type, value, startsLine } = near(1);
  const followsBody = token.value === "}" && type === "inline" && /^[\w[]/.test(value);
  const isAtEnd = startsLine || type === "eof" || value === "}" || followsBody;
  return token.value !== "," && isAtEnd && [block.insertAfter(token, ";")];
};

const addComma: Fix = ({ block, token, near }) => {
  const previous = near(-1);
  const areApart = token.type === "string" && previous.type === "string" && previous.end < token.start;
  return areApart && [block.insertAfter(previous, ",")];
};

/** Only where a string belongs: elsewhere these may be apostrophes. */
const straightenQuotes: Fix = ({ block, token: { start, end }, near }) => {
  const isAtValue = isOneOf(near(-1), "{", ",", "=", "(") || near(-1).type === "string";
  const endsValue = isOneOf(near(1), ",", "}", ";", ")", "]") || near(1).type === "string";
  if (!isAtValue || !endsValue) return undefined;
  return [start, end - 1].flatMap((offset) => block.replace({ start: offset, end: offset + 1 }, '"'));
};

const readonlyFirst: Fix = ({ block, token, near }) => {
  const isSwapped = token.value === "readonly" && near(-1).value === "attribute";
  if (!isSwapped || isOneOf(near(-2), "readonly", "inherit")) return undefined;
  return [...block.replace(near(-1), "readonly"), ...block.replace(token, "attribute")];
};

export const FIXES: ReadonlyMap<string, Fix> = new Map(
  Object.entries<Fix>({
    "void-type": ({ block, token, kindOf }) => !kindOf("void") && block.replace(token, "undefined"),
    "old-syntax": oldSyntax,
    "old-async-iterable": (mistake) => joinAsync(mistake, "async_iterable"),
    "stringifier-operation": bareStringifier,
    "missing-semicolon": addSemicolon,
    "syntax-error": ({ block, token, near }) =>
      token.value === ";" && near(-1).value === ";" && block.erase(token, token, false),
    "trailing-comma": ({ block, token }) => token.value === "," && block.erase(token, token, false),
    "missing-comma": addComma,
    "wrong-quotes": straightenQuotes,
    "missing-attribute-keyword": addAttributeKeyword,
    "modifier-order": readonlyFirst,

    "old-extended-attribute": oldAttribute,
    "duplicate-extended-attribute": ({ block, token }) => removeRepeats(block, token),
    "annotation-place": ({ block, token }) => moveToType(block, token),
    "dictionary-argument-default": ({ block, token }) => [block.insertAfter(token, " = {}")],
    "dictionary-argument-optional": makeOptional,
    "default-null": ({ block, token, problem }) =>
      problem.replacement !== undefined && block.replace(token, problem.replacement),
  }),
);
