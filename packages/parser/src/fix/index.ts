import type { Excerpt } from "../embedded/excerpt.js";
import { lastAtMost } from "../locate.js";
import type { Problem } from "../problem.js";
import type { Definition, Source, Span } from "../syntax.js";
import { Block } from "./block.js";
import { FIXES } from "./fixes.js";

function kindsOf(definitions: readonly Definition[]): Map<string, Definition["kind"]> {
  // The first of a name counts, and the inputs come first.
  return new Map(
    definitions.toReversed().flatMap((each) => (each.kind === "includes" ? [] : [[each.name, each.kind]])),
  );
}

/** A member that a syntax error hides may be an overload too. */
function overloadedArguments(
  definitions: readonly Definition[],
  inputs: ReadonlyMap<Source, unknown>,
  unparsed: ReadonlySet<string>,
): Set<Span> {
  const sets = new Map<string, Span[][]>();
  for (const definition of definitions) {
    if (!("members" in definition) || definition.kind === "dictionary" || !inputs.has(definition.span.source)) continue;
    const callables = [...definition.members, ...definition.extendedAttributes];
    for (const callable of callables) {
      if (!("arguments" in callable) || !callable.arguments) continue;
      const key = `${definition.name}.${"name" in callable ? callable.name : callable.kind}`;
      if (!sets.has(key)) sets.set(key, unparsed.has(definition.name) ? [[]] : []);
      sets.get(key)!.push(callable.arguments.map(({ span }) => span));
    }
  }
  return new Set([...sets.values()].filter((overloads) => overloads.length > 1).flat(2));
}

/** Gives each problem in these blocks its `fix`, if it has one. Only blocks with such a problem are read again. */
export function withFixes(
  problems: readonly Problem[],
  excerpts: readonly Excerpt[],
  definitions: readonly Definition[],
  unparsed: readonly string[],
): Problem[] {
  const bySource = new Map<Source, { starts: number[]; excerpts: Excerpt[]; blocks: Block[] }>();
  for (const excerpt of excerpts) {
    if (excerpt.text === "") continue;
    if (!bySource.has(excerpt.origin)) bySource.set(excerpt.origin, { starts: [], excerpts: [], blocks: [] });
    bySource.get(excerpt.origin)!.starts.push(excerpt.originOffset(0));
    bySource.get(excerpt.origin)!.excerpts.push(excerpt);
  }
  let kinds: ReturnType<typeof kindsOf> | undefined;
  let overloaded: Set<Span> | undefined;

  return problems.map((problem) => {
    const { code, span } = problem;
    const file = FIXES.has(code) ? bySource.get(span.source) : undefined;
    if (!file) return problem;
    const index = lastAtMost(file.starts, span.start);
    const block = (file.blocks[index] ??= new Block(file.excerpts[index]));
    const token = block.tokenAt(span.start);
    const fix =
      token &&
      FIXES.get(code)!({
        problem,
        block,
        token,
        near: (distance) => block.near(token, distance),
        kindOf: (name) => (kinds ??= kindsOf(definitions)).get(name),
        isOverloaded: () => (overloaded ??= overloadedArguments(definitions, bySource, new Set(unparsed))).has(span),
      });
    return fix && fix.length > 0 ? { ...problem, fix } : problem;
  });
}
