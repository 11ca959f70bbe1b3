// What the definitions put on a global object or on a namespace.
import type { Definition } from "@webidlc/model";
import { block, type Code } from "../../code/code.js";
import { key } from "../../code/text.js";
import { hostGlobals } from "../../queries/globals.js";
import { documented } from "../comments.js";
import type { Spelling } from "../spelling.js";
import { linesOf, shapeOf } from "./members.js";
import { constructSignatures } from "./signatures.js";

function published(spell: Spelling, definition: Definition, namespace?: string): [key: string, code: Code][] {
  if (definition.origin !== "input") return [];
  const type = spell.names.of(definition.name);
  const named = (name: string, text: string): [string, Code] => [
    key(name),
    documented(definition, `${key(name)}: ${text};`),
  ];
  const literal = (name: string, body: Code): [string, Code] => [key(name), block(`${key(name)}: {`, body, "};")];
  if (definition.kind === "interface") {
    const { meaning } = definition;
    const isHere = meaning.namespace === namespace && meaning.hasInterfaceObject;
    const aliases = namespace === undefined ? meaning.windowAliases : [];
    const factories = namespace === undefined ? definition.factories : [];
    return [
      ...[...(isHere ? [definition.name] : []), ...aliases].map((name) => named(name, `${type}$Constructor`)),
      ...factories.map(({ name, overloads }) => literal(name, constructSignatures(spell, definition.name, overloads))),
    ];
  }
  if (definition.kind === "namespace")
    return definition.meaning.namespace === namespace ? [named(definition.name, type)] : [];
  if (namespace !== undefined) return [];
  if (definition.kind !== "callback-interface" || definition.constants.length === 0) return [];
  return [literal(definition.name, linesOf(shapeOf(spell, definition, () => false)))];
}

/** The properties that these definitions put on the namespace of that name or, without one, on the global. */
export function publishedProperties(
  spell: Spelling,
  definitions: readonly Definition[],
  namespace?: string,
): Map<string, Code> {
  return new Map(definitions.flatMap((each) => published(spell, each, namespace)));
}

/** With what the inputs add to the host's global object. */
export function globalProperties(spell: Spelling): Code {
  const { definitions } = spell.model;
  const properties = publishedProperties(spell, [...definitions.values()]);
  for (const name of new Set(hostGlobals(spell.model).flatMap((choice) => [choice.name, ...choice.ancestors]))) {
    const definition = definitions.get(name);
    if (definition?.kind !== "interface") continue;
    for (const [id, property] of shapeOf(spell, definition, (member) => !member.static))
      if (!properties.has(id)) properties.set(id, linesOf(new Map([[id, property]])));
  }
  return [...properties.values()];
}

/** Each interface's instance type, by its name in the IDL. */
export function interfaceTable({ model, names }: Spelling): Code {
  return [...model.definitions.values()].map(
    ({ kind, name }) => kind === "interface" && `${key(name)}: ${names.of(name)};`,
  );
}
