import type { Interface, Model, Namespace } from "@webidlc/model";
import { isForeign } from "../build.js";
import type { Protocol, Requirement } from "./protocol.js";

/** One entry of `install`'s `implementations`. */
export interface ImplementationClass {
  readonly name: string;
  /** The interface or namespace; for a supplement, the first that it adds to. */
  readonly definition: Interface | Namespace;
  /** Whether it is made with its owner as the argument, as is a class that extends a foreign interface. */
  readonly isSupplement: boolean;
  readonly parent?: ImplementationClass;
  readonly members: Requirement[];
}

/** The ancestors' requirements of that name, nearest first. */
export function inherited({ parent }: ImplementationClass, name: string): Requirement[] {
  const found: Requirement[] = [];
  for (let ancestor = parent; ancestor !== undefined; ancestor = ancestor.parent) {
    found.push(...ancestor.members.filter((member) => member.name === name && !member.static));
  }
  return found;
}

/** Every class and namespace object that a model calls for, parents first. */
export function implementationClasses(model: Model, protocol: Protocol): ImplementationClass[] {
  const classes = new Map<string, ImplementationClass>();
  const supplements = new Map<string, ImplementationClass>();
  for (const definition of model.definitions.values()) {
    if (definition.kind !== "interface" && definition.kind !== "namespace") continue;
    const isSupplement = isForeign(definition);
    const parent =
      definition.kind === "interface" && definition.parent !== undefined ? classes.get(definition.parent) : undefined;
    const own: ImplementationClass = {
      name: definition.name,
      definition,
      isSupplement,
      parent: parent?.isSupplement || isSupplement ? undefined : parent,
      members: [],
    };
    for (const member of protocol.of(definition)) {
      const { supplement: name } = member;
      if (name === undefined) {
        if (!member.isReflection || inherited(own, member.name).length === 0) own.members.push(member);
        continue;
      }
      if (!supplements.has(name)) supplements.set(name, { name, definition, isSupplement: true, members: [] });
      const { members } = supplements.get(name)!;
      if (!members.some((other) => other.name === member.name && !other.static === !member.static))
        members.push(member);
    }
    if (!isSupplement || own.members.length > 0) classes.set(own.name, own);
  }
  return [...classes.values(), ...[...supplements.values()].filter(({ name }) => !classes.has(name))];
}
