import { dirname, isAbsolute, relative, sep } from "node:path";
import { migrate as migrateSources } from "@webidlc/parser";
import { applyRules } from "../../analyse.js";
import { isError, sortFindings } from "../../diagnostics/diagnostic.js";
import type { Files } from "../../emit.js";
import { type Input, noInputsIn } from "../../files/find-inputs.js";
import { readInputs } from "../../files/read-inputs.js";
import { displayPath } from "../../files/system.js";
import { writeOutput } from "../../files/write-output.js";
import { withoutStrays } from "../../project.js";
import type { Job } from "../job.js";
import { count, type Outcome, type Reporter, tally } from "../reporter.js";

function commonFolder(inputs: readonly Input[]): string {
  let folder = dirname(inputs[0]?.path ?? ".");
  const isOutside = (path: string): boolean => path.split(sep)[0] === ".." || isAbsolute(path);
  for (const { path } of inputs) {
    while (isOutside(relative(folder, path)) && dirname(folder) !== folder) folder = dirname(folder);
  }
  return folder;
}

/** Each input's path within the folder that it was found in; if two would clash, within the folder that holds all. */
function outputPaths(inputs: readonly Input[]): string[] {
  const named = commonFolder(inputs.filter(({ root }) => root === undefined));
  const within = (folder: string, path: string): string => relative(folder, path).replaceAll(sep, "/");
  const paths = inputs.map(({ path, root = named }) => within(root, path));
  if (new Set(paths).size === paths.length) return paths;
  const all = commonFolder(inputs);
  return inputs.map(({ path }) => within(all, path));
}

/** File by file: one that cannot be migrated is reported, and holds no other back. */
export default async function migrate({ flags }: Job, reporter: Reporter): Promise<Outcome> {
  reporter.progress("Migrating");
  const inputs = await readInputs(flags.inputs, { skipFolder: flags.out });
  const migrated = migrateSources([...inputs.sources.keys()], {
    dialect: flags.dialect ?? "standard",
    define: flags.define,
  });
  const { sources, findings: found } = withoutStrays(inputs.sources, [...inputs.findings, ...migrated.problems]);
  const list = [...sources.keys()];
  const findings = sortFindings(applyRules(found, flags.rules), list);
  if (sources.size === 0 && !findings.some(isError)) findings.push(...flags.inputs.map(noInputsIn));

  const paths = outputPaths([...sources.values()]);
  const files: Files = new Map();
  for (const [index, { name }] of list.entries()) {
    const text = migrated.files.get(name);
    if (text !== undefined) files.set(paths[index], text);
  }
  // Earlier results stay: they are sources now, and a large tree is migrated a part at a time.
  const { problems } = writeOutput(flags.out, files, { manifestName: ".webidlc-migrate.json", removeStale: false });
  findings.push(...problems);
  const done = `${problems.some(isError) ? 0 : files.size} of ${count(sources.size, "file")}`;
  return { findings, summary: `Migrated ${done} into ${displayPath(flags.out)}: ${tally(findings)}.` };
}
