import type { Bare } from "../bare.js";
import { withoutNull } from "../basic-types.js";
import type { Annotated, Attribute, Constant, OverloadSet } from "../definitions.js";
import type * as meanings from "../meanings.js";
import { attributeValues, hasAttribute } from "../queries.js";
import { reflectionOf } from "./reflection.js";

/** What a member's meaning depends on in the definition that has it. */
export interface Host {
  readonly isInterface: boolean;
  readonly isGlobal: boolean;
  /** Whether the definition is the host's or an import's, whose instances the bindings do not make. */
  readonly isForeign: boolean;
  /** The nearest ancestor's regular attribute of that name. */
  inheritedAttribute(name: string): Bare<Attribute> | undefined;
  inheritsOperation(name: string): boolean;
  constant(name: string): Bare<Constant> | undefined;
}

const NULL_STRINGS: Readonly<Record<string, meanings.MemberMeaning["nullString"]>> = {
  Undefined: "undefined",
  False: "false",
  EmptyString: "empty",
};

const PRIMITIVE_KINDS = new Set(["undefined", "boolean", "bigint", "symbol", "integer", "float", "string", "enum"]);

const SERIALIZER_PATTERNS = [
  ["ToJSONMap", "map"],
  ["ToJSONList", "list"],
  ["ToJSONValue", "value"],
] as const;

function homeOf(host: Host, member: Annotated, isStatic: boolean): meanings.Home {
  if (isStatic || !host.isInterface) return "object";
  if (!host.isForeign && hasAttribute(member, "LegacyUnforgeable")) return "unforgeable";
  const isDeletable = !host.isForeign && hasAttribute(member, "Deletable");
  // What is deleted there is the replacement, and the attribute must outlast it.
  if (isDeletable && hasAttribute(member, "Replaceable")) return "prototype";
  return host.isGlobal ? "global" : isDeletable ? "instance" : "prototype";
}

const UNCHECKED: readonly meanings.AccessKind[] = [];

function checkedAccessOf(member: Annotated): readonly meanings.AccessKind[] {
  if (!hasAttribute(member, "CheckSecurity") || hasAttribute(member, "DoNotCheckSecurity")) return UNCHECKED;
  const kinds: meanings.AccessKind[] = ["method"];
  if (!hasAttribute(member, "DoNotCheckSecurityOnGetter")) kinds.push("getter");
  if (!hasAttribute(member, "DoNotCheckSecurityOnSetter")) kinds.push("setter");
  return kinds;
}

export function memberMeaning(host: Host, member: Annotated, isStatic: boolean): meanings.MemberMeaning {
  const [nullString] = attributeValues(member, "TreatReturnedNullStringAs");
  return {
    home: homeOf(host, member, isStatic),
    enumerable: !hasAttribute(member, "NotEnumerable"),
    unscopable: hasAttribute(member, "Unscopable"),
    implementedAs: attributeValues(member, "ImplementedAs")[0],
    takesRealm: attributeValues(member, "CallWith").includes("Realm"),
    checkedAccess: checkedAccessOf(member),
    checksResult: hasAttribute(member, "CheckSecurityForNode"),
    reactions: hasAttribute(member, "CEReactions"),
    nullString: nullString === undefined ? undefined : (NULL_STRINGS[nullString] ?? "null"),
    isNewObject: hasAttribute(member, "NewObject"),
  };
}

function setterOf(attribute: Bare<Attribute>): meanings.Setter | undefined {
  if (hasAttribute(attribute, "Replaceable")) return { kind: "replace" };
  const [to] = attributeValues(attribute, "PutForwards");
  if (to !== undefined) return { kind: "forward", to };
  if (!attribute.readonly) return { kind: "store" };
  return hasAttribute(attribute, "LegacyLenientSetter") ? { kind: "ignore" } : undefined;
}

function cacheOf(attribute: Bare<Attribute>): meanings.AttributeMeaning["cache"] {
  if (hasAttribute(attribute, "CachedAttribute")) return "value";
  const keepsObject = hasAttribute(attribute, "SameObject") && !PRIMITIVE_KINDS.has(withoutNull(attribute.type).kind);
  return keepsObject ? "object" : undefined;
}

function isRedeclared(host: Host, attribute: Bare<Attribute>): boolean {
  if (attribute.static || attribute.inherit || hasAttribute(attribute, "ImplementedAs")) return false;
  const inherited = host.inheritedAttribute(attribute.name);
  return inherited !== undefined && inherited.type !== attribute.type;
}

export function attributeMeaning(host: Host, attribute: Bare<Attribute>): meanings.AttributeMeaning {
  const isCustom = hasAttribute(attribute, "Custom");
  const known = attributeValues(attribute, "KnownValues");
  return Object.assign(memberMeaning(host, attribute, attribute.static), {
    setter: setterOf(attribute),
    customGetter: isCustom || hasAttribute(attribute, "CustomGetter"),
    customSetter: isCustom || hasAttribute(attribute, "CustomSetter"),
    lenientThis: hasAttribute(attribute, "LegacyLenientThis"),
    cache: cacheOf(attribute),
    knownValues: known.length === 0 ? undefined : known.flatMap((name) => host.constant(name)?.value ?? []),
    redeclared: isRedeclared(host, attribute),
    reflection: reflectionOf(attribute),
  });
}

function callerOf(overload: Annotated): meanings.OverloadMeaning["caller"] {
  if (!hasAttribute(overload, "LegacyCaller")) return undefined;
  return attributeValues(overload, "LegacyCaller")[0] === "Only" ? "only" : "also";
}

export function overloadMeaning(host: Host, overload: Annotated, isStatic: boolean): meanings.OverloadMeaning {
  return Object.assign(memberMeaning(host, overload, isStatic), {
    custom: hasAttribute(overload, "Custom"),
    takesArguments: attributeValues(overload, "CallWith").includes("Arguments"),
    caller: callerOf(overload),
  });
}

function serializerOf({ name, overloads: [first] }: Bare<OverloadSet>): meanings.Serializer | undefined {
  if (name !== "toJSON") return undefined;
  if (hasAttribute(first, "Default")) return { kind: "default" };
  const pattern = SERIALIZER_PATTERNS.find(([attribute]) => hasAttribute(first, attribute));
  return pattern && { kind: pattern[1], attributes: [...attributeValues(first, pattern[0])] };
}

/** The most parameters that `[Length]` can give a function. */
const MAX_LENGTH = 255;

export function overloadSetMeaning(host: Host, set: Bare<OverloadSet>, isStatic: boolean): meanings.OverloadSetMeaning {
  const [declared] = set.overloads.flatMap((overload) => attributeValues(overload, "Length"));
  return {
    length: declared === undefined ? set.length : Math.min(Number(declared), MAX_LENGTH),
    serializer: serializerOf(set),
    redeclared: !isStatic && host.inheritsOperation(set.name),
  };
}

const PLAIN_ARGUMENT: meanings.ArgumentMeaning = {};

export function argumentMeaning(argument: Annotated): meanings.ArgumentMeaning {
  const [missing] = attributeValues(argument, "Missing");
  return missing === undefined ? PLAIN_ARGUMENT : { missing: missing === "Null" ? "null" : "undefined" };
}
