import { hasAttribute } from "../queries.js";
import { flatten } from "../basic-types.js";
import { ancestry, type Scope } from "../scope.js";
import type { Type } from "../types.js";

/** Two types that are not distinguishable, with the places in the list of the types that hold them. */
export interface Conflict {
  readonly earlier: Leaf;
  readonly later: Leaf;
}

export interface Leaf {
  readonly type: Type;
  readonly position: number;
}

/** What a type is, and what it cannot stand beside: the standard's table, as marks that can be looked up. */
interface Marks {
  readonly is: readonly string[];
  readonly conflictsWith: readonly string[];
}

const alone = (category: string): Marks => ({ is: [category], conflictsWith: [category] });

function objectMarks(category: string, ...others: string[]): Marks {
  return { is: [category, "some object"], conflictsWith: [category, "object", ...others] };
}

function marksOf(scope: Scope, type: Type): Marks {
  switch (type.kind) {
    case "boolean":
    case "bigint":
    case "symbol":
      return alone(type.kind);
    case "integer":
    case "float":
      return alone("numeric");
    case "string":
    case "enum":
      return alone("string");
    case "undefined":
      return { is: ["undefined"], conflictsWith: ["undefined", "dictionary-like"] };
    case "object":
      return objectMarks("object", "some object");
    case "buffer":
      return objectMarks(type.name);
    case "interface": {
      const names = ancestry(scope.entities.get(type.name)).map(({ name }) => name);
      return {
        is: [`interface ${type.name}`, "some object", ...names.map((name) => `derived from ${name}`)],
        conflictsWith: ["object", `derived from ${type.name}`, ...names.map((name) => `interface ${name}`)],
      };
    }
    case "callback":
      return hasAttribute(scope.entities.get(type.name)!.main, "LegacyTreatNonObjectAsNull")
        ? {
            is: ["callback", "loose callback", "some object"],
            conflictsWith: ["callback", "object", "dictionary-like"],
          }
        : objectMarks("callback");
    case "dictionary":
    case "record":
    case "callback-interface":
      return objectMarks("dictionary-like", "undefined", "loose callback");
    case "sequence":
    case "frozen-array":
    case "async-sequence":
      return objectMarks("sequence-like");
    default:
      return { is: ["not in the table"], conflictsWith: ["some type"] };
  }
}

const marksByType = new WeakMap<Type, Marks>();

function cachedMarksOf(scope: Scope, type: Type): Marks {
  if (!marksByType.has(type)) marksByType.set(type, marksOf(scope, type));
  return marksByType.get(type)!;
}

/**
 * The member types, from different entries of the list, that are not distinguishable: one conflict for each that has
 * any with an earlier entry. Nullability is the caller's concern. Linear, where comparing pairs would not be.
 */
export function findConflicts(scope: Scope, types: readonly Type[]): Conflict[] {
  const conflicts: Conflict[] = [];
  const seen = new Map<string, Leaf>();
  types.forEach((entry, position) => {
    const leaves = flatten(entry).map((type) => ({ leaf: { type, position }, marks: cachedMarksOf(scope, type) }));
    for (const { leaf, marks } of leaves) {
      const mark = marks.conflictsWith.find((each) => seen.has(each)) ?? "not in the table";
      const earlier = seen.get(mark);
      if (earlier) conflicts.push({ earlier, later: leaf });
    }
    for (const { leaf, marks } of leaves) {
      for (const mark of marks.is) if (!seen.has(mark)) seen.set(mark, leaf);
      if (!seen.has("some type")) seen.set("some type", leaf);
    }
  });
  return conflicts;
}

/** Two entries that both take `null`, of which at least one includes a nullable type. */
export function findNullConflict(types: readonly Type[]): Conflict | undefined {
  const leaves = types.map((type, position) => ({ type, position }));
  const nullable = leaves.find(({ type }) => type.kind === "nullable");
  if (!nullable) return undefined;
  const other = leaves.find(
    (leaf) =>
      leaf !== nullable &&
      (leaf.type.kind === "nullable" || flatten(leaf.type).some(({ kind }) => kind === "dictionary")),
  );
  if (!other) return undefined;
  return other.position < nullable.position ? { earlier: other, later: nullable } : { earlier: nullable, later: other };
}
