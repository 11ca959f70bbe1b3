import type { syntax } from "@webidlc/parser";
import type { Naming } from "../naming.js";
import { attributeValues } from "../queries.js";
import { isInput, lookUpType, optionSpan, parentNameOf, type Entity, type Scope } from "../scope.js";
import { forEachReference, forEachTypeOf } from "../walk.js";

/** What the inputs define or add to. */
export function touchedByInputs(scope: Scope): Entity[] {
  return [...scope.entities.values()].filter(
    (entity) =>
      entity.parts.some((part) => isInput(scope, part)) ||
      [...entity.mixins.values()].some((statement) => isInput(scope, statement)) ||
      entity.members.some(({ member }) => isInput(scope, member)),
  );
}

export function findNamed({ scope, reporter, speller }: Naming, names: readonly string[]): Entity[] {
  return names.flatMap((name) => {
    const entity = lookUpType(scope, name);
    if (entity && entity.main.kind !== "mixin") return [entity];
    const node = { span: optionSpan("--only", name) };
    if (entity) {
      const help = "Name an interface that includes it.";
      reporter.report("unknown-only", node, `\`${name}\` is an interface mixin, which has no bindings.`, { help });
    } else {
      const help = speller.help(
        "name",
        name,
        () => scope.entities.keys(),
        "`--only` takes names that the IDL defines.",
      );
      reporter.report("unknown-only", node, `Nothing is named \`${name}\`.`, { help });
    }
    return [];
  });
}

/** The roots, and all that their bindings mention, transitively. */
export function withDependencies(scope: Scope, roots: readonly Entity[]): Set<Entity> {
  const needed = new Set(roots);
  const needName = (name: string) => {
    const entity = lookUpType(scope, name);
    if (entity) needed.add(entity);
  };
  const needType = (type: syntax.Type) => forEachReference(type, needName);

  for (const entity of needed) {
    const { main, parent } = entity;
    if (parent) needed.add(parent);
    if (main.kind === "typedef" || main.kind === "callback") forEachTypeOf(main, needType);
    for (const { type } of entity.fields) needType(type);
    for (const { member, emitted } of entity.members) if (emitted) forEachTypeOf(member, needType);
    if (main.kind === "namespace") attributeValues(main, "NamespaceObject").forEach(needName);
    if (main.kind !== "interface") continue;
    attributeValues(main, "LegacyNamespace").forEach(needName);
    for (const factory of factoriesOf(scope, entity)) for (const { type } of factory.arguments ?? []) needType(type);
  }
  return needed;
}

/** The names whose faults concern a selection: its own, its mixins', and its ancestors' even where a link was cut. */
export function namesBehind(scope: Scope, selection: ReadonlySet<Entity>): Set<string> {
  const entities = new Set(selection);
  for (const entity of entities) {
    for (const mixin of entity.mixins.keys()) entities.add(mixin);
    const parent = scope.entities.get(parentNameOf(entity)?.name ?? "");
    if (parent?.main.kind === entity.main.kind) entities.add(parent);
  }
  return new Set([...entities].map(({ name }) => name));
}

/** The `[LegacyFactoryFunction]` attributes that the bindings must supply. */
export function factoriesOf(scope: Scope, entity: Entity): syntax.ExtendedAttribute[] {
  if (entity.origin !== "input") return [];
  return entity.parts
    .flatMap((part) => part.extendedAttributes)
    .filter((attribute) => attribute.name === "LegacyFactoryFunction" && isInput(scope, attribute));
}
