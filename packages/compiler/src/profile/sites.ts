import { createHash } from "node:crypto";
import type { GenerateOptions } from "@webidlc/codegen-ts";
import {
  type Argument,
  type Branch,
  type Interface,
  type Member,
  type Model,
  type Namespace,
  type OverloadSet,
} from "@webidlc/model";
import { type Entrance, entrancesOf, mergeSequences, type SequenceSite, sequencesWithin } from "./sequences.js";

export type SequenceOptions = Pick<GenerateOptions, "numericSequences" | "typedSequences">;

/** An overload set that looks at an argument's type. */
export interface OverloadSite {
  /** `draw`, `static draw`, `constructor`, or `new Image` for a legacy factory function. */
  readonly name: string;
  /** As `--typed-sequences` names it. */
  readonly member: string;
  readonly set: OverloadSet;
  readonly trees: readonly (readonly Branch<number>[])[];
}

/** What takes numeric sequences under one name. Declarations and special operations without a name count as one. */
export interface MemberSite {
  readonly name?: string;
  readonly sequences: readonly SequenceSite[];
}

/** Everything that Wasm could do for one interface or namespace. */
export interface Sites {
  readonly owner: Interface | Namespace;
  readonly members: readonly MemberSite[];
  /** Those of all its members. */
  readonly sequences: readonly SequenceSite[];
  readonly overloads: readonly OverloadSite[];
}

/** The interfaces and namespaces that have any, by name. */
export function findSites(model: Model, options: SequenceOptions = {}): Map<string, Sites> {
  const found = new Map<string, Sites>();
  for (const owner of model.definitions.values()) {
    if (owner.kind !== "interface" && owner.kind !== "namespace") continue;
    const members = memberSitesOf(model, owner, options);
    const overloads = overloadSetsOf(owner).filter(
      ({ trees, set }) => trees.length > 0 && !set.overloads.some(({ meaning }) => meaning.custom),
    );
    if (members.length + overloads.length === 0) continue;
    const sequences = mergeSequences(members.flatMap((member) => member.sequences));
    found.set(owner.name, { owner, members, sequences, overloads });
  }
  return found;
}

/**
 * Changes exactly when a profile's measurements no longer describe the interface. It covers an entry's `typed`, so that a
 * release which ignores that field finds the entry stale.
 */
export function fingerprintOf({ sequences, overloads }: Sites, typed: readonly string[] = []): string {
  const trees = overloads.map(({ name, trees }) => JSON.stringify([name, trees.map((tree) => tree.map(describeTest))]));
  const content = JSON.stringify([sequences.map(({ name }) => name), trees.sort(), ...typed]);
  return createHash("sha256").update(content).digest("hex").slice(0, 16);
}

const describeTest = ({ test }: Branch<number>) => ("name" in test ? test.name : test.kind);

function overloadSetsOf(owner: Interface | Namespace): OverloadSite[] {
  const site = (name: string, member: string, set: OverloadSet): OverloadSite => ({
    name,
    member,
    set,
    trees: set.arities.flatMap((arity) => (arity.kind === "choice" ? [arity.branches] : [])),
  });
  const sites = owner.operations.map((set) => site(set.static ? `static ${set.name}` : set.name, set.name, set));
  if (owner.kind === "namespace") return sites;
  if (owner.constructors) sites.push(site("constructor", "constructor", owner.constructors));
  return [...sites, ...owner.factories.map((set) => site(`new ${set.name}`, set.name, set))];
}

/** A member, and the ways in which values from script enter it. */
interface Receiver {
  readonly name?: string;
  readonly declarations: readonly Member[];
  readonly entrances: readonly Entrance[];
}

export function receiversOf(owner: Interface | Namespace): Receiver[] {
  const typesOf = (list: readonly Argument[]) => list.map(({ type }): Entrance => [type]);
  const receivers: Receiver[] = overloadSetsOf(owner).map(({ member, set }) => ({
    name: member,
    declarations: set.overloads,
    entrances: entrancesOf(set),
  }));
  for (const attribute of owner.attributes) {
    const { name, readonly, type } = attribute;
    const isWritten = !readonly || type.kind === "observable-array";
    receivers.push({ name, declarations: [attribute], entrances: isWritten ? [[type]] : [] });
  }
  if (owner.kind === "namespace") return receivers;
  for (const special of Object.values(owner.special)) {
    if (special) receivers.push({ name: special.name, declarations: [special], entrances: typesOf(special.arguments) });
  }
  for (const collection of owner.collections) {
    const { kind, key, value } = collection;
    const stored: Entrance[] = kind === "maplike" || kind === "setlike" ? [[key ?? value], [value]] : [];
    receivers.push({ declarations: [collection], entrances: [...typesOf(collection.arguments), ...stored] });
  }
  return receivers;
}

function memberSitesOf(model: Model, owner: Interface | Namespace, options: SequenceOptions): MemberSite[] {
  const byName = new Map<string | undefined, Entrance[]>();
  for (const { name, entrances } of receiversOf(owner)) byName.set(name, [...(byName.get(name) ?? []), ...entrances]);
  // One walk settles it for most interfaces.
  if (sequencesWithin(model, [...byName.values()].flat()).length === 0) return [];
  return Array.from(byName, ([name, entrances]) => {
    const isNamed = options.typedSequences?.some(
      (each) => each === owner.name || (name && each === `${owner.name}.${name}`),
    );
    const typed = options.numericSequences === "typed" || isNamed;
    return { name, sequences: sequencesWithin(model, entrances, typed) };
  }).filter(({ sequences }) => sequences.length > 0);
}

/** The numeric sequences that callbacks return. A callback has one adapter for all interfaces, so none owns these. */
export function callbackSequences(model: Model): SequenceSite[] {
  const results = [...model.definitions.values()].flatMap((definition) => {
    if (definition.kind === "callback") return [definition.returnType];
    if (definition.kind !== "callback-interface") return [];
    return definition.operations.flatMap(({ overloads }) => overloads.map(({ returnType }) => returnType));
  });
  return sequencesWithin(
    model,
    results.map((type) => [type]),
  );
}
