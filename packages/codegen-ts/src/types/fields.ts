// What a dictionary's members and their defaults mean for types.
import type { Dictionary, Field, Type, Value } from "@webidlc/model";

/** Where a derived dictionary declares a name again, the last one counts. */
export function fieldsOf({ fields }: Dictionary): Field[] {
  return [...new Map(fields.map((field) => [field.name, field])).values()];
}

export function isPrimitive(value: Value | undefined, wanted: null | undefined): boolean {
  return value?.kind === "primitive" && value.value === wanted;
}

/** Some IDL has `null` as the default of a type that does not include it. */
export function gainsNull(type: Type, value: Value | undefined): boolean {
  return isPrimitive(value, null) && type.kind !== "nullable" && type.kind !== "any";
}

/** Whether a converted dictionary has the member, whatever it was converted from. */
export function isAlwaysPresent({ required, default: value }: Field): boolean {
  return required || (value !== undefined && !isPrimitive(value, undefined));
}
