import type { syntax } from "@webidlc/parser";
import type { Type } from "../types.js";

/** Gives the annotated type, or nothing where the extended attribute does not suit the type. */
type Annotation = (type: Type, value?: string) => Type | undefined;

/** The extended attributes that are applicable to types. Each gets a type that is neither a union nor nullable. */
export const ANNOTATIONS: ReadonlyMap<string, Annotation> = new Map<string, Annotation>([
  ["Clamp", (type) => (type.kind === "integer" ? { ...type, range: "clamp" } : undefined)],
  ["EnforceRange", (type) => (type.kind === "integer" ? { ...type, range: "enforce" } : undefined)],
  ["AllowResizable", (type) => (type.kind === "buffer" ? { ...type, allowResizable: true } : undefined)],
  [
    "AllowShared",
    (type) => (type.kind === "buffer" && !type.name.endsWith("Buffer") ? { ...type, allowShared: true } : undefined),
  ],
  [
    "LegacyNullToEmptyString",
    (type) => (type.kind === "string" && type.name !== "ByteString" ? { ...type, nullAs: "empty" } : undefined),
  ],
  ["LegacyDate", (type) => (type.kind === "object" ? { ...type, date: true } : undefined)],
  [
    "TreatNullAs",
    (type, value) => (type.kind === "string" && value === "NullString" ? { ...type, nullAs: "null" } : undefined),
  ],
  [
    "TreatUndefinedAs",
    (type, value) => {
      if (type.kind !== "string" || (value !== "NullString" && value !== "EmptyString")) return undefined;
      return { ...type, undefinedAs: value === "NullString" ? "null" : "empty" };
    },
  ],
]);

export function annotated(type: Type, attribute: syntax.ExtendedAttribute): Type | undefined {
  return ANNOTATIONS.get(attribute.name)?.(type, attribute.value?.items[0]);
}
