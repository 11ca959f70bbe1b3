import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdir, readdir, readFile, realpath, stat } from "node:fs/promises";
import { basename, dirname, join, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { type FastPaths, generate, type GenerateOptions } from "@webidlc/codegen-ts";
import type { Model } from "@webidlc/model";
import type { SourceKind } from "../profile/format.js";
import { canBeLazy } from "../profile/lazy.js";
import type { Sites } from "../profile/sites.js";
import { isNode } from "./engine.js";
import { BenchError } from "./error.js";
import type { Timing } from "./measure.js";
import type { Use } from "./measurements.js";
import { writeBuild } from "./output.js";
import type { Calls, LogLine, record } from "./recorder.js";
import { isEntry, type Redirection } from "./redirect.js";
import { runTrial } from "./trials.js";

/** The generator's options are the build's, so that the workload's implementations meet what they expect. */
export interface WorkloadOptions extends Omit<GenerateOptions, "emit" | "lazy" | "runtime" | "fastPaths"> {
  /** The folder that `build` writes, or its entry. */
  readonly bindings?: string;
  /** The real paths of the inputs. */
  readonly idlFiles: readonly string[];
  /** Called as the workload takes over the terminal. */
  onStart?(): void;
}

export interface Observation {
  /** Of the first realm. */
  readonly exposure?: readonly string[];
  readonly uses: readonly Use[];
  /** The interfaces that a realm had to make. */
  readonly made: ReadonlySet<string>;
  /** Where the bindings that counted are. */
  readonly directory: string;
}

const beside = (name: string) => new URL(name, import.meta.url).href;

/** A program that imports CommonJS bindings may take them as a default. */
const entrySource = (
  setting: Parameters<typeof record>[0],
) => `import { record } from ${JSON.stringify(beside("recorder.js"))};
import { bindings } from "./bindings.js";
import { install as plainInstall, workloadTallies } from "./index.js";
export * from "./index.js";
export * as default from "./recording.js";
export const install = record(${JSON.stringify(setting)}, plainInstall, bindings, workloadTallies);
`;

/** Runs the user's program, which gets bindings that count wherever it imports its own. Every interface in them is lazy. */
export async function runWorkload(
  script: string,
  model: Model,
  sites: ReadonlyMap<string, Sites>,
  options: WorkloadOptions,
  directory: string,
): Promise<Observation> {
  const found = await stat(script).catch(() => undefined);
  if (!found?.isFile()) throw new BenchError("The workload is not a file");

  const inputs = [...model.definitions.values()].filter(({ origin }) => origin === "input");
  const lazy = new Set(inputs.filter(canBeLazy).map(({ name }) => name));
  const files = generate(model, { ...options, emit: "esm", lazy, fastPaths: countedPaths(sites) });
  const { idlFiles, bindings } = options;
  const redirection: Redirection = {
    entry: join(directory, "recording.js"),
    complaint: join(directory, "complaint.txt"),
    // Any build may have a DOMException.
    names: inputs.map(({ name }) => name).filter((name) => name !== "DOMException"),
    additions: additionsIn(model),
    idlFiles,
    folder: bindings && (await futureRealPath(isEntry(bindings) ? dirname(bindings) : bindings)),
  };
  const folder = join(directory, "logs");
  files.set("recording.js", entrySource({ folder, isJoint: idlFiles.length > 1 }));
  files.set("redirection.json", JSON.stringify(redirection));
  await writeBuild(directory, files);
  await mkdir(folder);

  options.onStart?.();
  await runProgram(script, directory, redirection);
  const texts = await Promise.all((await readdir(folder)).map((name) => readFile(join(folder, name), "utf8")));
  if (texts.length === 0) {
    const help = "It must import a build's entry, or the IDL file. Bindings inside a bundle cannot be observed.";
    throw new BenchError("The workload never imported bindings for this IDL", help);
  }
  // What follows a log's last line end was cut short.
  const lines = texts.flatMap((text) => text.split("\n").slice(0, -1)).map((line) => JSON.parse(line) as LogLine);
  const installer = lines.find((line) => "installed" in line);
  if (!installer) throw new BenchError("The workload imported the bindings, but never called their install");
  return {
    uses: sum(lines.filter((line) => "calls" in line)),
    made: new Set(lines.flatMap((line) => ("made" in line ? [line.made] : []))),
    exposure: installer.installed.exposure,
    directory,
  };
}

function additionsIn(model: Model): Redirection["additions"] {
  const owners = [...model.definitions.values()].filter(
    (each) => each.kind === "interface" || each.kind === "namespace",
  );
  if (owners.some(({ origin }) => origin === "input")) return {};
  return Object.fromEntries(
    owners
      .filter(({ origin }) => origin !== "built-in")
      .map(({ name, operations, attributes }) => [name, [...operations, ...attributes].map((member) => member.name)]),
  );
}

/** Node resolves imports from real paths, and this one may not exist yet. */
async function futureRealPath(path: string): Promise<string> {
  const parent = dirname(path);
  return realpath(path).catch(async () =>
    parent === path ? path : join(await futureRealPath(parent), basename(path)),
  );
}

/** Only Node's hooks can swap the bindings. What a program calls does not depend on the engine. */
async function runProgram(script: string, directory: string, redirection: Redirection): Promise<void> {
  const preload = beside(`preload.js?redirection=${encodeURIComponent(join(directory, "redirection.json"))}`);
  const child = spawn(isNode ? process.execPath : "node", ["--import", preload, resolve(script)], {
    // Standard output is for the decisions.
    stdio: ["inherit", 2, 2],
  });
  const [status, signal] = await once(child, "close").catch((error: Error) => {
    throw new BenchError(`A workload runs on Node, which could not be started: ${error.message}`);
  });
  if (status === 0) return;
  const complaint = await readFile(redirection.complaint, "utf8").catch(() => undefined);
  if (complaint === undefined) throw new BenchError(`The workload ended with ${signal ?? `status ${status}`}`);
  const help = complaint.startsWith("Cannot find")
    ? "If those are the bindings, run `webidlc build` first, or name their folder with --bindings."
    : "Compile the workload to JavaScript, or give Node a loader in NODE_OPTIONS.";
  throw new BenchError(`The workload could not load a module: ${complaint}`, help);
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

function sum(lines: readonly Calls[]): Use[] {
  const totals = new Map<string, Use & { readonly items: number }>();
  for (const { owner, member, site, key: bucketKey, calls, items = 0 } of lines) {
    const [source, bucket = ""] = (bucketKey?.split(" ") ?? []) as [SourceKind?, string?];
    const key = JSON.stringify([owner, member, site, source, bucket.padStart(16, "0")]);
    const earlier = totals.get(key) ?? { calls: 0, items: 0 };
    totals.set(key, { owner, member, site, source, calls: calls + earlier.calls, items: items + earlier.items });
  }
  return [...totals.keys()].sort().map((key) => {
    const { items, ...use } = totals.get(key)!;
    return use.source === undefined ? use : { ...use, length: Math.round(items / use.calls) };
  });
}

/** A later realm's `install` with every interface made, against one with only those that the workload needed. */
export async function timeInstall(
  model: Model,
  { directory, made, exposure }: Observation,
): Promise<Timing | undefined> {
  const hostClasses = [...model.definitions.values()].filter((each) => each.kind === "interface" && !canBeLazy(each));
  const setting = { exposure, made: [...made], hostClasses: hostClasses.map(({ name }) => name) };
  await writeBuild(directory, new Map([["realm.json", JSON.stringify(setting)]]));
  const [timing] = await runTrial({ build: pathToFileURL(join(directory, "/")).href }, "install");
  return timing ?? undefined;
}
