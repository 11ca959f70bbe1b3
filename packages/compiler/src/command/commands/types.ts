import { type Finding, isError } from "../../diagnostics/diagnostic.js";
import { findInputs, idlName, noInputsIn } from "../../files/find-inputs.js";
import { compileImport } from "../../imports/compile-import.js";
import type { Job } from "../job.js";
import { count, type Outcome, type Reporter, tally } from "../reporter.js";

/** Does for each IDL file what importing it does, so that `tsc` can run before the bundler. */
export default async function types({ flags }: Job, reporter: Reporter): Promise<Outcome> {
  const { inputs, problems } = await findInputs(flags.inputs);
  const paths = inputs.map(({ realPath }) => realPath).filter((path) => idlName.test(path));
  const findings: Finding[] = paths.length === 0 && problems.length === 0 ? flags.inputs.map(noInputsIn) : problems;
  let done = 0;
  for (const [index, path] of paths.entries()) {
    reporter.progress(`File ${index + 1} of ${paths.length}`);
    const compiled = await compileImport(path, { flags, types: true });
    findings.push(...compiled.findings);
    if (!compiled.findings.some(isError)) done++;
  }
  return { findings, summary: `Declared ${done} of ${count(paths.length, "file")}: ${tally(findings)}.` };
}
