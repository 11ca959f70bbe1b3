// IDL types as TypeScript types.
import { type BufferType, type GenericType, type Model, type Type, type Typedef, type UnionType } from "@webidlc/model";
import { quote } from "../code/text.js";
import { isMarkedTyped } from "../fast-paths/typed-sequences.js";
import { isForeignType } from "../queries/definitions.js";
import { typedArrayOf } from "../queries/typed-arrays.js";
import type { GenerateOptions } from "../options.js";
import { hostType, TypeNames } from "./names.js";
import { isException, isScripts, type View, viewSuffixes } from "./views.js";

export interface SpellingOptions extends Pick<GenerateOptions, "numericSequences" | "hostTypes"> {
  /** Goes before each definition's name. */
  readonly qualifier?: string;
  /** Whether a result is the usual type, such as `Promise`, instead of the widest that will do. */
  readonly usualResults?: boolean;
}

/** Typedefs can make a type that no name stands for and that doubles at each step. One this long becomes `any`. */
export const longestType = 4000;

/** Older libraries lack it. */
export const float16Array: string = hostType("Float16Array", '{ readonly [Symbol.toStringTag]: "Float16Array" }');

export function arrayOf(element: string): string {
  return /[|&]|^readonly /.test(element) ? `(${element})[]` : `${element}[]`;
}

export function unionOf(members: readonly string[]): string {
  return [...new Set(members)].join(" | ");
}

export function enumeration(values: readonly string[]): string {
  return unionOf(values.map(quote)) || "never";
}

export class Spelling {
  readonly model: Model;
  readonly names: TypeNames;
  /** What follows the name of a dictionary or a typedef of that type. */
  readonly suffixOf: (type: Type, view: View) => string;
  /** Whether a type spelled so far has a `Float16Array`. */
  hasFloat16 = false;
  readonly #options: SpellingOptions;
  readonly #spelled: Record<View, Map<Type, string>> = {
    given: new Map(),
    result: new Map(),
    script: new Map(),
    accepted: new Map(),
    returned: new Map(),
  };
  /** The unions that typedefs name, by their first member. */
  readonly #namedUnions = new Map<Type, UnionType[]>();

  constructor(model: Model, options: SpellingOptions = {}) {
    this.model = model;
    this.names = new TypeNames(model, options.qualifier);
    this.#options = options;
    this.suffixOf = viewSuffixes(model, (type) => this.isHostType(type));
    for (const definition of model.definitions.values()) {
      if (definition.kind !== "typedef" || definition.type.kind !== "union") continue;
      const first = definition.type.members[0]!;
      if (!this.#namedUnions.has(first)) this.#namedUnions.set(first, []);
      this.#namedUnions.get(first)!.push(definition.type);
    }
  }

  /** Whether implementations see the type as the libraries declare it. */
  isHostType(type: Type): boolean {
    return this.#options.hostTypes === true && isForeignType(this.model, type);
  }

  typedefOf(type: Type): Typedef | undefined {
    const typedef = type.alias === undefined ? undefined : this.model.definitions.get(type.alias);
    return typedef?.kind === "typedef" && typedef.type.kind === type.kind ? typedef : undefined;
  }

  type(type: Type, view: View): string {
    const typedef = this.typedefOf(type);
    return typedef ? this.names.of(typedef.name) + this.suffixOf(typedef.type, view) : this.expanded(type, view);
  }

  /** The type itself, even where a typedef names it. */
  expanded(type: Type, view: View): string {
    let text = this.#spelled[view].get(type);
    if (text === undefined) {
      text = this.#spell(type, view);
      this.#spelled[view].set(type, (text = text.length > longestType ? "any" : text));
    }
    return text;
  }

  returned(type: Type, view: View): string {
    return type.kind === "undefined" ? "void" : this.type(type, view);
  }

  /** A union's members, with those that the model flattened out of a typedef under that name again. */
  membersOf({ members }: UnionType): Type[] {
    const left = new Set(members);
    return members.flatMap((member) => {
      if (!left.has(member)) return [];
      const [named] = (this.#namedUnions.get(member) ?? [])
        .filter((other) => other.members.length < members.length && other.members.every((part) => left.has(part)))
        .toSorted((a, b) => b.members.length - a.members.length);
      for (const part of named?.members ?? []) left.delete(part);
      return [named ?? member];
    });
  }

  /** The typed array in which an implementation gets a sequence, if any. */
  typedArrayFor(type: GenericType): string | undefined {
    const { kind, element } = type;
    if (kind !== "sequence" || (this.#options.numericSequences !== "typed" && !isMarkedTyped(type))) return undefined;
    if (element.kind !== "integer" && element.kind !== "float") return undefined;
    return typedArrayOf(element);
  }

  #spell(type: Type, view: View): string {
    const { names } = this;
    switch (type.kind) {
      case "any":
        return isScripts(view) ? "any" : "unknown";
      case "object":
        return type.date ? names.global("Date") : "object";
      case "integer":
      case "float":
        return "number";
      case "string":
        if (isScripts(view)) return view === "accepted" && type.nullAs !== undefined ? "string | null" : "string";
        return [type.nullAs, type.undefinedAs].includes("null") ? "string | null" : "string";
      case "buffer":
        return this.#buffer(type, view);
      case "dictionary":
        return names.of(type.name) + this.suffixOf(type, view);
      case "interface":
        if (view !== "result") return names.of(type.name);
        if (this.isHostType(type)) return `${names.of(type.name)}$Result`;
        // What `scriptError` makes will do for an exception.
        return names.of(type.name) + (isException(type) ? ` | ${names.global("Error")}` : "");
      case "callback":
      case "callback-interface":
      case "enum":
        return names.of(type.name);
      case "nullable":
        return `${this.type(type.inner, view)} | null`;
      case "union":
        return unionOf(this.membersOf(type).map((member) => this.type(member, view)));
      case "record":
        return `{ ${view === "result" ? "readonly " : ""}[key: string]: ${this.type(type.value, view)} }`;
      case "promise": {
        const value = this.returned(type.element, view);
        if (view === "accepted") return `${value} | ${names.global("PromiseLike")}<${value}>`;
        const isWide = view === "result" && !this.#options.usualResults;
        return `${names.global(isWide ? "PromiseLike" : "Promise")}<${value}>`;
      }
      case "async-sequence": {
        const text = `${names.global("AsyncIterable")}<${this.type(type.element, view)}>`;
        return view === "accepted" ? `${text} | ${this.#list(type, view)}` : text;
      }
      case "sequence":
      case "frozen-array":
      case "observable-array":
        return this.#list(type, view);
      default:
        return type.kind;
    }
  }

  #buffer({ name, allowShared }: BufferType, view: View): string {
    const backing =
      (view === "given" || view === "returned") && !allowShared ? `<${this.names.global("ArrayBuffer")}>` : "";
    if (name !== "Float16Array") return this.names.global(name) + (name.endsWith("Buffer") ? "" : backing);
    // Only the scaffold is meant to be read, and it has the name from the types that spell this out.
    const instance = this.#options.usualResults ? `${this.#options.qualifier}$Float16Array` : float16Array;
    this.hasFloat16 = true;
    return `(${instance} & ${this.names.global("ArrayBufferView")}${backing})`;
  }

  #list(type: GenericType, view: View): string {
    const { names } = this;
    const { kind, element } = type;
    if (view === "accepted") {
      const text = `${names.global("Iterable")}<${this.type(element, view)}>`;
      // A string is iterable too, but no sequence.
      return ["string", "any", "union", "nullable"].includes(element.kind) ? `(${text} & object)` : text;
    }
    const typed = view === "given" ? this.typedArrayFor(type) : undefined;
    if (typed !== undefined) return `${names.global(typed)}<${names.global("ArrayBuffer")}>`;
    // Script writes to an observable array as well as reading it.
    const array = arrayOf(this.type(element, kind === "observable-array" && isScripts(view) ? "script" : view));
    if (kind === "observable-array") return array;
    const isNumeric = element.kind === "integer" || element.kind === "float";
    if (view === "result" && isNumeric && !this.#options.usualResults)
      return `(${names.global("ArrayLike")}<number> & ${names.global("Iterable")}<number>)`;
    return view === "result" || (isScripts(view) && kind === "frozen-array") ? `readonly ${array}` : array;
  }
}
