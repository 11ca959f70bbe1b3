import type { syntax } from "@webidlc/parser";
import type { Value } from "../definitions.js";
import type { Scope } from "../scope.js";
import type { Type } from "../types.js";
import { flatten, INTEGER_RANGES, UNKNOWN } from "../basic-types.js";

export type Misfit =
  | "value-type"
  | "value-out-of-range"
  | "value-not-finite"
  | "default-enum-value"
  | "default-byte-string"
  | "default-null"
  | "default-undefined"
  | "default-empty-sequence"
  | "default-empty-dictionary";

/** A literal that does not suit its type may still have a value, where its meaning is plain. */
export interface Fit {
  readonly value?: Value;
  readonly misfit?: Misfit;
}

const primitive = (value: (Value & { kind: "primitive" })["value"]): Fit => ({ value: { kind: "primitive", value } });

function fitNumber(number: bigint | number, members: readonly Type[]): Fit {
  const numeric = members.find(({ kind }) => kind === "integer" || kind === "float");
  if (numeric?.kind === "float") {
    const value = numeric.name === "float" ? Math.fround(Number(number)) : Number(number);
    if (Number.isFinite(value) || numeric.unrestricted) return primitive(value);
    return {
      misfit: typeof number === "bigint" || Number.isFinite(number) ? "value-out-of-range" : "value-not-finite",
    };
  }
  if (typeof number !== "bigint") return { misfit: "value-type" };
  if (numeric?.kind === "integer") {
    const [least, greatest] = INTEGER_RANGES[numeric.name];
    if (number >= least && number <= greatest) return primitive(Number(number));
    if (!members.some(({ kind }) => kind === "bigint")) {
      const span = greatest - least + 1n;
      const wrapped = ((((number - least) % span) + span) % span) + least;
      return { ...primitive(Number(wrapped)), misfit: "value-out-of-range" };
    }
  }
  if (members.some(({ kind }) => kind === "bigint")) return primitive(number);
  return { ...(members.some(({ kind }) => kind === "boolean") && primitive(number !== 0n)), misfit: "value-type" };
}

const enumValues = new WeakMap<syntax.Enumeration, ReadonlySet<string>>();

export function enumValuesOf(scope: Scope, type: Type): ReadonlySet<string> {
  const main = type.kind === "enum" ? scope.entities.get(type.name)?.main : undefined;
  if (main?.kind !== "enum") return new Set();
  if (!enumValues.has(main)) enumValues.set(main, new Set(main.values.map(({ value }) => value)));
  return enumValues.get(main)!;
}

function fitString(scope: Scope, text: string, members: readonly Type[]): Fit {
  const string = members.find((member) => member.kind === "string");
  if (string) {
    return string.name === "ByteString" && /[\u0100-\uffff]/.test(text)
      ? { misfit: "default-byte-string" }
      : primitive(text);
  }
  if (members.some((member) => enumValuesOf(scope, member).has(text))) return primitive(text);
  return { misfit: members.some(({ kind }) => kind === "enum") ? "default-enum-value" : "value-type" };
}

function fitEmpty(
  kind: "empty-sequence" | "empty-dictionary",
  members: readonly Type[],
  proper: Type["kind"],
  tolerated: readonly Type["kind"][],
): Fit {
  const exact = members.find((member) => member.kind === proper);
  if (exact) return { value: { kind, type: exact } };
  const type = members.find((member) => tolerated.includes(member.kind));
  if (!type) return { misfit: "value-type" };
  return { value: { kind, type }, misfit: type === UNKNOWN ? undefined : `default-${kind}` };
}

export function fitLiteral(scope: Scope, literal: syntax.Literal, type: Type): Fit {
  const members = flatten(type);
  const isAny = type.kind === "any";
  switch (literal.kind) {
    case "boolean":
      return isAny || members.some(({ kind }) => kind === "boolean")
        ? primitive(literal.value)
        : { misfit: "value-type" };
    case "integer":
    case "decimal":
      return isAny ? primitive(Number(literal.value)) : fitNumber(literal.value, members);
    case "string":
      return isAny ? primitive(literal.value) : fitString(scope, literal.value, members);
    case "sequence":
      return fitEmpty("empty-sequence", members, "sequence", ["frozen-array", "object", "any"]);
    case "dictionary":
      return fitEmpty("empty-dictionary", members, "dictionary", ["record", "object", "any"]);
    case "undefined":
      return isAny || members.some(({ kind }) => kind === "undefined")
        ? primitive(undefined)
        : { misfit: "default-undefined" };
    case "null":
      return isAny || type.kind === "nullable" ? primitive(null) : { ...primitive(null), misfit: "default-null" };
  }
}
