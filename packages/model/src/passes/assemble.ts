import type { syntax } from "@webidlc/parser";
import type { Bare } from "../bare.js";
import type { Context } from "../context.js";
import type { Definition, Field } from "../definitions.js";
import { attributeValues } from "../queries.js";
import { isToJson } from "../members/kinds.js";
import { ancestry, isInput, type ContainerEntity, type Entity } from "../scope.js";
import {
  assembleArguments,
  defaultOf,
  documentationOf,
  HANDED_DOWN,
  keptAttributes,
  MemberAssembler,
} from "./assemble-members.js";

/** On a partial, these concern its own members. Any other concerns the whole definition. */
const PARTIALS_OWN = new Set([
  ...HANDED_DOWN,
  "Exposed",
  "SecureContext",
  "CrossOriginIsolated",
  "EnabledAtRuntime",
  "ImplementedAs",
]);

function attributesOf(context: Context, { main, parts, origin }: Entity): readonly syntax.ExtendedAttribute[] {
  return parts.flatMap((part) => {
    const kept = keptAttributes(context, part);
    if (part === main) return kept;
    return origin === "input" && !isInput(context.scope, part)
      ? []
      : kept.filter(({ name }) => !PARTIALS_OWN.has(name));
  });
}

function ownFields(context: Context, entity: Entity): Field[] {
  const fields = entity.fields.filter((field) => !context.reporter.isIgnored(field));
  // Identifiers are ASCII, so the order of code units is the standard's order of code points.
  return fields
    .sort((a, b) => (a.name < b.name ? -1 : 1))
    .map((field) => {
      const { name, span, required } = field;
      const value = defaultOf(context, field);
      const type = context.types.heldBy(field);
      const extendedAttributes = keptAttributes(context, field);
      return {
        name,
        span,
        extendedAttributes,
        type,
        required,
        ...(value && { default: value }),
        declaredIn: entity.name,
        ...documentationOf(field),
      };
    });
}

function assembleDefinition(
  context: Context,
  entity: Entity,
  parent: Bare<Definition> | undefined,
): Bare<Definition> | undefined {
  const { name, origin, main } = entity;
  const named = {
    name,
    origin,
    span: main.span,
    extendedAttributes: attributesOf(context, entity),
    ...documentationOf(main),
  };
  const heritage = parent && { parent: parent.name };
  switch (main.kind) {
    case "mixin":
      return undefined;
    case "enum":
      return { kind: "enum", ...named, values: [...new Set(main.values.map(({ value }) => value))] };
    case "typedef":
      return { kind: "typedef", ...named, type: context.types.named(name) };
    case "callback": {
      const returnType = context.types.of(main.returnType);
      return { kind: "callback", ...named, returnType, arguments: assembleArguments(context, main.arguments) };
    }
    case "dictionary": {
      const inherited = parent?.kind === "dictionary" ? parent.fields : [];
      return { kind: "dictionary", ...named, ...heritage, fields: [...inherited, ...ownFields(context, entity)] };
    }
  }

  const assembler = new MemberAssembler(context, entity as ContainerEntity);
  const members = {
    exposure: assembler.exposure,
    constants: assembler.constants(),
    attributes: assembler.attributes(),
    operations: assembler.operations(),
  };
  if (main.kind !== "interface") return { kind: main.kind, ...named, ...members };
  const constructors = assembler.constructors();
  const stringifier = assembler.stringifier();
  const hostHasToJson =
    origin !== "input" && entity.members.some(({ member, emitted }) => !emitted && isToJson(member));
  return {
    kind: "interface",
    ...named,
    ...heritage,
    ...members,
    ...(constructors && { constructors }),
    factories: assembler.factories(),
    special: assembler.special(),
    ...(stringifier && { stringifier }),
    collections: assembler.collections(),
    globalNames: [...attributeValues(named, "Global")],
    ...(hostHasToJson && { hostHasToJson }),
  };
}

/** In the order of their declarations, except that a parent goes before its derived interfaces. */
export function assemble(context: Context, selected: ReadonlySet<Entity>): Map<string, Bare<Definition>> {
  const definitions = new Map<string, Bare<Definition>>();
  for (const entity of context.scope.entities.values()) {
    if (!selected.has(entity)) continue;
    for (const link of ancestry(entity).reverse()) {
      if (definitions.has(link.name)) continue;
      const definition = assembleDefinition(context, link, link.parent && definitions.get(link.parent.name));
      if (definition) definitions.set(link.name, definition);
    }
  }
  return definitions;
}
