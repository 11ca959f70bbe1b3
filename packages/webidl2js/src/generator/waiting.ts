// What an output leaves until its first use.
import { type Interface, lineage, type Model } from "@webidlc/model";

/** From this many interfaces on, a program is taken to use few of them. */
const manyInterfaces = 32;

export function isLarge(model: Model): boolean {
  const interfaces = [...model.definitions.values()].filter(
    (definition) => definition.kind === "interface" && definition.origin === "input",
  );
  return interfaces.length >= manyInterfaces;
}

export function parentNames(model: Model): Set<string | undefined> {
  return new Set([...model.definitions.values()].map((each) => (each.kind === "interface" ? each.parent : undefined)));
}

/** Whether making it late cannot show: it puts one thing on the global, and takes nothing from there. */
function canWait(chain: readonly Interface[]): boolean {
  const { factories, globalNames, meaning } = chain[0]!;
  return (
    chain.every(({ name, origin }) => origin === "input" && name !== "DOMException") &&
    factories.length + globalNames.length + meaning.windowAliases.length === 0 &&
    meaning.hasInterfaceObject &&
    !meaning.copiesInherited &&
    meaning.namespace === undefined
  );
}

/** A stand-in slows `new`, `instanceof` and static calls, which only a large output makes up for. */
function isSeldomNamed(definition: Interface, parents: ReadonlySet<string | undefined>): boolean {
  const { name, constructors, attributes, operations, meaning } = definition;
  return (
    !parents.has(name) &&
    (constructors === undefined || meaning.isElement) &&
    ![...attributes, ...operations].some((member) => member.static)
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
    !members.some(({ meaning }) => meaning.home === "unforgeable" || meaning.home === "instance") &&
    !extendedAttributes.some(({ name }) => name.startsWith("Legacy")) &&
    !chain.some(({ meaning }) => meaning.customSteps.length > 0 || meaning.customDefine)
  );
}

export type Waiting = "nothing" | "object" | "instances";

/** How much of each interface is left until its first use; see the runtime's `stand-in.ts`. */
export function waitingParts(model: Model): (definition: Interface) => Waiting {
  const parents = parentNames(model);
  const isWorthIt = isLarge(model);
  return (definition) => {
    const chain = lineage(model, definition);
    if (!canWait(chain) || !(isWorthIt || isSeldomNamed(definition, parents))) return "nothing";
    return hasOnlyInheritedProxy(chain) ? "instances" : "object";
  };
}
