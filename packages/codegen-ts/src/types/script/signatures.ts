// The signatures of what script calls, and of its own functions.
import type { Argument, Overload } from "@webidlc/model";
import type { Code } from "../../code/code.js";
import { documented } from "../comments.js";
import { parameterList } from "../parameters.js";
import type { Spelling } from "../spelling.js";

export function scriptParameters(spell: Spelling, parameters: readonly Argument[]): string {
  return parameterList(parameters, ({ type }) => spell.type(type, "accepted"));
}

/** The two halves of a callback's signature. */
export function callbackSignature(
  spell: Spelling,
  { arguments: parameters, returnType }: Pick<Overload, "arguments" | "returnType">,
): [parameters: string, result: string] {
  return [
    `(${parameterList(parameters, ({ type }) => spell.type(type, "returned"))})`,
    spell.returned(returnType, "accepted"),
  ];
}

export function constructSignatures(spell: Spelling, name: string, overloads: readonly Overload[]): Code {
  return overloads.map((overload) =>
    documented(overload, `new (${scriptParameters(spell, overload.arguments)}): ${spell.names.of(name)};`),
  );
}
