import { buildModel, type Model } from "@webidlc/model";
import { parse, type Problem, type syntax } from "@webidlc/parser";
import { isError } from "./diagnostics/diagnostic.js";
import { aboutChecked } from "./diagnostics/relevance.js";
import type { CheckOptions, Source } from "./options/types.js";

export interface Analysis {
  /** Not to be used while a problem is an error. */
  readonly model?: Model;
  /** What the inputs declare, as written. With `only`, what is built of it. */
  readonly definitions: readonly syntax.Definition[];
  readonly problems: readonly Problem[];
}

/** Applies the user's levels to warnings. An error stays one, since no right code could follow from it. */
export function applyRules<T extends Pick<Problem, "code" | "severity">>(
  problems: readonly T[],
  rules: CheckOptions["rules"] = {},
): T[] {
  return problems.flatMap((problem) => {
    const level = isError(problem) || !Object.hasOwn(rules, problem.code) ? problem.severity : rules[problem.code];
    return level === "off" ? [] : [{ ...problem, severity: level }];
  });
}

/** Reference IDL is read in the inputs' dialect; a file that fails there may still be standard IDL. */
function parseReference({ reference = [], dialect = "standard", define }: CheckOptions): ReturnType<typeof parse> {
  const first = parse(reference, { dialect, define });
  const errors = first.problems.filter(isError);
  if (dialect === "standard" || errors.length === 0) return { ...first, problems: errors };

  const failed = new Set(errors.map(({ span }) => span.source));
  const second = parse([...failed], { define });
  for (const { span } of second.problems.filter(isError)) failed.delete(span.source);
  return {
    definitions: [
      ...first.definitions.filter(({ span }) => !failed.has(span.source)),
      ...second.definitions.filter(({ span }) => failed.has(span.source)),
    ],
    problems: errors.filter(({ span }) => !failed.has(span.source)),
    unparsed: second.unparsed,
  };
}

/** Text to the resolved model, with every problem on the way. */
export function analyse(sources: readonly Source[], options: CheckOptions): Analysis {
  const { dialect = "standard", define, external, only, rules } = options;
  const { definitions, problems: syntaxProblems, unparsed } = parse(sources, { dialect, define });
  const reference = parseReference(options);
  const built = buildModel(definitions, {
    reference: reference.definitions,
    unparsed: [...unparsed, ...reference.unparsed],
    external,
    only,
    rules,
    lenient: dialect !== "standard",
  });
  const relevant = aboutChecked(syntaxProblems, definitions, built.checked);
  const problems = [...applyRules(relevant, rules), ...reference.problems, ...built.problems];
  return { model: built.model, definitions: built.checked, problems };
}
