import { applyConditions, lowerDialect } from "./dialects/index.js";
import { relocate, type Excerpt } from "./embedded/excerpt.js";
import { readDefinitions } from "./idl/definitions.js";
import type { Problem } from "./problem.js";
import type { Definition, Source } from "./syntax.js";
import { plainIdlOf } from "./text/prepare.js";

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
  const definitions: Definition[] = [];
  const unparsed = new Set<string>();
  const excerpts = new Map<Source, Excerpt>();
  const { dialect = "standard", define } = options;
  const inDialect: Source[] = [];
  let problems = sources.flatMap((source) => {
    const findings = { definitions, unparsed, problems: [] as Problem[] };
    for (const idl of plainIdlOf(source, excerpts, findings.problems)) {
      if (dialect !== "standard") {
        inDialect.push(idl);
        continue;
      }
      const before = findings.problems.length;
      readDefinitions(idl, findings, options.keepNodes ?? false);
      if (findings.problems.slice(before).some(({ code }) => code === "too-many-problems")) break;
    }
    relocate(findings.problems, excerpts);
    return findings.problems.sort((a, b) => a.span.start - b.span.start);
  });
  if (inDialect.length > 0) {
    // All at once: a dialect's meaning can depend on other files.
    const lowered = lowerDialect(inDialect, { dialect, define });
    if (excerpts.size > 0) relocate(lowered, excerpts);
    for (const definition of lowered.definitions) definitions.push(definition);
    for (const name of lowered.unparsed) unparsed.add(name);
    problems = problems.concat(lowered.problems);
  }
  relocate(
    definitions.filter(({ span }) => excerpts.has(span.source)),
    excerpts,
  );
  const selected = applyConditions(definitions, options.define);
  return { definitions: selected.definitions, problems: problems.concat(selected.problems), unparsed: [...unparsed] };
}
