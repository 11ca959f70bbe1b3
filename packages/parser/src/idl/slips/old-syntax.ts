import type { Token } from "../lexer.js";
import { endsType, finding, isOneOf, startsType, type Finding, type Scene, type Slip } from "./scene.js";

function old(token: Token, what: string, today: string, dialect = "legacy"): Finding {
  const help = `${today} Or read this file with --dialect ${dialect}; \`webidlc migrate\` converts it.`;
  return finding("old-syntax", token, `${what} is old syntax, which standard Web IDL does not have.`, help);
}

const DEFINITIONS = new Map([
  ["module", "Move its definitions to the top level."],
  ["exception", "Declare an interface that inherits from DOMException."],
  ["valuetype", "Use a typedef."],
]);

const MEMBERS = new Map([
  ["serializer", "Write `[Default] object toJSON();`."],
  ["jsonifier", "Write `[Default] object toJSON();`."],
  ["legacyiterable", "Remove it: an indexed getter makes an interface iterable."],
  ["legacycaller", "Declare a regular operation."],
  ["caller", "Declare a regular operation."],
  ["creator", "Remove it: a setter also creates."],
  ["omittable", "Leave out the operation's name."],
]);

export const oldSyntax: Slip = (scene) =>
  (scene.place === "top" ? oldDefinition(scene) : oldMember(scene)) ?? oldDetail(scene);

function oldDefinition({ first, found, at, near }: Scene): Finding | undefined {
  const second = at(first.index + 1);
  const today = DEFINITIONS.get(first.value);
  if (today && found === first) return old(first, `\`${first.value}\``, today);
  if (second.value === "implements")
    return old(second, "`implements`", "Write `includes`, with an `interface mixin` on its right.");
  if (first.value !== "interface") return undefined;
  if (found === second && found.value === "[")
    return old(found, "A list of attributes after `interface`", "Put it before.", "webkit");
  if (found.value === ";" && near(-2) === first)
    return old(near(-1), "A forward declaration", "Remove it: definitions may come in any order.");
  if (found.value === "," && near(-2).value === ":")
    return old(found, "A second parent", "Keep one parent, and include the others as mixins.");
  return undefined;
}

function oldMember({ first, at }: Scene): Finding | undefined {
  const second = at(first.index + 1);
  const word = isOneOf(first, "getter", "setter", "deleter") ? second : first;
  const today = MEMBERS.get(word.value);
  if (today) return old(word, `\`${word.value}\``, today);
  if (isOneOf(first, "getter", "setter", "deleter") && isOneOf(second, "getter", "setter", "deleter")) {
    return old(second, "A second special keyword", "Declare one operation for each.");
  }
  return undefined;
}

function oldDetail({ found, near }: Scene): Finding | undefined {
  if (
    isOneOf(found, "raises", "getraises", "setraises") ||
    (isOneOf(found, "getter", "setter") && near(1).value === "raises")
  ) {
    return old(found, "A `raises` clause", "Remove it: exceptions are described in prose.");
  }
  if (found.value === "[" && near(1).value === "]" && near(-1).end === found.start && endsType(near(-1))) {
    return old(found, "The array type `T[]`", "Write `sequence<T>`, or `FrozenArray<T>` for an attribute.");
  }
  if (found.value === ":" && near(1).value === ":")
    return old(found, "A scoped name", "Use the last part of the name alone.");
  for (const distance of [-1, -2]) {
    const word = near(distance);
    if (!isOneOf(near(distance - 1), "(", ",", "]", "optional")) continue;
    const next = near(distance + 1);
    if (isOneOf(word, "in", "out", "inout") && (startsType(next) || isOneOf(next, "optional", "["))) {
      return old(word, `\`${word.value}\` before an argument`, "Remove it.", next.value === "[" ? "webkit" : "legacy");
    }
    if (word.value === "async" && next.value === "iterable")
      return old(word, "The type `async iterable<T>`", "Write `async_sequence<T>`.");
  }
  return undefined;
}
