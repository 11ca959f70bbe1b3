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

/** The names of a model's types, as one module writes them. */
export class TypeNames {
  readonly #model: Model;
  readonly #qualifier: string;
  readonly #names = new Map<string, string>();
  readonly #allocator = new Names((name) => reservedTypeNames.has(name));

  /** `qualifier` goes before each definition's name, for use outside the module that declares them. */
  constructor(model: Model, qualifier = "") {
    this.#model = model;
    this.#qualifier = qualifier;
    const names = [...model.definitions.keys()];
    // A name that TypeScript allows is kept, whatever the others turn into.
    const usable = names.filter((name) => isIdentifierName(name) && !reservedTypeNames.has(name));
    for (const name of [...usable, ...names]) this.of(name);
  }

  of(name: string): string {
    if (!this.#names.has(name)) this.#names.set(name, this.#allocator.take(name));
    return this.#qualifier + this.#names.get(name)!;
  }

  /** A type of the language, which an IDL definition of the same name would hide. */
  global(name: string): string {
    return this.#qualifier === "" && this.#model.definitions.has(name) ? `globalThis.${name}` : name;
  }
}
