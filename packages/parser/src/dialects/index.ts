import type { Problem } from "../problem.js";
import type { Definition, Source } from "../syntax.js";
import { type DialectOptions, readAndLower } from "./lower/index.js";
import { Report } from "./report.js";
import { documentationIn, toSyntax } from "./to-syntax.js";

export { applyConditions } from "./conditions.js";
export { migrate } from "./migrate.js";
export { dialectCodes } from "./report.js";

/** `#if` is decided here; `[Conditional]` and `[If]` are left for `applyConditions`. */
export function lowerDialect(
  sources: readonly Source[],
  options: DialectOptions,
): { definitions: Definition[]; problems: Problem[]; unparsed: string[] } {
  const report = new Report(false);
  const definitions = readAndLower(sources, options, report).flatMap((file) => {
    const comments = documentationIn(file);
    return file.definitions.map((definition) => toSyntax(definition, comments));
  });
  return { definitions, problems: report.problems, unparsed: [...report.unparsed] };
}
