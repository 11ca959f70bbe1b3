import { createHash } from "node:crypto";
import { kernelName } from "@webidlc/codegen-wasm";
import {
  type Argument,
  type Branch,
  hasAttribute,
  type Interface,
  type Model,
  type Namespace,
  type NumericType,
  type OverloadSet,
  partsOf,
  type Type,
} from "@webidlc/model";

/** A numeric sequence that Wasm could convert. */
export interface SequenceSite {
  /** As IDL writes it. */
  readonly name: string;
  readonly element: NumericType;
  /** A frozen or observable array becomes a plain array even with `--numeric-sequences typed`. */
  readonly frozen: boolean;
}

/** An overload set that looks at an argument's type. */
export interface OverloadSite {
  /** `draw`, `static draw`, `constructor`, or `new Image` for a legacy factory function. */
  readonly name: string;
  readonly kind: "operation" | "constructor" | "factory";
  readonly set: OverloadSet;
  readonly trees: readonly (readonly Branch<number>[])[];
}

/** Everything that Wasm could do for one interface or namespace. */
export interface Sites {
  readonly owner: Interface | Namespace;
  readonly sequences: readonly SequenceSite[];
  readonly overloads: readonly OverloadSite[];
}

/** The interfaces and namespaces that have any, by name. */
export function findSites(model: Model): Map<string, Sites> {
  const found = new Map<string, Sites>();
  for (const owner of model.definitions.values()) {
    if (owner.kind !== "interface" && owner.kind !== "namespace") continue;
    const sets = overloadSetsOf(owner);
    const sequences = sequencesOf(model, owner, sets);
    const overloads = sets.filter(
      ({ trees, set }) => trees.length > 0 && !set.overloads.some((each) => hasAttribute(each, "Custom")),
    );
    if (sequences.length + overloads.length > 0) found.set(owner.name, { owner, sequences, overloads });
  }
  return found;
}

/** Changes exactly when a profile's measurements no longer describe the interface. */
export function fingerprintOf({ sequences, overloads }: Sites): string {
  const trees = overloads.map(({ name, trees }) => JSON.stringify([name, trees.map((tree) => tree.map(describeTest))]));
  const content = JSON.stringify([sequences.map(({ name }) => name), trees.sort()]);
  return createHash("sha256").update(content).digest("hex").slice(0, 16);
}

const describeTest = ({ test }: Branch<number>) => ("name" in test ? test.name : test.kind);

export function numericTypeName(type: NumericType): string {
  if (type.kind === "float") return type.unrestricted ? `unrestricted ${type.name}` : type.name;
  return { wrap: "", clamp: "[Clamp] ", enforce: "[EnforceRange] " }[type.range] + type.name;
}

function overloadSetsOf(owner: Interface | Namespace): OverloadSite[] {
  const site = (kind: OverloadSite["kind"], name: string, set: OverloadSet): OverloadSite => ({
    name,
    kind,
    set,
    trees: set.arities.flatMap((arity) => (arity.kind === "choice" ? [arity.branches] : [])),
  });
  const sites = owner.operations.map((set) => site("operation", set.static ? `static ${set.name}` : set.name, set));
  if (owner.kind === "namespace") return sites;
  if (owner.constructors) sites.push(site("constructor", "constructor", owner.constructors));
  return [...sites, ...owner.factories.map((set) => site("factory", `new ${set.name}`, set))];
}

/** Follows every type in which a value can travel from script to the owner's implementation. */
function sequencesOf(model: Model, owner: Interface | Namespace, sets: readonly OverloadSite[]): SequenceSite[] {
  const pending = new Set<Type>();
  const addArguments = (list: readonly Argument[]) => list.forEach(({ type }) => pending.add(type));
  for (const { set } of sets) for (const overload of set.overloads) addArguments(overload.arguments);
  for (const { readonly, type } of owner.attributes)
    if (!readonly || type.kind === "observable-array") pending.add(type);
  if (owner.kind === "interface") {
    for (const special of Object.values(owner.special)) addArguments(special?.arguments ?? []);
    for (const { kind, key, value, arguments: list } of owner.collections) {
      addArguments(list);
      if (kind === "maplike" || kind === "setlike") pending.add(key ?? value).add(value);
    }
  }

  return sequencesWithin(model, pending);
}

/** The numeric sequences that callbacks return. A callback has one adapter for all interfaces, so none owns these. */
export function callbackSequences(model: Model): SequenceSite[] {
  const results = [...model.definitions.values()].flatMap((definition) => {
    if (definition.kind === "callback") return [definition.returnType];
    if (definition.kind !== "callback-interface") return [];
    return definition.operations.flatMap(({ overloads }) => overloads.map(({ returnType }) => returnType));
  });
  return sequencesWithin(model, new Set(results));
}

function sequencesWithin(model: Model, pending: Set<Type>): SequenceSite[] {
  const sites = new Map<string, SequenceSite>();
  // A Set's iteration takes in what is added on the way.
  for (const type of pending) {
    const site = sequenceSite(type);
    if (site) sites.set(site.name, site);
    for (const part of partsOf(model, type)) pending.add(part);
  }
  return [...sites.keys()].sort().map((name) => sites.get(name)!);
}

function sequenceSite(type: Type): SequenceSite | undefined {
  if (type.kind !== "sequence" && type.kind !== "frozen-array" && type.kind !== "observable-array") return undefined;
  const { element } = type;
  if ((element.kind !== "integer" && element.kind !== "float") || kernelName(element) === undefined) return undefined;
  const frozen = type.kind !== "sequence";
  return { name: `${frozen ? "FrozenArray" : "sequence"}<${numericTypeName(element)}>`, element, frozen };
}
