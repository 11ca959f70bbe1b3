import type { syntax } from "@webidlc/parser";
import type { Naming } from "../naming.js";
import type { Origin } from "../definitions.js";
import { attributeValues } from "../queries.js";
import { see } from "../reporter.js";
import { newEntity, optionSpan, type NamedDefinition } from "../scope.js";
import { aKindOf } from "../words.js";
import { builtIns } from "./built-ins.js";

export function isPartial(definition: syntax.Definition): definition is syntax.Container | syntax.Dictionary {
  return "partial" in definition && definition.partial;
}

export function mainDefinitions(definitions: readonly syntax.Definition[]): NamedDefinition[] {
  return definitions.filter((each): each is NamedDefinition => each.kind !== "includes" && !isPartial(each));
}

export function declareInputs({ scope, reporter }: Naming, inputs: readonly syntax.Definition[]): void {
  for (const main of mainDefinitions(inputs)) {
    const first = scope.entities.get(main.name)?.main;
    if (!first) {
      scope.entities.set(main.name, newEntity(main, "input"));
      continue;
    }
    const extensible = first.kind === main.kind && "partial" in main && main.kind !== "callback-interface";
    reporter.report("duplicate-definition", main, `\`${main.name}\` is already defined, as ${aKindOf(first)}.`, {
      help: extensible ? "Rename one of them, or make this one `partial`." : "Rename one of them.",
      related: see(first, "first defined here"),
      about: main.name,
    });
  }
}

/** Gives names that are still free to IDL that is not compiled. */
export function declareForeign({ scope }: Naming, definitions: readonly syntax.Definition[], origin: Origin): void {
  for (const { span } of definitions) scope.foreign.add(span.source);
  for (const main of mainDefinitions(definitions)) {
    if (!scope.entities.has(main.name)) scope.entities.set(main.name, newEntity(main, origin));
  }
}

export function declareBuiltIns(naming: Naming): void {
  declareForeign(naming, builtIns(), "built-in");
}

export function declareExternals(
  { scope, reporter }: Naming,
  names: readonly string[],
  inputs: readonly syntax.Definition[],
): void {
  const namespaces = new Set(inputs.map((each) => (each.kind === "namespace" ? each.name : undefined)));
  for (const name of names) {
    const span = optionSpan("--external", name);
    const known = scope.entities.get(name);
    if (!known || (known.main.kind === "typedef" && known.origin === "built-in")) {
      const kind = namespaces.has(name) ? "namespace" : "interface";
      scope.foreign.add(span.source);
      const main = { kind, name, span, partial: false, members: [], extendedAttributes: [] } as const;
      scope.entities.set(name, newEntity(main, "external"));
    } else if (known.main.kind !== "interface" && known.main.kind !== "namespace") {
      reporter.report("external-kind", { span }, `\`${name}\` is ${aKindOf(known.main)}, so it cannot be the host's.`, {
        help: "Only interfaces and namespaces can be external. Take it off the list.",
        related: see(known.main, "defined here"),
      });
    } else if (known.origin !== "reference") {
      scope.entities.set(name, newEntity(known.main, "external"));
    }
  }
}

export function declareAliases({ scope }: Naming): void {
  for (const entity of scope.entities.values()) {
    if (entity.main.kind !== "interface") continue;
    for (const name of attributeValues(entity.main, "LegacyWindowAlias")) scope.aliases.set(name, entity);
  }
  const window = scope.entities.get("Window");
  if (window?.main.kind === "interface" && scope.entities.get("WindowProxy")?.origin === "built-in") {
    scope.entities.delete("WindowProxy");
    scope.aliases.set("WindowProxy", window);
  }
}
