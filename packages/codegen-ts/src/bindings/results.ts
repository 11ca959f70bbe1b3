import { attributeValues, hasAttribute, type Member, type Type } from "@webidlc/model";
import type { Site } from "../conversions/converters.js";
import { toScript } from "../conversions/to-script.js";
import { withoutNullable } from "../conversions/type-graph.js";

const nullStrings: Readonly<Record<string, string>> = {
  Null: "null",
  Undefined: "undefined",
  False: "false",
  EmptyString: '""',
};

/** Converts what the implementation gave for a member. A `custom` one has done that step itself. */
export function memberResult(site: Site, member: Member, type: Type, value: string, custom: boolean): string {
  if (custom) return toScript(site, { kind: "any" }, value);
  const [nullString] = attributeValues(member, "TreatReturnedNullStringAs");
  // The empty string is only a definition's default, which leaves a nullable string alone.
  const treated = (nullString === "EmptyString" ? type : withoutNullable(type)).kind === "string";
  if (nullString !== undefined && treated) return `${value} ?? ${nullStrings[nullString] ?? "null"}`;
  return toScript(site, type, value, hasAttribute(member, "NewObject"));
}
