// The classes and namespace objects that a model calls for.
import { type Interface, lineage, type Namespace } from "@webidlc/model";
import { isForeign } from "../../queries/definitions.js";
import { isEventHandler } from "../../queries/event-handlers.js";
import { type Documented, sharedDocumentation } from "../comments.js";
import type { Spelling } from "../spelling.js";
import { type Call, callsOf } from "./calls.js";
import { attributeRequirements, operationRequirements } from "./members.js";
import { protocolRequirements } from "./protocol.js";
import type { Requirement } from "./requirement.js";

/** One entry of `install`'s `implementations`. */
export interface ImplementationClass extends Documented {
  readonly name: string;
  /** The type that its instances must have. */
  readonly typeName: string;
  /** Whether it is a plain object, as a namespace's is, and no class. */
  readonly isObject: boolean;
  /** Whether it only adds to an interface or a namespace that is defined elsewhere. */
  readonly isAddition: boolean;
  readonly parent?: ImplementationClass;
  /** How the bindings call its constructor; empty where they never do. */
  readonly constructions: Call[];
  readonly constructorDocumentation?: string;
  /** By `slotOf`. */
  readonly members: Map<string, Requirement>;
}

/** What the ancestors have under the member's name, nearest first. */
export function inherited({ parent }: ImplementationClass, member: Requirement): Requirement[] {
  const found: Requirement[] = [];
  for (let ancestor = parent; ancestor !== undefined; ancestor = ancestor.parent) {
    const other = ancestor.members.get(slotOf(member));
    if (other !== undefined) found.push(other);
  }
  return found;
}

function slotOf(member: Requirement): string {
  return member.static ? `static ${member.name}` : member.name;
}

function requirementsOf(spell: Spelling, definition: Interface | Namespace, eventHandlers: boolean): Requirement[] {
  const chain = definition.kind === "interface" ? lineage(spell.model, definition) : [];
  const attributes = definition.attributes.filter(
    (each) => !eventHandlers || !isEventHandler(spell.model, definition, each),
  );
  const all = [
    ...attributes.flatMap((attribute) => attributeRequirements(spell, chain, attribute)),
    ...definition.operations.flatMap((set) => operationRequirements(spell, definition, set)),
    ...(definition.kind === "interface" ? protocolRequirements(spell, definition, chain) : []),
  ];
  return all
    .filter((member) => !member.static || member.name !== "prototype")
    .toSorted((a, b) => Number(a.isReflection ?? false) - Number(b.isReflection ?? false));
}

/** `[ImplementedAs]` can send several members to one name. One method then takes all their calls. */
function add({ members }: ImplementationClass, member: Requirement): void {
  const slot = slotOf(member);
  const earlier = members.get(slot);
  if (earlier === undefined) members.set(slot, member);
  else if (earlier.calls && member.calls && !member.isReflection) {
    const type = earlier.type === member.type ? earlier.type : "any";
    const documentation = sharedDocumentation([earlier, member]);
    members.set(slot, {
      ...earlier,
      calls: earlier.calls.concat(member.calls),
      type,
      documentation,
      source: undefined,
    });
  }
}

/** A supplement, or a class that adds to a foreign interface, is made with its owner. */
function madeFor({ name, kind }: Interface | Namespace): Call[] {
  return kind === "interface" ? [[{ name: "owner", types: [{ kind, name }], optional: false, variadic: false }]] : [];
}

function constructionsOf(definition: Interface | Namespace): Call[] {
  if (definition.kind === "namespace" || isForeign(definition)) return madeFor(definition);
  const calls = callsOf(definition.constructors?.overloads ?? []);
  return definition.globalNames.length > 0 ? [[], ...calls] : calls;
}

/** Parents come first. With `eventHandlers`, the bindings implement those attributes. */
export function implementationClasses(spell: Spelling, eventHandlers = false): ImplementationClass[] {
  const classes = new Map<string, ImplementationClass>();
  const supplements = new Map<string, ImplementationClass>();
  const extensions: ImplementationClass[] = [];
  for (const definition of spell.model.definitions.values()) {
    if (definition.kind !== "interface" && definition.kind !== "namespace") continue;
    const isObject = definition.kind === "namespace";
    const own: ImplementationClass = {
      name: definition.name,
      typeName: spell.names.of(definition.name) + (isForeign(definition) ? "$Extension" : ""),
      isObject,
      isAddition: isForeign(definition),
      parent: isObject || isForeign(definition) ? undefined : classes.get(definition.parent ?? ""),
      constructions: constructionsOf(definition),
      documentation: definition.documentation,
      constructorDocumentation: isObject ? undefined : sharedDocumentation(definition.constructors?.overloads ?? []),
      members: new Map(),
    };
    const owned = new Set<ImplementationClass>();
    for (const member of requirementsOf(spell, definition, eventHandlers)) {
      const { supplement: name } = member;
      if (name === undefined) {
        if (!member.isReflection || inherited(own, member).length === 0) add(own, member);
        continue;
      }
      if (!supplements.has(name)) {
        const typeName = `${spell.names.of(name)}$Supplement`;
        supplements.set(name, { name, typeName, isObject, isAddition: true, constructions: [], members: new Map() });
      }
      add(supplements.get(name)!, member);
      if (!member.static) owned.add(supplements.get(name)!);
    }
    for (const supplement of owned) supplement.constructions.push(...madeFor(definition));
    if (!isForeign(definition)) classes.set(own.name, own);
    else if (own.members.size > 0) extensions.push(own);
  }
  const named = [...classes.values(), ...extensions];
  const taken = new Set(named.map(({ name }) => name));
  return [...named, ...[...supplements.values()].filter(({ name }) => !taken.has(name))];
}
