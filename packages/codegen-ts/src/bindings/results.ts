import type { Member, Type } from "@webidlc/model";
import type { Site } from "../conversions/converters.js";
import { toScript } from "../conversions/to-script.js";
import { withoutNullable } from "../queries/type-graph.js";

/** Converts what the implementation gave for a member. A `custom` one has done that step itself. */
export function memberResult(site: Site, member: Member, type: Type, value: string, custom: boolean): string {
  if (custom) return toScript(site, { kind: "any" }, value);
  const { nullString, isNewObject } = member.meaning;
  // The empty string is only a definition's default, which leaves a nullable string alone.
  const treated = (nullString === "empty" ? type : withoutNullable(type)).kind === "string";
  if (nullString !== undefined && treated) return `${value} ?? ${nullString === "empty" ? '""' : nullString}`;
  return toScript(site, type, value, isNewObject);
}
