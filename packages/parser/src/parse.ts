import { applyConditions } from "./dialects/index.js";
import { readDefinitions } from "./idl/definitions.js";
import type { Problem } from "./problem.js";
import type { Definition, Source } from "./syntax.js";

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

export function parse(sources: readonly Source[], options: ParseOptions = {}): ParseResult {
  const definitions: Definition[] = [];
  const unparsed = new Set<string>();
  const problems = sources.flatMap((source) => {
    const found: Problem[] = [];
    readDefinitions(source, { definitions, problems: found, unparsed }, options.keepNodes ?? false);
    return found;
  });
  const selected = applyConditions(definitions, options.define);
  return { definitions: selected.definitions, problems: problems.concat(selected.problems), unparsed: [...unparsed] };
}
