import { fileOf, type Finding } from "../../diagnostics/diagnostic.js";
import { idlName } from "../../files/find-inputs.js";
import { loadProject, type Project } from "../../project.js";
import { fixProject } from "../fix.js";
import type { Job } from "../job.js";
import { count, type Outcome, type Reporter, tally } from "../reporter.js";

/** A line for each specification, and for each IDL file that has a problem. */
function summarizeFiles({ sources, definitions, findings }: Project): string[] {
  const files = new Map([...sources.keys()].map(({ name }) => [name, { defined: 0, found: [] as Finding[] }]));
  for (const finding of findings) files.get(fileOf(finding))?.found.push(finding);
  for (const { span } of definitions) {
    const file = files.get(span.source.name);
    if (file) file.defined++;
  }
  return [...files]
    .filter(([name, { found }]) => found.length > 0 || !idlName.test(name))
    .map(([name, { defined, found }]) => `${name}: ${count(defined, "definition")}, ${tally(found)}`);
}

export default async function check({ flags }: Job, reporter: Reporter): Promise<Outcome> {
  reporter.progress("Checking");
  const fixed = flags.fix ? await fixProject(flags) : undefined;
  const project = fixed?.project ?? (await loadProject(flags));
  const { sources, definitions, findings } = project;
  const details = sources.size > 1 ? summarizeFiles(project) : [];
  if (fixed && (flags.dialect ?? "standard") !== "standard") {
    details.push("--fix mends only standard IDL. `webidlc migrate` rewrites a dialect.");
  } else if (fixed?.files) details.push(`Mended ${count(fixed.problems, "problem")} in ${count(fixed.files, "file")}.`);
  return {
    findings,
    details,
    summary: `Checked ${count(definitions.length, "definition")} in ${count(sources.size, "file")}: ${tally(findings)}.`,
  };
}
