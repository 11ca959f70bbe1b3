import { type Interface, lineage, type Model } from "@webidlc/model";

/**
 * Whether an interface can be made on first use, behind a proxy. That slows `new`, `instanceof` and static calls, so it is
 * for those that script seldom names: no heirs, no constructor of their own, no statics. Nor may making it late show: it
 * must not put anything else on the global, or take iteration methods from built-ins that script could have patched.
 */
function canWait(definition: Interface, parents: ReadonlySet<string | undefined>): boolean {
  const { constructors, attributes, operations, collections, factories, globalNames, special, meaning } = definition;
  return (
    !parents.has(definition.name) &&
    (constructors === undefined || meaning.isElement) &&
    ![...attributes, ...operations].some((member) => member.static) &&
    collections.length + factories.length + globalNames.length === 0 &&
    special.indexedGetter === undefined &&
    meaning.hasInterfaceObject &&
    meaning.namespace === undefined &&
    meaning.windowAliases.length === 0
  );
}

/** Whether instances are legacy platform objects that differ from their parent's by their prototype alone. */
function hasOnlyInheritedProxy(chain: readonly Interface[]): boolean {
  const { special, attributes, operations, stringifier, extendedAttributes } = chain[0]!;
  const members = [
    ...attributes,
    ...operations.flatMap(({ overloads }) => overloads),
    ...(stringifier ? [stringifier] : []),
  ];
  return (
    chain.some((each) => each.special.indexedGetter ?? each.special.namedGetter) &&
    !Object.values(special).some(Boolean) &&
    !members.some(({ meaning }) => meaning.home === "unforgeable") &&
    !extendedAttributes.some(({ name }) => name.startsWith("Legacy")) &&
    !chain.some(({ name, meaning }) => name === "DOMException" || meaning.customSteps.length > 0)
  );
}

/** How much of each interface is left until its first use; see the runtime's `stand-in.ts`. */
export function waitingParts(model: Model): (definition: Interface) => "object" | "instances" | undefined {
  const parents = new Set(
    [...model.definitions.values()].map((each) => (each.kind === "interface" ? each.parent : undefined)),
  );
  return (definition) => {
    const chain = lineage(model, definition);
    if (!canWait(definition, parents) || chain.some(({ origin }) => origin !== "input")) return undefined;
    return hasOnlyInheritedProxy(chain) ? "instances" : "object";
  };
}
