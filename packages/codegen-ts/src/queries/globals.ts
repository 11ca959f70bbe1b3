import { lineage, type Model } from "@webidlc/model";
import { hasBinding, isForeign } from "./definitions.js";

/** An interface that `install`'s `global` option can name. */
export interface GlobalChoice {
  readonly name: string;
  readonly globalNames: readonly string[];
  readonly ancestors: readonly string[];
  /** Whether the host or an imported build defines it. */
  readonly isForeign: boolean;
}

/** The `[Global]` interfaces of the inputs and the reference, and each external interface that the inputs add to. */
export function globalChoices(model: Model): GlobalChoice[] {
  const choices = new Map<string, GlobalChoice>();
  for (const global of model.referencedGlobals ?? []) choices.set(global.name, { ...global, isForeign: true });
  for (const definition of model.definitions.values()) {
    if (definition.kind !== "interface") continue;
    const { name, globalNames, origin } = definition;
    if (globalNames.length === 0 && !(origin === "external" && hasBinding(definition))) continue;
    const [, ...ancestors] = lineage(model, definition).map((ancestor) => ancestor.name);
    choices.set(name, { name, globalNames, ancestors, isForeign: isForeign(definition) });
  }
  return [...choices.values()];
}
