import { extendedGlobal } from "@webidlc/codegen-ts/internal";
import { type Finding, isError } from "../../diagnostics/diagnostic.js";
import type { Files } from "../../emit.js";
import { checkOutput } from "../../files/check-output.js";
import { displayPath } from "../../files/system.js";
import { writeOutput } from "../../files/write-output.js";
import { compileProject } from "../../project.js";
import type { Job } from "../job.js";
import { count, type Outcome, type Reporter, tally } from "../reporter.js";

const policy = { manifestName: ".webidlc-build.json", removeStale: true };

function compare(out: string, files: Files, earlier: readonly Finding[]): Outcome {
  const findings = [...earlier, ...checkOutput(out, files, policy)];
  const state = findings.some(isError) ? "is not up to date" : "is up to date";
  return { findings, summary: `The output in ${displayPath(out)} ${state}: ${tally(findings)}.` };
}

export default async function build({ flags, configFile }: Job, reporter: Reporter): Promise<Outcome> {
  reporter.progress("Checking");
  const project = await compileProject(flags, {
    configFile: configFile && displayPath(configFile),
    onProgress: reporter.progress,
    ...(flags.check && { cacheFolder: undefined }),
  });
  const { files, definitions } = project;
  if (files && flags.check) return compare(flags.out, files, project.findings);
  if (files) reporter.progress(`Writing ${count(files.size, "file")}`);
  const output = files && writeOutput(flags.out, files, policy);
  const findings = [...project.findings, ...(output?.problems ?? [])];
  if (!output || findings.some(isError)) return { findings, summary: `Build failed: ${tally(findings)}.` };

  const results = [
    `${count(output.written, "file")} written`,
    files.size > output.written && `${files.size - output.written} unchanged`,
    output.removed > 0 && `${output.removed} removed`,
    findings.length > 0 && tally(findings),
  ];
  const what = `${count(definitions.length, "definition")} into ${displayPath(flags.out)}`;
  const global = project.model && extendedGlobal(project.model);
  const details = global
    ? [
        `The inputs add to ${global}. Where the host has no such class, as in Node, give install \`global: "${global}"\`.`,
      ]
    : [];
  return { findings, details, summary: `Built ${what} in ${reporter.elapsed}: ${results.filter(Boolean).join(", ")}.` };
}
