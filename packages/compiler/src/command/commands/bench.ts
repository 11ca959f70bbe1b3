import { bench as measure, BenchError } from "../../bench/index.js";
import { fileError, type Finding, isError } from "../../diagnostics/diagnostic.js";
import { planFastPaths } from "../../emit.js";
import { cacheFolderFor, displayPath } from "../../files/system.js";
import { obstacleToProfile, writeProfile } from "../../files/write-profile.js";
import { diskCache } from "../../profile/index.js";
import { loadProject } from "../../project.js";
import type { Job } from "../job.js";
import { type Outcome, type Reporter, tally } from "../reporter.js";

export default async function bench({ flags, configFile }: Job, reporter: Reporter): Promise<Outcome> {
  const { out, workload, format = "text", table: showsTable } = flags;
  reporter.progress("Checking");
  const { model, sources, findings: problems } = await loadProject(flags);
  const plan = model && (await planFastPaths(model, flags, { configFile: configFile && displayPath(configFile) }));
  // The outcome comes first, and real IDL can have pages of warnings.
  const unshown = model && format === "text" ? problems : [];
  const shown = [...problems.slice(unshown.length), ...(plan?.findings ?? [])];
  const failure = (problem: Finding | undefined): Outcome => {
    const all = problem ? [...shown, problem] : shown;
    return { findings: all, summary: `Bench failed: ${tally(all)}.` };
  };
  // Before the long part, as well as after it.
  const obstacle = obstacleToProfile(out);
  if (!model || !plan || obstacle || shown.some(isError)) return failure(obstacle);

  const cacheFolder = cacheFolderFor(process.cwd());
  try {
    const { text, summary, table } = await measure(model, {
      ...flags,
      idlFiles: Array.from(sources.values(), ({ realPath }) => realPath),
      typedSequences: plan.typedSequences,
      configuredNames: configFile === undefined ? [] : flags.typedSequences,
      cache: cacheFolder === undefined ? undefined : diskCache(cacheFolder),
      onProgress: reporter.progress,
      onStart: () => reporter.clearProgress(),
    });
    const problem = writeProfile(out, text);
    if (problem) return failure(problem);
    const notes = [
      !showsTable && table.length > 0 && "--table shows every measurement.",
      unshown.length > 0 && `\`webidlc check\` shows the IDL's ${tally(unshown)}.`,
    ];
    return {
      findings: shown,
      details: showsTable ? [...summary, ...table, ""] : summary,
      summary: [`Wrote ${displayPath(out)} in ${reporter.elapsed}.`, ...notes].filter(Boolean).join(" "),
    };
  } catch (error) {
    if (!(error instanceof BenchError)) throw error;
    return failure({ ...fileError("failed-bench", displayPath(workload ?? out), error.message), help: error.help });
  }
}
