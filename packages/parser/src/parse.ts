import { problem } from "./codes.js";
import { applyConditions, lowerDialect } from "./dialects/index.js";
import { relocate, type Excerpt } from "./embedded/excerpt.js";
import { withFixes } from "./fix/index.js";
import { readDefinitions } from "./idl/definitions.js";
import type { Problem } from "./problem.js";
import type { Definition, Source } from "./syntax.js";
import { documentsOf, type OpenInclude } from "./input/includes.js";
import { emptinessOf, plainIdlOf } from "./input/prepare.js";

export interface ParseOptions {
  readonly dialect?: "standard" | "legacy" | "webkit";
  /** The flags that conditions test. */
  readonly define?: readonly string[];
  /** Keeps webidl2's nodes, for `webidl2NodeOf`. */
  readonly keepNodes?: boolean;
  /** Finds the files that specifications include. By default they are looked for among the sources, by name. */
  readonly openInclude?: OpenInclude;
}

export interface ParseResult {
  readonly definitions: Definition[];
  readonly problems: Problem[];
  /** Names whose definitions are missing, or lack a member, because of an error among `problems`. */
  readonly unparsed: string[];
  /** The sources that were read, each followed by those that it includes. */
  readonly sources: Source[];
}

const fixableBlocks = new WeakMap<ParseResult, readonly Excerpt[]>();

/** Reads IDL, HTML, Bikeshed or Markdown, as each source's name says. Bad input gives problems, never an exception. */
export function parse(sources: readonly Source[], options: ParseOptions = {}): ParseResult {
  const { dialect = "standard", define, keepNodes = false, openInclude } = options;
  const excerpts = new Map<Source, Excerpt>();
  const documents = documentsOf(sources, openInclude);
  const blocksBySource = documents.map(({ blocks }) => blocks.map((block) => plainIdlOf(block, excerpts)));
  const read =
    dialect === "standard"
      ? readStandard(blocksBySource, keepNodes)
      : lowerDialect(blocksBySource.flat(), { dialect, define });
  if (excerpts.size > 0) {
    relocate([read.problems, read.definitions.filter(({ span }) => excerpts.has(span.source))], excerpts);
  }

  const { definitions, problems } = applyConditions(read.definitions, define);
  const all = documents.flatMap((each) => emptinessOf(each) ?? each.problems).concat(read.problems, problems);
  if (definitions.length === 0 && all.length === 0 && sources.length > 0) all.push(allLeftOut(sources[0]));

  const sourcesRead = documents.flatMap((each) => each.sources);
  const order = new Map(sourcesRead.map((source, index) => [source, index]));
  const byPlace = ({ span: a }: Problem, { span: b }: Problem): number =>
    order.get(a.source)! - order.get(b.source)! || a.start - b.start;
  const result = { definitions, problems: all.sort(byPlace), unparsed: read.unparsed, sources: sourcesRead };
  if (dialect === "standard")
    fixableBlocks.set(
      result,
      documents.flatMap(({ blocks }) => blocks),
    );
  return result;
}

/** Gives the problems in what `parse` has read their `fix`, if they have one. A dialect's have none: `migrate` is for that. */
export function addFixes(
  parsed: ParseResult,
  problems: readonly Problem[],
  reference: readonly Definition[] = [],
): Problem[] {
  return withFixes(problems, fixableBlocks.get(parsed) ?? [], [...parsed.definitions, ...reference], parsed.unparsed);
}

function allLeftOut(source: Source): Problem {
  const message = "No definition is left once the conditions are applied.";
  return problem("no-definitions", { source, start: 0, end: 0 }, message, "Turn a condition on with `--define`.");
}

function readStandard(
  blocksBySource: readonly (readonly Source[])[],
  keepNodes: boolean,
): Omit<ParseResult, "sources"> {
  const definitions: Definition[] = [];
  const unparsed = new Set<string>();
  const problems = blocksBySource.flatMap((blocks) => {
    const found: Problem[] = [];
    for (const block of blocks) {
      const before = found.length;
      readDefinitions(block, { definitions, unparsed, problems: found }, keepNodes);
      if (found.slice(before).some(({ code }) => code === "too-many-problems")) break;
    }
    return found;
  });
  return { definitions, problems, unparsed: [...unparsed] };
}
