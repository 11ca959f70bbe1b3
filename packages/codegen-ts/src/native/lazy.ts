// Which interfaces a realm makes on first use.
import { type Interface, lineage, type Model } from "@webidlc/model";
import { isForeign } from "../queries/definitions.js";

/** Whether `install` must make the interface, to do something that a stand-in for its interface object does not. */
function isNeededAtOnce(model: Model, definition: Interface): boolean {
  const { meaning, factories, operations } = definition;
  const chain = lineage(model, definition);
  const publishesOtherwise = meaning.namespace !== undefined || meaning.windowAliases.length + factories.length > 0;
  // The default `toJSON` takes a foreign ancestor's own, which script could replace later.
  const capturesToJSON = chain.some(isForeign) && operations.some((set) => set.meaning.serializer?.kind === "default");
  const isException = chain.some(({ name }) => name === "DOMException");
  // Copies of inherited members must be made before script can change the originals.
  return publishesOtherwise || capturesToJSON || isException || meaning.checksConstants || meaning.copiesInherited;
}

/**
 * Those of the wanted interfaces that can wait, and those with no interface object, which need no stand-in to do so. The
 * ancestors of one that is made at once cannot.
 */
export function lazyInterfaces(model: Model, wanted: ReadonlySet<string>): Set<string> {
  const lazy = new Set<string>();
  // Parents come first, so each is taken out again after it went in.
  for (const definition of model.definitions.values()) {
    if (definition.kind !== "interface" || isForeign(definition)) continue;
    const isWanted = wanted.has(definition.name) || !definition.meaning.hasInterfaceObject;
    if (isWanted && !isNeededAtOnce(model, definition)) lazy.add(definition.name);
    else for (const { name } of lineage(model, definition)) lazy.delete(name);
  }
  return lazy;
}
