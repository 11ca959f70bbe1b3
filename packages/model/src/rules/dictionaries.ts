import type { syntax } from "@webidlc/parser";
import type { Context } from "../context.js";
import { components } from "../graph.js";
import { see } from "../reporter.js";
import { fitLiteral } from "../resolve/values.js";
import { ancestry, isInput, type DictionaryEntity, type Entity } from "../scope.js";
import type { Type } from "../types.js";
import type { Rule } from "./rule.js";

const indexes = new WeakMap<Entity, Map<string, syntax.Field>>();

function fieldsByName(entity: Entity): Map<string, syntax.Field> {
  if (!indexes.has(entity)) indexes.set(entity, new Map(entity.fields.map((field) => [field.name, field])));
  return indexes.get(entity)!;
}

export const dictionaryMembers: Rule = {
  dictionary({ scope, reporter }, entity) {
    const ancestors = ancestry(entity.parent);
    const seen = new Map<string, syntax.Field>();
    const help = "Rename or remove one of them.";
    for (const field of entity.fields) {
      const { name } = field;
      const earlier = seen.get(name);
      seen.set(name, field);
      if (earlier) {
        // Specifications restate a member in a partial to amend it, so the later one stays.
        reporter.ignore(earlier);
        const [here, there] = isInput(scope, field) ? [field, earlier] : [earlier, field];
        const message = `\`${entity.name}\` already has a member named \`${name}\`.`;
        reporter.report("duplicate-dictionary-member", here, message, {
          help,
          related: see(there, "first defined here"),
        });
      }

      const owner = ancestors.find((ancestor) => fieldsByName(ancestor).has(name));
      if (!owner) continue;
      const message = `\`${entity.name}\` inherits a member \`${name}\` from \`${owner.name}\`.`;
      const related = see(fieldsByName(owner).get(name)!, "first defined here");
      reporter.reject("inherited-dictionary-member", field, message, { help, related });
    }
  },
};

type Vertex = Entity | Type;

/** The standard's "includes", one step at a time. */
function included({ scope, types }: Context, vertex: Vertex): readonly Vertex[] {
  if ("main" in vertex)
    return [...vertex.fields.map((field) => types.heldBy(field)), ...(vertex.parent ? [vertex.parent] : [])];
  switch (vertex.kind) {
    case "dictionary":
      return [scope.entities.get(vertex.name)!];
    case "nullable":
      return [vertex.inner];
    case "sequence":
    case "frozen-array":
      return [vertex.element];
    case "record":
      return [vertex.value];
    case "union":
      return vertex.members;
    default:
      return [];
  }
}

/** The dictionary that is converted from nothing when the member is missing. */
function defaulted({ scope, types }: Context, field: syntax.Field): Entity[] {
  const value =
    field.default?.kind === "dictionary" ? fitLiteral(scope, field.default, types.heldBy(field)).value : undefined;
  return value?.kind === "empty-dictionary" && value.type.kind === "dictionary"
    ? [scope.entities.get(value.type.name)!]
    : [];
}

export const dictionaryCycles: Rule = {
  all(context, _, dictionaries: readonly DictionaryEntity[]) {
    const { scope, reporter, types } = context;
    const byType = components<Vertex>(dictionaries, (vertex) => included(context, vertex));
    const byDefault = components<Entity>(dictionaries, ({ fields, parent }) => [
      ...fields.flatMap((field) => defaulted(context, field)),
      ...(parent ? [parent] : []),
    ]);
    for (const entity of dictionaries) {
      for (const field of entity.fields) {
        if (byType.get(types.heldBy(field)) !== byType.get(entity)) continue;
        if (defaulted(context, field).some((target) => byDefault.get(target) === byDefault.get(entity))) {
          const message = `The default of \`${field.name}\` holds another \`${entity.name}\`, and so on without end.`;
          reporter.reject("dictionary-default-cycle", field.default!, message, { help: "Remove the default." });
        } else if (isInput(scope, field)) {
          const message = `The type of \`${field.name}\` includes \`${entity.name}\`, the dictionary that it is a member of.`;
          const help = "Use an interface for recursive data, or `object` for the inner value.";
          reporter.report("dictionary-includes-itself", field.type, message, { help });
        }
      }
    }
  },
};
