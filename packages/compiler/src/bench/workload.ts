import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdir, readdir, readFile, stat } from "node:fs/promises";
import { join, resolve } from "node:path";
import { type FastPaths, generate } from "@webidlc/codegen-ts";
import type { Model } from "@webidlc/model";
import type { SourceKind } from "../profile/format.js";
import type { Sites } from "../profile/sites.js";
import type { Use } from "./decide.js";
import { BenchError } from "./error.js";
import { writeBuild } from "./output.js";
import type { Tally } from "./preload.js";
import type { Redirection } from "./redirect.js";

/** Runs the user's program, which gets bindings that count wherever it imports its own. */
export async function runWorkload(
  script: string,
  model: Model,
  sites: ReadonlyMap<string, Sites>,
  numericSequences: "array" | "typed",
  directory: string,
): Promise<Use[]> {
  const found = await stat(script).catch(() => undefined);
  if (!found?.isFile()) throw new BenchError("The workload is not a file");

  const files = generate(model, { emit: "esm", numericSequences, fastPaths: countedPaths(sites) });
  // A program that imports CommonJS bindings may take them as a default.
  const additions = 'export * as default from "./index.js";\nprocess.emit("webidlc:tallies", workloadTallies);\n';
  files.set("index.js", files.get("index.js") + additions);
  const inputs = [...model.definitions.values()].filter(({ origin }) => origin === "input");
  const redirection: Redirection = {
    entry: join(directory, "index.js"),
    reports: join(directory, "reports"),
    names: inputs.map(({ name }) => name),
    idlFiles: [...new Set(inputs.map(({ span }) => resolve(span.source.name)))],
  };
  await writeBuild(directory, files.set("redirection.json", JSON.stringify(redirection)));
  await mkdir(redirection.reports);

  const child = spawn(process.execPath, ["--import", new URL("preload.js", import.meta.url).href, resolve(script)], {
    env: { ...process.env, WEBIDLC_WORKLOAD: join(directory, "redirection.json") },
    // Standard output is for the table of decisions.
    stdio: ["inherit", 2, 2],
  });
  const [status, signal] = await once(child, "close");
  if (status !== 0) throw new BenchError(`The workload ended with ${signal ?? `status ${status}`}`);

  const reports = await readdir(redirection.reports);
  if (reports.length === 0) {
    throw new BenchError(
      "The workload never imported bindings for this IDL. It must import a build's entry, or the IDL file.",
    );
  }
  const texts = await Promise.all(reports.map((name) => readFile(join(redirection.reports, name), "utf8")));
  return sum(texts.flatMap((text) => JSON.parse(text) as Tally[]));
}

function countedPaths(sites: ReadonlyMap<string, Sites>): FastPaths {
  return {
    kind: "counted",
    sequences: [...sites].flatMap(([owner, { members }]) =>
      members.flatMap(({ name: member, sequences }) =>
        sequences.map(({ name, element, frozen }) => ({ owner, member, site: name, element, frozen })),
      ),
    ),
    choices: [...sites].flatMap(([owner, { overloads }]) =>
      overloads.flatMap(({ name, trees }) => trees.map((branches) => ({ owner, site: name, branches }))),
    ),
  };
}

/** Each of the program's threads and processes has tallies of its own. */
function sum(tallies: readonly Tally[]): Use[] {
  const totals = new Map<string, Use>();
  const add = (use: Use) => {
    const key = JSON.stringify([use.owner, use.site, use.source, String(use.length).padStart(16, "0")]);
    totals.set(key, { ...use, calls: use.calls + (totals.get(key)?.calls ?? 0) });
  };
  for (const { owner, site, counts, calls } of tallies) {
    if (calls > 0) add({ owner, site, calls });
    for (const [key, count] of Object.entries(counts)) {
      const [source, length] = key.split(" ");
      add({ owner, site, source: source as SourceKind, length: Number(length), calls: count });
    }
  }
  return [...totals.keys()].sort().map((key) => totals.get(key)!);
}
