// IDL types as TypeScript types.
import type { Argument, IntegerName, Model, Type } from "@webidlc/model";
import type { Code } from "../code/code.js";
import { Names, reservedWords } from "../code/names.js";
import { quote } from "../code/text.js";
import { containment, isListType, partsOf } from "../conversions/type-graph.js";

/** `script`: as script sees it. `given`: as an implementation gets it. `result`: as an implementation may give it. */
export type View = "script" | "given" | "result";

const reservedTypeNames = new Set([
  ...reservedWords,
  ..."abstract any as asserts bigint boolean declare globalThis infer intrinsic keyof module namespace never number object readonly string symbol type unique unknown".split(
    " ",
  ),
]);

const typedArrays: Partial<Record<IntegerName | "float" | "double", string>> = {
  byte: "Int8Array",
  octet: "Uint8Array",
  short: "Int16Array",
  "unsigned short": "Uint16Array",
  long: "Int32Array",
  "unsigned long": "Uint32Array",
  float: "Float32Array",
  double: "Float64Array",
};

/** The instance type of a class that the TypeScript libraries in use may or may not declare. */
export function hostType(name: string): string {
  return `(typeof globalThis extends { ${quote(name)}: { prototype: infer Instance extends object } } ? Instance : object)`;
}

function parenthesised(text: string): string {
  return /^[\w$.]+(<.*>)?(\[\])*$/.test(text) && !text.includes(" | ") ? text : `(${text})`;
}

export class Spelling {
  readonly model: Model;
  /** Whether a type is spelled differently as a result than as it is given. */
  readonly hasResultForm: (type: Type) => boolean;
  readonly #names = new Map<string, string>();
  readonly #allocator = new Names((name) => reservedTypeNames.has(name));
  readonly #typedSequences: boolean;
  readonly #qualifier: string;

  /** `qualifier` goes before each definition's name, for use outside the file that declares them. */
  constructor(model: Model, typedSequences = false, qualifier = "") {
    this.model = model;
    this.#typedSequences = typedSequences;
    this.#qualifier = qualifier;
    for (const name of model.definitions.keys()) this.declaredName(name);
    this.hasResultForm = containment(
      (type) => partsOf(model, type),
      (type) => "element" in type || type.kind === "dictionary" || type.kind === "record",
    );
  }

  declaredName(name: string): string {
    if (!this.#names.has(name)) this.#names.set(name, this.#allocator.take(name));
    return this.#names.get(name)!;
  }

  reference(name: string, suffix = ""): string {
    return this.#qualifier + this.declaredName(name) + suffix;
  }

  /** A type of the language, which an IDL definition of the same name would hide. */
  global(name: string): string {
    return this.#names.has(name) ? `globalThis.${name}` : name;
  }

  type(type: Type, view: View): string {
    const typedef = type.alias === undefined ? undefined : this.model.definitions.get(type.alias);
    if (typedef?.kind !== "typedef" || typedef.type.kind !== type.kind) return this.expanded(type, view);
    return this.reference(typedef.name, view === "result" && this.hasResultForm(typedef.type) ? "$Result" : "");
  }

  /** The type itself, even where a typedef names it. */
  expanded(type: Type, view: View): string {
    switch (type.kind) {
      case "any":
        return view === "script" ? "any" : "unknown";
      case "object":
        return type.date ? this.global("Date") : "object";
      case "integer":
      case "float":
        return "number";
      case "string":
        return view !== "script" && (type.nullAs === "null" || type.undefinedAs === "null")
          ? "string | null"
          : "string";
      case "buffer":
        return type.name === "Float16Array" ? hostType(type.name) : type.name;
      case "dictionary":
        return this.reference(type.name, view === "result" ? "$Result" : "");
      case "interface":
      case "callback":
      case "callback-interface":
      case "enum":
        return this.reference(type.name);
      case "nullable":
        return `${this.type(type.inner, view)} | null`;
      case "union":
        return [...new Set(type.members.map((member) => this.type(member, view)))].join(" | ");
      case "record":
        return `{ ${view === "result" ? "readonly " : ""}[key: string]: ${this.type(type.value, view)} }`;
      case "promise": {
        const value = this.returned(type.element, view);
        return view === "result" ? `${this.global("PromiseLike")}<${value}>` : `${this.global("Promise")}<${value}>`;
      }
      case "async-sequence":
        return `${this.global("AsyncIterable")}<${this.type(type.element, view)}>`;
      case "sequence":
      case "frozen-array":
      case "observable-array":
        return this.#list(type.kind, type.element, view);
      default:
        return type.kind;
    }
  }

  #list(kind: Type["kind"], element: Type, view: View): string {
    const isNumeric = element.kind === "integer" || element.kind === "float";
    if (view === "given" && isNumeric && this.#typedSequences && kind !== "observable-array") {
      const typed =
        element.kind === "integer" && element.name === "octet" && element.range === "clamp"
          ? "Uint8ClampedArray"
          : typedArrays[element.name];
      if (typed !== undefined) return typed;
    }
    const array = `${parenthesised(this.type(element, view))}[]`;
    if (kind === "observable-array") return array;
    if (view === "result" && isNumeric)
      return `(${this.global("ArrayLike")}<number> & ${this.global("Iterable")}<number>)`;
    return view === "result" || (view === "script" && kind === "frozen-array") ? `readonly ${array}` : array;
  }

  returned(type: Type, view: View): string {
    return type.kind === "undefined" ? "void" : this.type(type, view);
  }

  /** What script may pass: any iterable for a sequence, and a plain value for a promise. */
  accepted(type: Type): string {
    if (isListType(type))
      return `${this.global("Iterable")}<${type.element.alias === undefined ? this.accepted(type.element) : this.type(type.element, "script")}>`;
    if (type.kind === "promise")
      return `${this.type(type.element, "script")} | ${this.global("PromiseLike")}<${this.returned(type.element, "script")}>`;
    if (type.kind === "async-sequence")
      return `${this.type(type, "script")} | ${this.global("Iterable")}<${this.type(type.element, "script")}>`;
    return this.type(type, "script");
  }

  /** A parameter list. `isOptional` says which may be left out, if all that follow may be too. */
  parameters(
    parameters: readonly Argument[],
    spell: (argument: Argument) => string,
    isOptional = (argument: Argument): boolean => argument.optional,
  ): string[] {
    const names = new Names((name) => reservedWords.includes(name));
    const lastRequired = parameters.findLastIndex((argument) => !isOptional(argument) && !argument.variadic);
    return parameters.map((argument, index) => {
      const [name, type] = [names.take(argument.name), spell(argument)];
      if (argument.variadic) return `...${name}: ${parenthesised(type)}[]`;
      if (!isOptional(argument)) return `${name}: ${type}`;
      return index > lastRequired ? `${name}?: ${type}` : `${name}: ${type} | undefined`;
    });
  }

  enumeration(name: string, values: readonly string[]): Code {
    return `export type ${this.declaredName(name)} = ${values.map(quote).join(" | ") || "never"};`;
  }
}
