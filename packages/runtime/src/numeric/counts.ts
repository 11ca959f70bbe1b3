// Only the bindings that `webidlc bench --workload` makes for itself call these.
import { isArray, type Value } from "../primordials.js";
import { type ViewKind, viewKindOf, viewLength } from "./views.js";

export type SourceKind = "Float64Array" | "Float32Array" | "IntegerArray" | "Array";

export function sourceKindOf(kind: ViewKind): SourceKind {
  return kind.highest < Infinity ? "IntegerArray" : (kind.name as SourceKind);
}

/** Calls, by `Float64Array 256` and the like: the source, and the length rounded down to a power of two. */
export type SequenceCounts = Record<string, number>;

export function countSequence(counts: SequenceCounts, source: unknown, list: Value): Value {
  const kind = viewKindOf(source);
  if (kind !== undefined || isArray(source)) {
    const length = isArray(list) ? list.length : viewLength(list);
    let rounded = length > 0 ? 1 : 0;
    while (rounded > 0 && rounded * 2 <= length) rounded *= 2;
    const key = `${kind === undefined ? "Array" : sourceKindOf(kind)} ${rounded}`;
    counts[key] = (counts[key] ?? 0) + 1;
  }
  return list;
}
