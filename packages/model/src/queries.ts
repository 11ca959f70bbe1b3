import type { syntax } from "@webidlc/parser";
import type { Annotated, Definition, Interface, Model } from "./definitions.js";
import type { Type } from "./types.js";

export function findAttribute(node: Annotated, name: string): syntax.ExtendedAttribute | undefined {
  const list = node.extendedAttributes;
  for (let i = 0; i < list.length; i++) if (list[i].name === name) return list[i];
  return undefined;
}

export function hasAttribute(node: Annotated, name: string): boolean {
  return findAttribute(node, name) !== undefined;
}

const NO_VALUES: readonly string[] = Object.freeze([]);

/** What follows `=` in an extended attribute, as a list; empty where it is absent or has no value. */
export function attributeValues(node: Annotated, name: string): readonly string[] {
  return findAttribute(node, name)?.value?.items ?? NO_VALUES;
}

export function definitionOf<Kind extends Definition["kind"]>(
  model: Model,
  kind: Kind,
  name: string,
): Definition & { kind: Kind } {
  const definition = model.definitions.get(name);
  if (definition?.kind !== kind) throw new Error(`The model has no ${kind} named ${name}`);
  return definition as Definition & { kind: Kind };
}

/** The interface and those that it inherits from, nearest first. */
export function lineage(model: Model, definition: Interface): Interface[] {
  const chain = [definition];
  for (let { parent } = definition; parent !== undefined; parent = chain.at(-1)!.parent) {
    chain.push(definitionOf(model, "interface", parent));
  }
  return chain;
}

/** The types that converting a value of this type may come to convert. */
export function partsOf(model: Model, type: Type): readonly Type[] {
  switch (type.kind) {
    case "nullable":
      return [type.inner];
    case "union":
      return type.members;
    case "record":
      return [type.value];
    case "dictionary":
      return definitionOf(model, "dictionary", type.name).fields.map((field) => field.type);
    default:
      return "element" in type ? [type.element] : [];
  }
}
