import { type Excerpt, relocate } from "../embedded/excerpt.js";
import { formatOf } from "../embedded/index.js";
import type { Problem } from "../problem.js";
import type { Source } from "../syntax.js";
import { plainIdlOf } from "../input/prepare.js";
import { type DialectOptions, readAndLower } from "./lower/index.js";
import { printFile } from "./print/file.js";
import { Report } from "./report.js";

/** Rewrites each source as standard IDL, under its name. Text with an error in it is kept as a comment. */
export function migrate(
  sources: readonly Source[],
  options: DialectOptions,
): { files: Map<string, string>; problems: Problem[] } {
  const report = new Report(true);
  const excerpts = new Map<Source, Excerpt>();
  const plain = sources.flatMap((source) => {
    const pieces = plainIdlOf(source, excerpts, report.problems);
    if (formatOf(source.name) === "idl" || pieces.length === 0) return pieces;
    report.notMigrated(
      { source, start: 0, end: 0 },
      "This document is not migrated: copy its IDL to a file of its own",
    );
    return [];
  });
  const files = new Map(readAndLower(plain, options, report).map((file) => [file.source.name, printFile(file)]));
  relocate(report.problems, excerpts);
  return { files, problems: report.problems };
}
