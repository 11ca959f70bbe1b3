import type { Interface, Model } from "@webidlc/model";
import { Names, reservedWords } from "../code/names.js";
import { isIdentifierName, quote } from "../code/text.js";

const reservedTypeNames = new Set([
  ...reservedWords,
  ..."abstract any as asserts bigint boolean declare globalThis infer intrinsic keyof module namespace never".split(
    " ",
  ),
  ..."number object readonly string symbol type unique unknown".split(" "),
]);

/** The instance type of a class that the TypeScript libraries in use may or may not declare. */
export function hostType(name: string, otherwise = "object", namespace?: string): string {
  const holder = `{ ${quote(name)}: { prototype: infer Instance extends object } }`;
  const shape = namespace === undefined ? holder : `{ ${quote(namespace)}: ${holder} }`;
  return `(typeof globalThis extends ${shape} ? Instance : ${otherwise})`;
}

export function hostInterface({ name, meaning }: Interface, otherwise?: string): string {
  return hostType(name, otherwise, meaning.namespace);
}

interface Allocation {
  readonly names: Map<string, string>;
  readonly allocator: Names;
}

/** Every module that writes a model's types has the same names for them. */
const allocations = new WeakMap<Model, Allocation>();

/** The names of a model's types, as one module writes them. */
export class TypeNames {
  readonly #model: Model;
  readonly #qualifier: string;
  readonly #allocation: Allocation;

  /** `qualifier` goes before each definition's name, for use outside the module that declares them. */
  constructor(model: Model, qualifier = "") {
    this.#model = model;
    this.#qualifier = qualifier;
    const known = allocations.get(model);
    this.#allocation = known ?? { names: new Map(), allocator: new Names((name) => reservedTypeNames.has(name)) };
    if (known) return;
    allocations.set(model, this.#allocation);
    const names = [...model.definitions.keys()];
    // A name that TypeScript allows is kept, whatever the others turn into.
    for (const name of names) if (isIdentifierName(name) && !reservedTypeNames.has(name)) this.of(name);
    for (const name of names) this.of(name);
  }

  of(name: string): string {
    const { names, allocator } = this.#allocation;
    let own = names.get(name);
    if (own === undefined) names.set(name, (own = allocator.take(name)));
    return this.#qualifier + own;
  }

  /** A type of the language, which an IDL definition of the same name would hide. */
  global(name: string): string {
    return this.#qualifier === "" && this.#model.definitions.has(name) ? `globalThis.${name}` : name;
  }
}
