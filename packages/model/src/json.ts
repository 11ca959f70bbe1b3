import type { Model } from "./definitions.js";
import { definitionOf, lineage } from "./queries.js";
import type { Type } from "./types.js";

/** What deciding on JSON types needs to know of definitions. The rules ask before there is a model. */
export interface JsonFacts {
  fieldTypes(dictionary: string): readonly Type[];
  hasToJson(name: string): boolean;
}

/** A part of the type that keeps it from being a JSON type. `proven` holds types known to be JSON types, and grows. */
export function findNonJson(facts: JsonFacts, root: Type, proven: Set<Type>): Type | undefined {
  const reached = new Set([root]);
  for (const type of reached) {
    if (proven.has(type)) continue;
    switch (type.kind) {
      case "integer":
      case "float":
      case "boolean":
      case "string":
      case "enum":
      case "object":
        break;
      case "nullable":
        reached.add(type.inner);
        break;
      case "sequence":
      case "frozen-array":
        reached.add(type.element);
        break;
      case "record":
        reached.add(type.value);
        break;
      case "union":
        for (const member of type.members) reached.add(member);
        break;
      case "dictionary":
        for (const field of facts.fieldTypes(type.name)) reached.add(field);
        break;
      default:
        if (type.kind !== "interface" || !facts.hasToJson(type.name)) return type;
    }
  }
  for (const type of reached) proven.add(type);
  return undefined;
}

/** Whether the standard counts the type among the JSON types, which the default `toJSON` collects. */
export function isJsonType(model: Model, type: Type): boolean {
  const facts: JsonFacts = {
    fieldTypes: (name) => definitionOf(model, "dictionary", name).fields.map((field) => field.type),
    hasToJson: (name) =>
      lineage(model, definitionOf(model, "interface", name)).some(
        ({ operations, hostHasToJson }) =>
          hostHasToJson || operations.some((set) => set.name === "toJSON" && !set.static),
      ),
  };
  return findNonJson(facts, type, new Set()) === undefined;
}
