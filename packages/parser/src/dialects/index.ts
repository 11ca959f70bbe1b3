import type { Problem } from "../problem.js";
import type { Definition, Source } from "../syntax.js";
import { type DialectOptions, readAndLower } from "./lower/index.js";
import { printFile } from "./print/file.js";
import { Report } from "./report.js";
import { toSyntax } from "./to-syntax.js";

export { applyConditions } from "./conditions.js";
export { type AttributeForm, type AttributePlace, type OwnAttribute, ownAttributes } from "./own-attributes.js";
export { dialectCodes } from "./report.js";

/** `#if` is decided here; `[Conditional]` and `[If]` are left for `applyConditions`. */
export function lowerDialect(
  sources: readonly Source[],
  options: DialectOptions,
): { definitions: Definition[]; problems: Problem[] } {
  const report = new Report(false);
  const files = readAndLower(sources, options, report);
  return { definitions: files.flatMap((file) => file.definitions.map(toSyntax)), problems: report.problems };
}

/** Rewrites each source as standard IDL, under its name. Text with an error in it is kept as a comment. */
export function migrate(
  sources: readonly Source[],
  options: DialectOptions,
): { files: Map<string, string>; problems: Problem[] } {
  const report = new Report(true);
  const files = readAndLower(sources, options, report);
  return { files: new Map(files.map((file) => [file.source.name, printFile(file)])), problems: report.problems };
}
