import { applyConditions, lowerDialect } from "./dialects/index.js";
import { relocate, type Excerpt } from "./embedded/excerpt.js";
import { readDefinitions } from "./idl/definitions.js";
import type { Problem } from "./problem.js";
import type { Definition, Source } from "./syntax.js";
import { plainIdlOf } from "./input/prepare.js";

export interface ParseOptions {
  readonly dialect?: "standard" | "legacy" | "webkit";
  /** The flags that conditions test. */
  readonly define?: readonly string[];
  /** Keeps webidl2's nodes, for `webidl2NodeOf`. */
  readonly keepNodes?: boolean;
}

export interface ParseResult {
  readonly definitions: Definition[];
  readonly problems: Problem[];
  /** Names whose definitions are missing, or lack a member, because of an error among `problems`. */
  readonly unparsed: string[];
}

/** Reads IDL, HTML, Bikeshed or Markdown, as each source's name says. Bad input gives problems, never an exception. */
export function parse(sources: readonly Source[], options: ParseOptions = {}): ParseResult {
  const { dialect = "standard", define, keepNodes = false } = options;
  const excerpts = new Map<Source, Excerpt>();
  const refusals: Problem[] = [];
  const blocksBySource = sources.map((source) => plainIdlOf(source, excerpts, refusals));
  const read =
    dialect === "standard"
      ? readStandard(blocksBySource, keepNodes)
      : lowerDialect(blocksBySource.flat(), { dialect, define });
  if (excerpts.size > 0) {
    relocate([read.problems, read.definitions.filter(({ span }) => excerpts.has(span.source))], excerpts);
  }

  const { definitions, problems } = applyConditions(read.definitions, define);
  const order = new Map(sources.map((source, index) => [source, index]));
  const byPlace = ({ span: a }: Problem, { span: b }: Problem): number =>
    order.get(a.source)! - order.get(b.source)! || a.start - b.start;
  return { definitions, problems: refusals.concat(read.problems, problems).sort(byPlace), unparsed: read.unparsed };
}

function readStandard(blocksBySource: readonly (readonly Source[])[], keepNodes: boolean): ParseResult {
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
