import { type Excerpt, relocate } from "../embedded/excerpt.js";
import { formatOfSource } from "../embedded/format.js";
import type { Problem } from "../problem.js";
import type { Source } from "../syntax.js";
import { documentsOf } from "../input/includes.js";
import { emptinessOf, plainIdlOf } from "../input/prepare.js";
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
    const [document] = documentsOf([source]);
    if (document.blocks.length === 0) {
      report.problems.push(...[emptinessOf(document) ?? document.problems].flat());
      return [];
    }
    if (formatOfSource(source) === "idl") return plainIdlOf(document.blocks[0], excerpts);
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
