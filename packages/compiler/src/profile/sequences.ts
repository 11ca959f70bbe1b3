// The numeric sequences that script can pass to a member, and what it can pass them as.
import { kernelName } from "@webidlc/codegen-wasm";
import { type Branch, type Model, type NumericType, type OverloadSet, partsOf, type Type } from "@webidlc/model";
import { type SourceKind, sourceKinds } from "./format.js";

/** A numeric sequence that Wasm could convert. */
export interface SequenceSite {
  /** As IDL writes it. */
  readonly name: string;
  readonly element: NumericType;
  /** A frozen or observable array becomes a plain array even with typed sequences. */
  readonly frozen: boolean;
  /** Whether the implementation gets a typed array. */
  readonly typed: boolean;
  /** Without those that a union or an overload takes as they are. */
  readonly sources: readonly SourceKind[];
}

/** A type, and the tests that a value goes through before it is converted to it. */
export type Entrance = readonly [type: Type, tests?: readonly Branch<unknown>[]];

const viewsOf: Readonly<Record<Exclude<SourceKind, "Array">, readonly string[]>> = {
  Float64Array: ["Float64Array"],
  Float32Array: ["Float32Array"],
  IntegerArray: ["Int8", "Uint8", "Uint8Clamped", "Int16", "Uint16", "Int32", "Uint32"].map((name) => `${name}Array`),
};

function sourcesPast(tests: readonly Branch<unknown>[]): SourceKind[] {
  const taken = new Set(tests.map(({ test }) => test.kind === "buffer" && (test.name as string)));
  return sourceKinds.filter((source) => source === "Array" || viewsOf[source].some((view) => !taken.has(view)));
}

/** A distinguishing argument goes through its choice's tests, unless some number of arguments leads around them. */
export function entrancesOf({ arities, overloads }: OverloadSet): Entrance[] {
  return overloads.flatMap((overload, position) => {
    const ways = arities.filter((arity) =>
      (arity.kind === "single" ? [arity] : arity.branches).some(({ outcome }) => outcome === position),
    );
    return overload.arguments.flatMap(({ type }, index): Entrance[] => {
      const choices = ways.flatMap((arity) => (arity.kind === "choice" && arity.index === index ? [arity] : []));
      const isAlwaysTested = choices.length > 0 && choices.length === ways.length;
      return isAlwaysTested ? choices.map(({ branches }) => [type, branches]) : [[type]];
    });
  });
}

function numericTypeName(type: NumericType): string {
  if (type.kind === "float") return type.unrestricted ? `unrestricted ${type.name}` : type.name;
  return { wrap: "", clamp: "[Clamp] ", enforce: "[EnforceRange] " }[type.range] + type.name;
}

function siteOf(type: Type, tests: readonly Branch<unknown>[], typed: boolean): SequenceSite | undefined {
  if (type.kind !== "sequence" && type.kind !== "frozen-array" && type.kind !== "observable-array") return undefined;
  const { element } = type;
  if ((element.kind !== "integer" && element.kind !== "float") || kernelName(element) === undefined) return undefined;
  const frozen = type.kind !== "sequence";
  const name = `${frozen ? "FrozenArray" : "sequence"}<${numericTypeName(element)}>`;
  return { name, element, frozen, typed: typed && !frozen, sources: sourcesPast(tests) };
}

/** Follows every type in which a value can travel from the entrances to an implementation. */
export function sequencesWithin(model: Model, entrances: readonly Entrance[], typed = false): SequenceSite[] {
  const found: SequenceSite[] = [];
  const inner = new Set<Type>();
  const visit = (type: Type, tests: readonly Branch<unknown>[] = []): void => {
    if (type.kind === "nullable") return visit(type.inner, tests);
    if (type.kind === "union") return type.members.forEach((member) => visit(member, [...tests, ...type.branches]));
    const site = siteOf(type, tests, typed);
    if (site) found.push(site);
    for (const part of partsOf(model, type)) inner.add(part);
  };
  for (const [type, tests] of entrances) visit(type, tests);
  // A Set's iteration takes in what is added on the way.
  for (const type of inner) visit(type);
  return mergeSequences(found);
}

/** One for each name, in order. Wasm pays for typed arrays, so where some of a name give one, they stand for it. */
export function mergeSequences(sites: readonly SequenceSite[]): SequenceSite[] {
  return [...new Set(sites.map(({ name }) => name))].sort().map((name) => {
    const all = sites.filter((site) => site.name === name);
    const kept = all.some(({ typed }) => typed) ? all.filter(({ typed }) => typed) : all;
    return { ...kept[0], sources: sourceKinds.filter((source) => kept.some((site) => site.sources.includes(source))) };
  });
}
