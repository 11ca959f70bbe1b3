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

/** The `[Global]` interfaces of the inputs and the reference, an external `Window`, and any external one that they add to. */
export function globalChoices(model: Model): GlobalChoice[] {
  const choices = new Map<string, GlobalChoice>();
  for (const global of model.referencedGlobals ?? []) choices.set(global.name, { ...global, isForeign: true });
  for (const definition of model.definitions.values()) {
    if (definition.kind !== "interface") continue;
    const { name, globalNames, origin } = definition;
    const mayBeGlobal = origin === "external" && (name === "Window" || hasBinding(definition));
    if (globalNames.length === 0 && !mayBeGlobal) continue;
    const [, ...ancestors] = lineage(model, definition).map((ancestor) => ancestor.name);
    choices.set(name, { name, globalNames, ancestors, isForeign: isForeign(definition) });
  }
  return [...choices.values()];
}

/** The interfaces that a host's global object may have. An external one may be anything, so only `Window` counts. */
export function hostGlobals(model: Model): GlobalChoice[] {
  return globalChoices(model).filter(
    ({ name, globalNames, isForeign }) => isForeign && (globalNames.length > 0 || name === "Window"),
  );
}

/** The host's global interface that the inputs add to. Without its name, `install` leaves those members out in Node. */
export function extendedGlobal(model: Model): string | undefined {
  const isExtended = (name: string): boolean => model.definitions.has(name) && hasBinding(model.definitions.get(name)!);
  const names = hostGlobals(model)
    .filter(({ name, ancestors }) => [name, ...ancestors.filter((each) => each !== "EventTarget")].some(isExtended))
    .map(({ name }) => name);
  return names.includes("Window") ? "Window" : names[0];
}
