import { definitionOf, lineage, type Model, type Type } from "@webidlc/model";
import { isForeign } from "../queries/definitions.js";
import { withoutNullable } from "../queries/type-graph.js";

/** Whether the first is an interface type, perhaps nullable, whose values are all of the second. */
export function isSubinterface(model: Model, type: Type, wider: Type): boolean {
  const [inner, outer] = [withoutNullable(type), withoutNullable(wider)];
  if (inner.kind !== "interface" || outer.kind !== "interface" || (inner !== type && outer === wider)) return false;
  const chain = lineage(model, definitionOf(model, "interface", inner.name));
  const depth = chain.findIndex(({ name }) => name === outer.name);
  return depth >= 0 && !chain.slice(0, depth).some(isForeign);
}
