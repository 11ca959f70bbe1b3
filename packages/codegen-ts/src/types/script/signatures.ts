// What script may pass to a function, and what its own functions may give back.
import type { Argument, Overload, Type } from "@webidlc/model";
import { parameterList } from "../parameters.js";
import { type Spelling, unionOf } from "../spelling.js";

/** Any iterable will do for a sequence, and a plain value for a promise. A typedef stays as it is named. */
function accepted(spell: Spelling, type: Type, depth = 0): string {
  const { names } = spell;
  const inner = (part: Type): string => accepted(spell, part, depth + 1);
  const iterable = (element: Type): string => {
    // A string is iterable too, but no sequence.
    const mayBeString = ["string", "any", "union", "nullable"].includes(element.kind);
    const text = `${names.global("Iterable")}<${inner(element)}>`;
    return mayBeString ? `(${text} & object)` : text;
  };
  if (depth > 3 || (type.alias !== undefined && (depth > 0 || type.kind === "union")))
    return spell.type(type, "script");
  switch (type.kind) {
    case "sequence":
    case "frozen-array":
    case "observable-array":
      return iterable(type.element);
    case "async-sequence":
      return `${spell.type(type, "script")} | ${iterable(type.element)}`;
    case "promise": {
      const value = spell.returned(type.element, "script");
      return `${value} | ${names.global("PromiseLike")}<${value}>`;
    }
    case "nullable":
      return `${inner(type.inner)} | null`;
    case "union":
      return unionOf(spell.membersOf(type).map(inner));
    case "string":
      return type.nullAs === undefined ? spell.type(type, "script") : "string | null";
    default:
      return spell.type(type, "script");
  }
}

export function scriptParameters(spell: Spelling, parameters: readonly Argument[]): string {
  return parameterList(parameters, ({ type }) => accepted(spell, type));
}

/** The two halves of a callback's signature. */
export function callbackSignature(
  spell: Spelling,
  { arguments: parameters, returnType }: Pick<Overload, "arguments" | "returnType">,
): [parameters: string, result: string] {
  return [
    `(${parameterList(parameters, ({ type }) => spell.type(type, "script"))})`,
    returnType.kind === "undefined" ? "void" : accepted(spell, returnType),
  ];
}

export function constructSignatures(spell: Spelling, name: string, overloads: readonly Overload[]): string[] {
  return overloads.map((overload) => `new (${scriptParameters(spell, overload.arguments)}): ${spell.names.of(name)};`);
}
