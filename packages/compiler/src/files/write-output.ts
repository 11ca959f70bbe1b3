import * as fs from "node:fs";
import { dirname, join, posix } from "node:path";
import { fileError, type FileProblem, isError } from "../diagnostics/diagnostic.js";
import type { Files } from "../emit.js";
import { type Manifest, serializeManifest } from "./manifest.js";
import { type OutputPlan, type OutputPolicy, planOutput } from "./plan-output.js";
import { causeOf, displayPath } from "./system.js";

export interface Written {
  readonly written: number;
  readonly removed: number;
  readonly problems: readonly FileProblem[];
}

export function unwritable(path: string, error: unknown): FileProblem {
  const isFile = (error as NodeJS.ErrnoException).code === "ENOTDIR";
  const cause = isFile ? "a file stands where a folder is needed" : causeOf(error);
  return fileError("unwritable-output", displayPath(path), `Cannot write here: ${cause}.`);
}

export function makeFolders(root: string, paths: Iterable<string>): void {
  for (const folder of new Set([...paths].map(posix.dirname))) fs.mkdirSync(join(root, folder), { recursive: true });
}

function removeWithEmptyFolders(root: string, path: string): void {
  fs.unlinkSync(join(root, path));
  for (let folder = posix.dirname(path); folder !== "."; folder = posix.dirname(folder)) {
    try {
      fs.rmdirSync(join(root, folder));
    } catch {
      return;
    }
  }
}

function merge(a: Manifest, b: Manifest): Manifest {
  const both = new Map(a);
  for (const [path, digests] of b) both.set(path, [...new Set([...digests, ...(a.get(path) ?? [])])]);
  return both;
}

/**
 * Writes everything to a staging folder first, so that a full disk leaves the earlier output whole, and then renames.
 * During the renames the manifest vouches for old and new content alike, so that a killed run can be repeated.
 */
function carryOut(root: string, { before, after, write, remove }: OutputPlan, manifestName: string): void {
  const manifest = serializeManifest(after);
  if (write.size === 0 && remove.length === 0 && manifest === serializeManifest(before)) return;

  const isNew = !fs.existsSync(root);
  if (isNew) fs.mkdirSync(dirname(root), { recursive: true });
  const staging = fs.mkdtempSync(join(isNew ? dirname(root) : root, ".webidlc-staging-"));
  try {
    const staged = join(staging, "files");
    makeFolders(staged, [manifestName, ...write.keys()]);
    // Exclusive, so that two names that a file system cannot tell apart fail rather than merge.
    for (const [path, content] of write) fs.writeFileSync(`${staged}/${path}`, content, { flag: "wx" });
    fs.writeFileSync(join(staged, manifestName), manifest);
    if (isNew) return fs.renameSync(staged, root);

    fs.writeFileSync(join(staging, manifestName), serializeManifest(merge(before, after)));
    fs.renameSync(join(staging, manifestName), join(root, manifestName));
    // Removal comes first: where letter case is ignored, a stale name may be a new file's too.
    for (const path of remove) removeWithEmptyFolders(root, path);
    makeFolders(root, write.keys());
    for (const path of [...write.keys(), manifestName]) fs.renameSync(join(staged, path), join(root, path));
  } finally {
    fs.rmSync(staging, { recursive: true, force: true });
  }
}

/** Brings a folder up to date, or leaves it as it was and says why. */
export function writeOutput(root: string, files: Files, policy: OutputPolicy): Written {
  try {
    const plan = planOutput(root, files, policy);
    if (plan.problems.some(isError)) return { written: 0, removed: 0, problems: plan.problems.filter(isError) };
    carryOut(root, plan, policy.manifestName);
    return { written: plan.write.size, removed: plan.remove.length, problems: plan.problems };
  } catch (error) {
    return { written: 0, removed: 0, problems: [unwritable(root, error)] };
  }
}
