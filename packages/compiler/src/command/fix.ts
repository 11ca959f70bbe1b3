import { applyFixes, type Problem } from "@webidlc/parser";
import type { Finding } from "../diagnostics/diagnostic.js";
import { type SourceFile, SourceFiles } from "../files/source-files.js";
import { writeSource } from "../files/write-source.js";
import type { Flags, Source } from "../options/types.js";
import { loadProject, type Project } from "../project.js";

/** Each round reads text that an error hid from the one before. Real files take two or three. */
const MOST_ROUNDS = 100;

interface Mended {
  readonly original: SourceFile;
  readonly text: string;
  readonly problems: number;
}

function fixableBySource(findings: readonly Finding[]): Map<Source, Problem[]> {
  const groups = new Map<Source, Problem[]>();
  for (const finding of findings) {
    if (!("span" in finding) || !finding.fix) continue;
    const { source } = finding.span;
    if (!groups.has(source)) groups.set(source, []);
    groups.get(source)!.push(finding);
  }
  return groups;
}

/** Mends the inputs in memory until nothing is left to mend, and then writes each changed file once. */
export async function fixProject(flags: Flags): Promise<{ project: Project; problems: number; files: number }> {
  const files = new SourceFiles();
  const changes = new Map<string, Mended>();
  let project = await loadProject(flags, { files });
  for (let round = 0; round < MOST_ROUNDS; round++) {
    const fixable = fixableBySource(project.findings);
    if (fixable.size === 0) break;
    for (const [source, problems] of fixable) {
      const file = files.fileOf(source);
      const { text, mended } = applyFixes(source, problems);
      const { original = file, problems: earlier = 0 } = changes.get(file.input.realPath) ?? {};
      changes.set(file.input.realPath, { original, text, problems: earlier + mended });
      files.put({ ...file, source: { name: source.name, text } });
    }
    project = await loadProject(flags, { files });
  }

  const failures: Finding[] = [];
  for (const [path, { original, text }] of changes) {
    const failure = writeSource(original, text);
    if (!failure) continue;
    failures.push(failure);
    files.put(original);
    changes.delete(path);
  }
  // What is reported must be true of the files as they are now.
  if (failures.length > 0) project = await loadProject(flags, { files });
  return {
    project: { ...project, findings: [...project.findings, ...failures] },
    problems: [...changes.values()].reduce((sum, { problems }) => sum + problems, 0),
    files: changes.size,
  };
}
