import { isObject } from "./primordials.js";

/** What a conversion is working on: a parameter's position from 1, 0 for an assigned value, or a description. */
export type Place = number | string;

export type ErrorName =
  | "Error"
  | "TypeError"
  | "RangeError"
  | "SyntaxError"
  | "EvalError"
  | "ReferenceError"
  | "URIError";

/** `EngineError` is a `TypeError` that the engine would throw itself, were the bindings written with `class` and `for…of`. */
export type FaultName = ErrorName | "EngineError";

/**
 * An error that has no realm yet. Conversions throw one, and the binding that called them replaces it with an error of
 * its own realm, so a call that succeeds passes no context around. Script never sees one.
 */
export class Fault {
  readonly #name: FaultName;
  #subject: string;
  readonly #text: string;

  constructor(subject: string, text: string, name: FaultName) {
    this.#name = name;
    this.#subject = subject;
    this.#text = text;
  }

  static is(value: unknown): value is Fault {
    return isObject(value) && #name in value;
  }

  within(outer: string): void {
    this.#subject += `in ${outer} `;
  }

  toError(errors: Readonly<Record<FaultName, ErrorConstructor>>, context: string): Error {
    return new errors[this.#name](`${context}${this.#subject}${this.#text}.`);
  }
}

function describe(at: Place, article: string): string {
  return typeof at === "string" ? at : at > 0 ? `parameter ${at}` : `${article} provided value`;
}

/** A value that cannot be converted. `text` continues a sentence about it: "is not a function". */
export function fault(at: Place, text: string, name: FaultName = "TypeError"): Fault {
  return new Fault(`${describe(at, "The")} `, text, name);
}

/** A call that cannot go ahead. `text` is a whole sentence, less its full stop. */
export function refusal(text: string, name: FaultName = "TypeError"): Fault {
  return new Fault("", text, name);
}

/** Adds the place of a dictionary to a fault in one of its members. Whatever script threw is left alone. */
export function within(error: unknown, at: Place): unknown {
  if (Fault.is(error)) error.within(describe(at, "the"));
  return error;
}

export function notOfType(at: Place, type: string): never {
  throw fault(at, `is not of type '${type}'`);
}

export function tooFewArguments(required: number, present: number): Fault {
  return refusal(`${required} argument${required > 1 ? "s" : ""} required, but only ${present} present`);
}

export function noOverloadFor(count: number): Fault {
  return refusal(`No overload takes ${count} argument${count === 1 ? "" : "s"}`);
}

export function calledWithoutNew(): Fault {
  return refusal("Please use the 'new' operator", "EngineError");
}
