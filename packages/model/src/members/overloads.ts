import type { syntax } from "@webidlc/parser";
import type { Context } from "../context.js";
import type { Arity } from "../decisions.js";
import { hasAttribute } from "../queries.js";
import { requiredCount } from "./kinds.js";
import type { Type } from "../types.js";
import { overloadBranches } from "../decide/branches.js";
import { findConflicts, findNullConflict } from "../decide/distinguish.js";

export type ArgumentList = readonly syntax.Argument[];

/** The items of the effective overload set for a range of sizes, over which the same overloads apply. */
export interface Group {
  readonly min: number;
  readonly max: number;
  /** Indices of overloads. */
  readonly outcomes: readonly number[];
}

export function argumentAt(list: ArgumentList, index: number): syntax.Argument {
  return list[Math.min(index, list.length - 1)];
}

/** "Compute the effective overload set", for every argument count at once. */
export function effectiveGroups(lists: readonly ArgumentList[]): Group[] {
  const ranges = lists.map((list) => ({
    min: requiredCount(list),
    max: list.at(-1)?.variadic ? Infinity : list.length,
  }));
  const bounds = [...new Set(ranges.flatMap(({ min, max }) => [min, max + 1]))].sort((a, b) => a - b);
  const groups: Group[] = [];
  for (let i = 0; i + 1 < bounds.length; i++) {
    const min = bounds[i];
    const outcomes = ranges.flatMap((range, outcome) => (range.min <= min && min <= range.max ? [outcome] : []));
    // Arguments beyond the longest list are dropped, so the last group takes any number.
    if (outcomes.length > 0)
      groups.push({ min, max: i + 2 === bounds.length ? Infinity : bounds[i + 1] - 1, outcomes });
  }
  return groups;
}

export function typesAt({ types }: Context, lists: readonly ArgumentList[], index: number): Type[] {
  return lists.map((list) => types.heldBy(argumentAt(list, index)));
}

/** The distinguishing argument index for calls with `size` arguments, or -1. */
export function distinguishingIndex(context: Context, lists: readonly ArgumentList[], size: number): number {
  for (let index = 0; index < size; index++) {
    const types = typesAt(context, lists, index);
    if (!findNullConflict(types) && findConflicts(context.scope, types).length === 0) return index;
  }
  return -1;
}

/** In valid IDL this is the distinguishing argument index. -1, if the types are the same throughout. */
export function firstDifference(context: Context, lists: readonly ArgumentList[], size: number): number {
  for (let index = 0; index < size; index++) {
    const [first, ...others] = typesAt(context, lists, index);
    if (others.some((type) => !context.types.areSame(type, first))) return index;
  }
  return -1;
}

export function decideArities(context: Context, lists: readonly ArgumentList[]): Arity[] {
  if (lists.length === 1) return [{ min: requiredCount(lists[0]), max: Infinity, kind: "single", outcome: 0 }];
  const arities: Arity[] = [];
  for (const { min, max, outcomes } of effectiveGroups(lists)) {
    const rivals = outcomes.map((outcome) => lists[outcome]);
    const index = firstDifference(context, rivals, rivals.length > 1 ? Math.min(max, longest(rivals)) : 0);
    // Invalid IDL may have calls too short to reach the first difference. The first overload takes them.
    if (index < 0 || index >= min) {
      arities.push({ min, max: index < 0 ? max : index, kind: "single", outcome: outcomes[0] });
      if (index < 0) continue;
    }
    const candidates = outcomes.map((outcome) => {
      const argument = argumentAt(lists[outcome], index);
      const allowAny = hasAttribute(argument, "AllowAny");
      return { type: context.types.heldBy(argument), outcome, optional: argument.optional, allowAny };
    });
    const branches = overloadBranches(context.scope, candidates);
    arities.push({ min: Math.max(min, index + 1), max, kind: "choice", index, branches });
  }
  return arities;
}

function longest(lists: readonly ArgumentList[]): number {
  return lists.reduce((length, list) => Math.max(length, list.length), 0);
}
