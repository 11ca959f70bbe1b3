import {
  type CallbackInterface,
  type Definition,
  definitionOf,
  type Interface,
  type Model,
  type Namespace,
  type Type,
} from "@webidlc/model";

/** A definition that puts objects in a realm. */
export type Installable = Interface | Namespace | CallbackInterface;

/** Whether the host or an imported build defines the interface or namespace. */
export function isForeign(definition: Definition): boolean {
  return definition.origin !== "input" && (definition.kind === "interface" || definition.kind === "namespace");
}

export function isForeignType(model: Model, type: Type): boolean {
  return type.kind === "interface" && isForeign(definitionOf(model, "interface", type.name));
}

/** Whether the inputs add members to a foreign definition. */
function isExtended(definition: Installable): boolean {
  const { constants, attributes, operations } = definition;
  const declarations =
    definition.kind === "interface" ? definition.collections.length + Number(!!definition.stringifier) : 0;
  return isForeign(definition) && constants.length + attributes.length + operations.length + declarations > 0;
}

/** Whether the definition has a generated class. */
export function hasBinding(definition: Definition): definition is Installable {
  if (definition.kind === "callback-interface") return definition.origin === "input" && definition.constants.length > 0;
  return (
    (definition.kind === "interface" || definition.kind === "namespace") &&
    (!isForeign(definition) || isExtended(definition))
  );
}
