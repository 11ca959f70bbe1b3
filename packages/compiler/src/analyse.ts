import { buildModel, type Model } from "@webidlc/model";
import { addFixes, type OpenInclude, parse, type ParseResult, type Problem, type syntax } from "@webidlc/parser";
import { isError } from "./diagnostics/diagnostic.js";
import { aboutChecked } from "./diagnostics/relevance.js";
import type { CheckOptions, Source } from "./options/types.js";

export interface Analysis {
  /** Not to be used while a problem is an error. */
  readonly model?: Model;
  /** What the inputs declare, as written. With `only`, what is built of it. */
  readonly definitions: readonly syntax.Definition[];
  readonly problems: readonly Problem[];
  /** The inputs, each followed by the files that it includes. */
  readonly sources: readonly Source[];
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
function parseReference(options: CheckOptions, openInclude?: OpenInclude): Omit<ParseResult, "sources"> {
  const { reference = [], dialect = "standard", define } = options;
  const first = parse(reference, { dialect, define, openInclude });
  const errors = first.problems.filter(isError);
  if (dialect === "standard" || errors.length === 0) return { ...first, problems: errors };

  const failed = new Set(errors.map(({ span }) => span.source));
  const second = parse([...failed], { define, openInclude });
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
export function analyse(inputs: readonly Source[], options: CheckOptions, openInclude?: OpenInclude): Analysis {
  const { dialect = "standard", define, external, only, rules } = options;
  const parsed = parse(inputs, { dialect, define, openInclude });
  const { definitions, problems: syntaxProblems, unparsed, sources } = parsed;
  const own = new Set(sources);
  const reference = parseReference(options, openInclude);
  const isForeign = ({ span }: Problem | syntax.Definition): boolean => !own.has(span.source);
  const built = buildModel(definitions, {
    reference: reference.definitions.filter(isForeign),
    unparsed: [...unparsed, ...reference.unparsed],
    external,
    only,
    rules,
    lenient: dialect !== "standard",
  });
  const relevant = aboutChecked(syntaxProblems, definitions, built.checked);
  const problems = [...applyRules(relevant, rules), ...reference.problems.filter(isForeign), ...built.problems];
  return {
    model: built.model,
    definitions: built.checked,
    problems: addFixes(parsed, problems, reference.definitions),
    sources,
  };
}
