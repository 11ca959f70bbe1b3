import { existsSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { scaffold as scaffoldModel } from "@webidlc/codegen-ts";
import { type Finding, isError } from "../../diagnostics/diagnostic.js";
import { planFastPaths } from "../../emit.js";
import { idlName } from "../../files/find-inputs.js";
import { inspectorOf } from "../../files/output-folder.js";
import { refusal } from "../../files/plan-output.js";
import { displayPath, relativeSpecifier } from "../../files/system.js";
import { makeFolders, unwritable } from "../../files/write-output.js";
import { loadProject } from "../../project.js";
import type { Job } from "../job.js";
import { count, type Outcome, type Reporter, tally } from "../reporter.js";

function specifierOf(bindings: string, from: string): string {
  const isFile = idlName.test(bindings) || /\.[cm]?[jt]s$/.test(bindings);
  const entry = isFile ? bindings.replace(/ts$/, "js") : join(bindings, "index.js");
  return relativeSpecifier(from, entry);
}

export default async function scaffold({ flags, configFile }: Job, reporter: Reporter): Promise<Outcome> {
  reporter.progress("Checking");
  const { out, numericSequences, bindings = resolve(out, "../bindings") } = flags;
  const project = await loadProject({ ...flags, out: undefined });
  const surroundings = { configFile: configFile && displayPath(configFile) };
  const plan = project.model && (await planFastPaths(project.model, flags, surroundings));
  const findings: Finding[] = [...project.findings, ...(plan?.findings ?? [])];
  if (!project.model || findings.some(isError)) return { findings, summary: `Scaffold failed: ${tally(findings)}.` };

  const files = scaffoldModel(project.model, {
    bindings: specifierOf(bindings, out),
    numericSequences,
    typedSequences: plan?.typedSequences,
  });
  const details: string[] = [];
  let written = 0;
  try {
    const inspect = inspectorOf(out);
    for (const [path, content] of files) {
      const occupant = inspect(path);
      if (occupant.kind === "blocked" && occupant.path !== path) findings.push(refusal(out, path, occupant));
      else if (occupant.kind !== "none") details.push(`Kept ${displayPath(join(out, path))}, which already exists.`);
      else {
        makeFolders(out, [path]);
        writeFileSync(join(out, path), content, { flag: "wx" });
        written++;
      }
    }
  } catch (error) {
    findings.push(unwritable(out, error));
  }
  if (findings.some(isError)) return { findings, details, summary: `Scaffold failed: ${tally(findings)}.` };

  if (!existsSync(bindings)) {
    details.push(`The classes import ${displayPath(bindings)}, which \`webidlc build\` has yet to write.`);
  }
  return { findings, details, summary: `Wrote ${count(written, "file")} into ${displayPath(out)}.` };
}
