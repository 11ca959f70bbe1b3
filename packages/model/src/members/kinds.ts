import type { syntax } from "@webidlc/parser";
import type { Context } from "../context.js";
import type { SpecialOperations } from "../definitions.js";
import { ancestry, isStatic, type Entity, type Placed } from "../scope.js";
import type { NamedType, Type } from "../types.js";
import { flatten } from "../basic-types.js";

export type Variety = keyof SpecialOperations;

type Accessor = syntax.Operation & { readonly special: "getter" | "setter" | "deleter" };

export function isAccessor(member: syntax.Member): member is Accessor {
  if (member.kind !== "operation") return false;
  return member.special === "getter" || member.special === "setter" || member.special === "deleter";
}

/** Which special operation a member is, going by its key's kind of type. Nothing, if it cannot serve as one. */
export function varietyOf({ types }: Context, member: syntax.Member): Variety | undefined {
  if (!isAccessor(member) || member.arguments.length !== (member.special === "setter" ? 2 : 1)) return undefined;
  const { kind } = types.heldBy(member.arguments[0]);
  if (kind === "integer" && member.special !== "deleter") {
    return member.special === "getter" ? "indexedGetter" : "indexedSetter";
  }
  if (kind !== "string") return undefined;
  return member.special === "getter" ? "namedGetter" : member.special === "setter" ? "namedSetter" : "namedDeleter";
}

export function isStringifier(member: syntax.Member): boolean {
  return "special" in member && member.special === "stringifier";
}

/** The named operations, in groups that overload one another. */
export function groupOperations(members: readonly Placed[]): Placed<syntax.Operation>[][] {
  const groups = new Map<string, Placed<syntax.Operation>[]>();
  for (const placed of members) {
    const { member } = placed;
    if (member.kind !== "operation" || member.name === undefined) continue;
    const key = isStatic(member) ? `static ${member.name}` : member.name;
    if (!groups.has(key)) groups.set(key, []);
    groups.get(key)!.push(placed as Placed<syntax.Operation>);
  }
  return [...groups.values()];
}

export function groupFactories(
  attributes: readonly syntax.ExtendedAttribute[],
): Map<string, syntax.ExtendedAttribute[]> {
  const groups = new Map<string, syntax.ExtendedAttribute[]>();
  for (const attribute of attributes) {
    const name = attribute.value?.items[0];
    if (name === undefined) continue;
    if (!groups.has(name)) groups.set(name, []);
    groups.get(name)!.push(attribute);
  }
  return groups;
}

const requiresMembers = new WeakMap<Entity, boolean>();

function hasRequiredMember(dictionary: Entity): boolean {
  let answer = requiresMembers.get(dictionary);
  if (answer === undefined) {
    answer = ancestry(dictionary).some(({ fields }) => fields.some(({ required }) => required));
    requiresMembers.set(dictionary, answer);
  }
  return answer;
}

/** The dictionary in the type that `{}` converts to without an error, if there is one. */
export function omissibleDictionary({ scope }: Context, type: Type): NamedType | undefined {
  if (type.kind === "nullable") return undefined;
  return flatten(type).find(
    (each): each is NamedType => each.kind === "dictionary" && !hasRequiredMember(scope.entities.get(each.name)!),
  );
}

/** The fewest arguments that a call can pass. */
export function requiredCount(list: readonly Pick<syntax.Argument, "optional" | "variadic">[]): number {
  return list.findLastIndex(({ optional, variadic }) => !optional && !variadic) + 1;
}

export function isToJson(member: syntax.Member): boolean {
  return member.kind === "operation" && member.name === "toJSON" && !isStatic(member);
}
