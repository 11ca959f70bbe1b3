import type { Source, syntax } from "@webidlc/parser";
import type { Naming } from "../naming.js";
import { attributeValues, findAttribute } from "../queries.js";
import { see } from "../reporter.js";
import { lookUpType, type NamedDefinition, type Scope } from "../scope.js";
import { forEachReference, forEachTypeOf } from "../walk.js";
import { aKindOf } from "../words.js";
import { isPartial, mainDefinitions } from "./declare.js";

function forEachUse(definition: syntax.Definition, visit: (name: string, node: syntax.Node) => void): void {
  const visitType = (type: syntax.Type) => forEachReference(type, visit);
  if (definition.kind === "includes") for (const side of [definition.target, definition.mixin]) visit(side.name, side);
  if (definition.kind === "typedef" || definition.kind === "callback") forEachTypeOf(definition, visitType);
  if (!("members" in definition)) return;
  if (isPartial(definition)) visit(definition.name, definition);
  const { parent, members, extendedAttributes } = definition as syntax.Container | syntax.Dictionary;
  if (parent) visit(parent.name, parent);
  for (const member of members) {
    if ("kind" in member) forEachTypeOf(member, visitType);
    else visitType(member.type);
  }
  for (const attribute of extendedAttributes) {
    for (const { type } of attribute.arguments ?? []) visitType(type);
    if (attribute.name !== "LegacyNamespace") continue;
    for (const name of attributeValues(definition, attribute.name)) visit(name, attribute);
  }
}

/** The global names that only interfaces of an old copy give, each with such an interface. */
function oldGlobals({ entities }: Scope, drafts: ReadonlySet<Source>): Map<string, NamedDefinition> {
  const old = new Map<string, NamedDefinition>();
  const current = new Set<string>();
  for (const { main } of entities.values()) {
    for (const name of attributeValues(main, "Global")) {
      if (drafts.has(main.span.source)) old.set(name, main);
      else current.add(name);
    }
  }
  for (const name of current) old.delete(name);
  return old;
}

function forEachExposure(definition: syntax.Definition, visit: (name: string, node: syntax.Node) => void): void {
  for (const node of [definition, ...("members" in definition ? definition.members : [])]) {
    const attribute = findAttribute(node, "Exposed");
    for (const name of attribute?.value?.items ?? []) visit(name, attribute!);
  }
}

/** Reports the mistakes that the reference would otherwise cover up. `drafts` are its copies of the inputs. */
export function compareWithReference(
  { scope, reporter }: Naming,
  inputs: readonly syntax.Definition[],
  reference: readonly syntax.Definition[],
  drafts: ReadonlySet<Source>,
): void {
  const others = mainDefinitions(reference).filter(({ span }) => !drafts.has(span.source));
  const theirs = new Map(others.map((main) => [main.name, main]));

  for (const main of mainDefinitions(inputs)) {
    const other = theirs.get(main.name);
    if (!other || scope.entities.get(main.name)?.origin !== "input") continue;
    const isExtensible = other.kind === main.kind && "partial" in main && main.kind !== "callback-interface";
    const message = `\`${main.name}\` is already defined in ${other.span.source.name}, as ${aKindOf(other)}.`;
    reporter.report("definition-in-reference", main, message, {
      help: isExtensible
        ? "Make this one `partial` to add to the other, or rename it."
        : "Remove this one to use the other, or rename it.",
      related: see(other, "defined here"),
    });
  }

  if (drafts.size === 0) return;
  function reportIfOld(name: string, node: syntax.Node, main: NamedDefinition | undefined): void {
    if (!main || !drafts.has(main.span.source) || scope.unparsed.has(main.name)) return;
    const message = `\`${name}\` is defined only in ${main.span.source.name}, an older copy of this IDL.`;
    reporter.report("only-in-old-copy", node, message, {
      help: "If it was renamed or removed, change this use too. Otherwise define it again.",
      related: see(main, "the old definition"),
    });
  }
  const globals = oldGlobals(scope, drafts);
  for (const definition of inputs) {
    forEachUse(definition, (name, node) => reportIfOld(name, node, lookUpType(scope, name)?.main));
    forEachExposure(definition, (name, node) => reportIfOld(name, node, globals.get(name)));
  }
}
