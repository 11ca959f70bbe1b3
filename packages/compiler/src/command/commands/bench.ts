import { bench as measure, BenchError } from "../../bench/index.js";
import { fileError, type Finding } from "../../diagnostics/diagnostic.js";
import { cacheFolderFor, displayPath } from "../../files/system.js";
import { obstacleToProfile, writeProfile } from "../../files/write-profile.js";
import { diskCache } from "../../profile/index.js";
import { loadProject } from "../../project.js";
import type { Job } from "../job.js";
import { type Outcome, type Reporter, tally } from "../reporter.js";

export default async function bench({ flags }: Job, reporter: Reporter): Promise<Outcome> {
  const { out, numericSequences, workload } = flags;
  reporter.progress("Checking");
  const { model, findings } = await loadProject(flags);
  const failure = (problem: Finding | undefined): Outcome => {
    const all = problem ? [...findings, problem] : findings;
    return { findings: all, summary: `Bench failed: ${tally(all)}.` };
  };
  // Before the long part, as well as after it.
  const obstacle = obstacleToProfile(out);
  if (!model || obstacle) return failure(obstacle);

  const cacheFolder = cacheFolderFor(process.cwd());
  try {
    const { text, table } = await measure(model, {
      numericSequences,
      workload,
      cache: cacheFolder === undefined ? undefined : diskCache(cacheFolder),
      onProgress: (done, total, label) =>
        reporter.progress(`Timing ${Math.min(done + 1, total)} of ${total}: ${label}`),
    });
    const problem = writeProfile(out, text);
    if (problem) return failure(problem);
    return {
      findings,
      details: table.trimEnd().split("\n"),
      summary: `Wrote ${displayPath(out)} in ${reporter.elapsed}.`,
    };
  } catch (error) {
    if (!(error instanceof BenchError)) throw error;
    return failure(fileError("failed-bench", displayPath(workload ?? out), error.message));
  }
}
