import type { syntax } from "@webidlc/parser";
import type { NamedDefinition } from "./scope.js";
import type { Type } from "./types.js";

const KINDS: Record<NamedDefinition["kind"], string> = {
  interface: "interface",
  mixin: "interface mixin",
  "callback-interface": "callback interface",
  namespace: "namespace",
  dictionary: "dictionary",
  enum: "enumeration",
  callback: "callback function",
  typedef: "typedef",
};

const GENERICS = {
  sequence: "sequence",
  "async-sequence": "async_sequence",
  "frozen-array": "FrozenArray",
  "observable-array": "ObservableArray",
  promise: "Promise",
};

export function withArticle(noun: string): string {
  return `${/^[aeiou]/.test(noun) ? "an" : "a"} ${noun}`;
}

export function kindOf({ kind }: Pick<NamedDefinition, "kind">): string {
  return KINDS[kind];
}

export function aKindOf(definition: Pick<NamedDefinition, "kind">): string {
  return withArticle(kindOf(definition));
}

export function plural(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? "" : "s"}`;
}

/** A union's members lose the typedef that they were flattened out of, so a type can double with each typedef. */
const MAX_PARTS_WRITTEN = 300;

/** The type as IDL, without its extended attributes. A typedef inside it is not expanded, and a huge type is cut short. */
export function formatType(type: Type): string {
  let written = 0;
  const part = (inner: Type): string =>
    inner.alias ?? (++written > MAX_PARTS_WRITTEN ? "..." : formatWith(inner, part));
  return formatWith(type, part);
}

function formatWith(type: Type, part: (inner: Type) => string): string {
  switch (type.kind) {
    case "float":
      return type.unrestricted ? `unrestricted ${type.name}` : type.name;
    case "record":
      return `record<${part(type.key)}, ${part(type.value)}>`;
    case "union":
      return `(${type.members.map(part).join(" or ")})`;
    case "nullable":
      return `${part(type.inner)}?`;
    default:
      if ("element" in type) return `${GENERICS[type.kind]}<${part(type.element)}>`;
      return "name" in type ? type.name : type.kind;
  }
}

/** For a message: the type in backticks, and what it stands for if it is a typedef. */
export function quoteType(type: Type): string {
  const text = formatType(type);
  const short = text.length > 80 ? `${text.slice(0, 77)}...` : text;
  return type.alias === undefined ? `\`${short}\`` : `\`${type.alias}\` (\`${short}\`)`;
}

export function quoteLiteral(literal: syntax.Literal): string {
  if (literal.kind === "sequence") return "`[]`";
  if (literal.kind === "dictionary") return "`{}`";
  if (literal.kind === "string") return JSON.stringify(literal.value);
  return `\`${"value" in literal ? literal.value : literal.kind}\``;
}
