// The module that has every class, and the list of them that `install` goes through.
import { bindingOf, writeBinding } from "../bindings/binding.js";
import type { Convention } from "../bindings/convention.js";
import { Owner } from "../bindings/owner.js";
import { block } from "../code/code.js";
import type { Module } from "../code/module.js";
import type { Converters } from "../conversions/converters.js";
import { hasBinding } from "../queries/definitions.js";
import { lazyInterfaces } from "./lazy.js";

/** The name of the list. */
export const bindingList = "bindings";

export function writeBindings(
  converters: Converters,
  convention: Convention,
  module: Module,
  wantedLazy: ReadonlySet<string> = new Set(),
): void {
  const { model } = converters;
  const lazy = lazyInterfaces(model, wantedLazy);
  const items: string[] = [];
  for (const definition of model.definitions.values()) {
    if (!hasBinding(definition)) continue;
    const owner = new Owner(converters, convention, definition);
    writeBinding(owner);
    if (owner.isExtension) continue;
    const waiting = definition.kind === "interface" && definition.meaning.hasInterfaceObject ? "lazily" : "unseen";
    items.push(`${lazy.has(definition.name) ? module.call(waiting, bindingOf(owner)) : bindingOf(owner)},`);
  }
  converters.flush();
  module.add(block(`const ${module.typed(bindingList, "Binding[]")} = [`, items, "];"));
}
