// The arguments with which the bindings call an implementation.
import type { Argument, OverloadMeaning, Type } from "@webidlc/model";
import { gainsNull, isPrimitive } from "../fields.js";
import { type Spelling, unionOf } from "../spelling.js";

/** An IDL type, or something that the bindings pass of their own accord. */
export type Passed =
  | Type
  | "null"
  | "undefined"
  | "realm"
  | "string"
  | "number"
  | "unknown"
  | "unknown[]"
  | "globalThis.PropertyDescriptor";

export interface Parameter {
  readonly name: string;
  /** The value is of one of these. */
  readonly types: readonly Passed[];
  /** Whether the value may be `undefined` too. */
  readonly optional: boolean;
  readonly variadic: boolean;
  /** Whether the IDL gives it a default, which an implementation may well repeat. */
  readonly hasDefault?: boolean;
}

/** One way in which a method or a constructor is called. */
export type Call = readonly Parameter[];

export function parameter(name: string, type: Passed): Parameter {
  return { name, types: [type], optional: false, variadic: false };
}

function converted(argument: Argument): Parameter {
  const { name, type, variadic, default: value } = argument;
  const { missing } = argument.meaning;
  const isNullable = gainsNull(type, value) || (missing === "null" && type.kind !== "nullable");
  const isAlwaysConverted = missing !== undefined || (type.kind === "string" && type.undefinedAs !== undefined);
  const optional = argument.optional && (value === undefined ? !isAlwaysConverted : isPrimitive(value, undefined));
  return {
    name,
    types: isNullable ? [type, "null"] : [type],
    optional: optional && !variadic,
    variadic,
    hasDefault: value !== undefined,
  };
}

/** An overload, or an `async_iterable` declaration. */
interface Signature {
  readonly arguments: readonly Argument[];
  readonly meaning: Partial<OverloadMeaning>;
}

export function callsOf(overloads: readonly Signature[]): Call[] {
  const isCustom = overloads.some(({ meaning }) => meaning.custom);
  return (isCustom ? overloads.slice(0, 1) : overloads).map(({ arguments: parameters, meaning }) => [
    ...(meaning.takesRealm ? [parameter("realm", "realm")] : []),
    ...(meaning.takesArguments ? [parameter("args", "unknown[]")] : []),
    ...(isCustom ? [{ ...parameter("args", "unknown"), variadic: true }] : parameters.map(converted)),
  ]);
}

/** One list of parameters that takes the arguments of any of the calls. */
export function merge(calls: readonly Call[]): Call {
  if (calls.length === 1) return calls[0]!;
  const firstVariadic = Math.min(...calls.map((call) => (call.at(-1)?.variadic ? call.length - 1 : Infinity)));
  const count = Math.min(Math.max(...calls.map((call) => call.length)), firstVariadic + 1);
  return Array.from({ length: count }, (_, index) => {
    const variadic = index === firstVariadic;
    const candidates = calls.flatMap((call) => call.slice(index, variadic ? undefined : index + 1));
    const hasGaps = variadic && candidates.some(({ optional }) => optional);
    const names = [...new Set(candidates.map(({ name }) => name))];
    return {
      name: names.length === 2 ? `${names[0]}Or${names[1]![0]!.toUpperCase()}${names[1]!.slice(1)}` : names[0]!,
      types: [...new Set(candidates.flatMap(({ types }) => types)), ...(hasGaps ? ["undefined" as const] : [])],
      optional: !variadic && (candidates.length < calls.length || candidates.some(({ optional }) => optional)),
      variadic,
      hasDefault: candidates.some(({ hasDefault }) => hasDefault),
    };
  });
}

/** How a module writes the types of parameters. */
export type PassedSpelling = (type: Passed) => string;

/** `realm` is the module's name for the realm's type. */
export function asGiven(spell: Spelling, realm: string): PassedSpelling {
  return (type) => (type === "realm" ? realm : typeof type === "string" ? type : spell.type(type, "given"));
}

export function typeOf({ types }: Parameter, spell: PassedSpelling): string {
  return unionOf(types.map(spell));
}
