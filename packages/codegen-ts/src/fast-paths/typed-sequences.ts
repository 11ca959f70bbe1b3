// Which members get their numeric sequences as typed arrays, when the whole build does not.
import {
  type Definition,
  definitionOf,
  type Interface,
  type Model,
  type Namespace,
  type Overload,
  type OverloadSet,
  partsOf,
  type Type,
} from "@webidlc/model";
import { containment } from "../queries/type-graph.js";

export interface SequenceOptions {
  /** Defaults to `array`. */
  readonly numericSequences?: "array" | "typed";
  /** `numericSequences: "typed"` for these alone: `Owner`, `Owner.member`, `Owner.constructor` or `Owner.Factory`. */
  readonly typedSequences?: readonly string[];
}

/** A member without a name, such as a maplike declaration, follows its owner. */
export function isNamedIn(names: readonly string[], owner: string, member?: string): boolean {
  return names.includes(owner) || (member !== undefined && names.includes(`${owner}.${member}`));
}

const suffix = "$Typed";

/** Whether `withTypedSequences` has marked the type. */
export const isMarkedTyped = (type: Type): boolean => "typed" in type;

/** Copies types with their numeric sequences marked, and the dictionaries and typedefs that hold those. */
class TypeMarker {
  readonly #model: Model;
  readonly #holdsNumbers: (type: Type) => boolean;
  readonly #marked = new Map<Type, Type>();
  readonly #mentioned = new Set<string>();

  constructor(model: Model) {
    this.#model = model;
    this.#holdsNumbers = containment((type) => partsOf(model, type), isNumericSequence);
  }

  mark(type: Type): Type {
    if (!this.#holdsNumbers(type)) return type;
    if (!this.#marked.has(type)) {
      this.#marked.set(type, { ...this.#withMarkedParts(type), alias: type.alias && this.#copyOf(type.alias) });
    }
    return this.#marked.get(type)!;
  }

  /** The definitions that marked types mention. The loop takes in those that it mentions itself. */
  *copies(): Iterable<Definition> {
    for (const name of this.#mentioned) {
      const definition = this.#model.definitions.get(name);
      if (definition?.kind === "typedef")
        yield { ...definition, name: name + suffix, type: this.mark(definition.type) };
      if (definition?.kind !== "dictionary") continue;
      const fields = definitionOf(this.#model, "dictionary", name).fields.map((field) => {
        const type = this.mark(field.type);
        return type === field.type ? field : { ...field, type, declaredIn: field.declaredIn + suffix };
      });
      yield { ...definition, name: name + suffix, fields };
    }
  }

  #copyOf(name: string): string {
    this.#mentioned.add(name);
    return name + suffix;
  }

  #withMarkedParts(type: Type): Type & { readonly typed?: true } {
    if (isNumericSequence(type)) return { ...type, typed: true };
    if (type.kind === "dictionary") return { ...type, name: this.#copyOf(type.name) };
    if (type.kind === "nullable") return { ...type, inner: this.mark(type.inner) };
    if (type.kind === "union") return { ...type, members: type.members.map((member) => this.mark(member)) };
    if (type.kind === "record") return { ...type, value: this.mark(type.value) };
    return "element" in type ? { ...type, element: this.mark(type.element) } : type;
  }
}

function isNumericSequence(type: Type): boolean {
  return type.kind === "sequence" && (type.element.kind === "integer" || type.element.kind === "float");
}

function markMembers(owner: Interface | Namespace, names: readonly string[], marker: TypeMarker): Definition {
  const mark = (type: Type, member?: string) => (isNamedIn(names, owner.name, member) ? marker.mark(type) : type);
  const callable = <T extends Pick<Overload, "arguments">>(each: T, member?: string): T => ({
    ...each,
    arguments: each.arguments.map((argument) => ({ ...argument, type: mark(argument.type, member) })),
  });
  const overloaded = (set: OverloadSet, member = set.name): OverloadSet => ({
    ...set,
    overloads: set.overloads.map((overload) => callable(overload, member)),
  });
  const members = {
    attributes: owner.attributes.map((each) =>
      each.readonly && each.type.kind !== "observable-array" ? each : { ...each, type: mark(each.type, each.name) },
    ),
    operations: owner.operations.map((set) => overloaded(set)),
  };
  if (owner.kind === "namespace") return { ...owner, ...members };
  return {
    ...owner,
    ...members,
    constructors: owner.constructors && overloaded(owner.constructors, "constructor"),
    factories: owner.factories.map((set) => overloaded(set)),
    special: Object.fromEntries(
      Object.entries(owner.special).map(([kind, each]) => [kind, each && callable(each, each.name)]),
    ),
    collections: owner.collections.map((collection) => callable(collection)),
  };
}

/**
 * The model as implementations' types have it. One dictionary may reach one member with arrays and another with typed
 * arrays, so the second gets a copy, `Name$Typed`.
 */
export function withTypedSequences(model: Model, { numericSequences, typedSequences = [] }: SequenceOptions): Model {
  if (numericSequences === "typed" || typedSequences.length === 0) return model;
  const marker = new TypeMarker(model);
  const definitions = new Map(model.definitions);
  for (const name of new Set(typedSequences.map((each) => each.split(".")[0]!))) {
    const owner = definitions.get(name);
    if (owner?.kind === "interface" || owner?.kind === "namespace") {
      definitions.set(name, markMembers(owner, typedSequences, marker));
    }
  }
  for (const copy of marker.copies()) definitions.set(copy.name, copy);
  return { ...model, definitions };
}
