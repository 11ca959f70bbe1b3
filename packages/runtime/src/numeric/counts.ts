// Only the bindings that `webidlc bench --workload` makes for itself call these.
import { isArray, type Value } from "../primordials.js";
import { type ViewKind, viewKindOf, viewLength } from "./views.js";

export type SourceKind = "Float64Array" | "Float32Array" | "IntegerArray" | "Array";

export function sourceKindOf(kind: ViewKind): SourceKind {
  return kind.highest < Infinity ? "IntegerArray" : (kind.name as SourceKind);
}

/** By `Float64Array 256` and the like: the source, and the length rounded down to a power of two. */
export type SequenceCounts = Record<string, { calls: number; items: number }>;

export function countSequence(counts: SequenceCounts, source: unknown, list: Value): Value {
  const kind = viewKindOf(source);
  if (kind !== undefined || isArray(source)) {
    const length = isArray(list) ? list.length : viewLength(list);
    let rounded = length > 0 ? 1 : 0;
    while (rounded > 0 && rounded * 2 <= length) rounded *= 2;
    const key = `${kind === undefined ? "Array" : sourceKindOf(kind)} ${rounded}`;
    const count = (counts[key] ??= { calls: 0, items: 0 });
    count.calls++;
    count.items += length;
  }
  return list;
}
