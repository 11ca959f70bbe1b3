import type { syntax } from "@webidlc/parser";

const NONE: readonly never[] = [];

export function childrenOf(type: syntax.Type): readonly syntax.Type[] {
  if (type.kind === "generic") return type.parameters;
  return type.kind === "union" ? type.members : NONE;
}

export function forEachReference(type: syntax.Type, visit: (name: string, node: syntax.Type) => void): void {
  if (type.kind === "reference") visit(type.name, type);
  else for (const child of childrenOf(type)) forEachReference(child, visit);
}

/** Visits the outermost types that the node declares, its arguments' too. */
export function forEachTypeOf(
  node: syntax.Member | syntax.Callback | syntax.Typedef,
  visit: (type: syntax.Type) => void,
): void {
  if ("type" in node) return visit(node.type);
  if ("returnType" in node) visit(node.returnType);
  if ("types" in node) for (const type of node.types) visit(type);
  for (const { type } of node.arguments) visit(type);
}
