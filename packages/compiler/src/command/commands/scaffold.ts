import { existsSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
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

function specifierOf(bindings: string, from: string, importExtension = "js"): string {
  if (idlName.test(bindings)) return relativeSpecifier(from, bindings);
  const named = /\.[cm]?[jt]s$/.test(bindings) ? bindings : join(bindings, "index.ts");
  const compiled = named.replace(/ts$/, "js");
  // Bindings that were built as JavaScript have no TypeScript file to name.
  const isTypeScript = importExtension === "ts" && (existsSync(named) || !existsSync(compiled));
  return relativeSpecifier(from, isTypeScript ? named : compiled);
}

/** What Node takes a `.js` file in the folder for. */
function moduleTypeOf(folder: string): string {
  const manifest = join(folder, "package.json");
  if (!existsSync(manifest)) return dirname(folder) === folder ? "commonjs" : moduleTypeOf(dirname(folder));
  try {
    return JSON.parse(readFileSync(manifest, "utf8")).type === "module" ? "module" : "commonjs";
  } catch {
    return "commonjs";
  }
}

export default async function scaffold({ flags, configFile }: Job, reporter: Reporter): Promise<Outcome> {
  reporter.progress("Checking");
  const {
    out,
    emit = "ts",
    importExtension,
    numericSequences,
    hostTypes,
    eventHandlers,
    bindings = resolve(out, "../bindings"),
  } = flags;
  const project = await loadProject({ ...flags, out: undefined });
  const surroundings = { configFile: configFile && displayPath(configFile) };
  const plan = project.model && (await planFastPaths(project.model, flags, surroundings));
  const findings: Finding[] = [...project.findings, ...(plan?.findings ?? [])];
  if (!project.model || findings.some(isError)) return { findings, summary: `Scaffold failed: ${tally(findings)}.` };

  const files = scaffoldModel(project.model, {
    bindings: specifierOf(bindings, out, importExtension),
    emit,
    importExtension,
    hostTypes,
    eventHandlers,
    numericSequences,
    typedSequences: plan?.typedSequences,
  });
  const details: string[] = [];
  let written = 0;
  try {
    const type = emit === "esm" ? "module" : "commonjs";
    if (emit !== "ts" && moduleTypeOf(out) !== type) {
      // Beside other files, it would change what they are too.
      if (!existsSync(out) || readdirSync(out).length === 0) files.set("package.json", `{\n  "type": "${type}"\n}\n`);
      else details.push(`To run the classes in Node, the nearest package.json needs "type": "${type}".`);
    }
    const inspect = inspectorOf(out);
    for (const [wanted, content] of files) {
      // A class that exists as TypeScript is not written again as JavaScript.
      const source = wanted.replace(/\.js$/, ".ts");
      const path = inspect(source).kind === "file" ? source : wanted;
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
