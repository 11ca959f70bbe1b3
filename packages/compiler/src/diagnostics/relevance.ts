import type { Problem, Source, syntax } from "@webidlc/parser";

/** Unlike other syntax errors, these leave no text unread that might have mattered elsewhere. */
const isContained = ({ severity, code }: Problem): boolean =>
  (severity === "warning" && code !== "unread-include" && code !== "unread-idl") || code === "void-type";

/** The `;` that ends a definition, which an HTML entity's does not. */
const DEFINITION_END = /(?<!&#?\w{1,8});/;

/** The definition that a problem lies in, among those of its source in the order of the text. */
function definitionAround({ span }: Problem, definitions: readonly syntax.Definition[]): syntax.Definition | undefined {
  let next = 0;
  for (let end = definitions.length; next < end;) {
    const middle = (next + end) >>> 1;
    if (definitions[middle].span.start < span.start) next = middle + 1;
    else end = middle;
  }
  // A definition's span is its name, which comes after its extended attributes and a typedef's type.
  const following = definitions.at(next);
  const isInHead = following && !DEFINITION_END.test(span.source.text.slice(span.start, following.span.start));
  return isInHead ? following : definitions[next - 1];
}

/** Drops what the parser has to say about definitions that `--only` leaves out. */
export function aboutChecked(
  problems: readonly Problem[],
  definitions: readonly syntax.Definition[],
  checked: readonly syntax.Definition[],
): readonly Problem[] {
  if (checked.length === definitions.length) return problems;
  const wanted = new Set(checked);
  const bySource = new Map<Source, syntax.Definition[]>(definitions.map(({ span }) => [span.source, []]));
  for (const definition of definitions.toSorted((a, b) => a.span.start - b.span.start)) {
    bySource.get(definition.span.source)!.push(definition);
  }
  return problems.filter((problem) => {
    const definition = isContained(problem) && definitionAround(problem, bySource.get(problem.span.source) ?? []);
    return !definition || wanted.has(definition);
  });
}
