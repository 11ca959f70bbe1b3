import { join } from "node:path";
import { fileError, type FileProblem } from "../diagnostics/diagnostic.js";
import type { Files } from "../emit.js";
import { digestOf, hasDigest, isContained, type Manifest, parseManifest } from "./manifest.js";
import { inspectorOf, type Occupant } from "./output-folder.js";
import { displayPath } from "./system.js";

export interface OutputPolicy {
  /** The name, inside the folder, of the record of what we wrote there. */
  readonly manifestName: string;
  /** Whether files that an earlier run wrote, and this one does not, go. */
  readonly removeStale: boolean;
}

export interface OutputPlan {
  readonly before: Manifest;
  readonly after: Manifest;
  readonly write: Files;
  readonly remove: readonly string[];
  /** Nothing may be written if one is an error. */
  readonly problems: readonly FileProblem[];
}

const moveAway = "Move it away or delete it, or choose another --out.";

export function refusal(root: string, path: string, occupant: Occupant, wasOurs = false): FileProblem {
  if (occupant.kind === "blocked") {
    const message = `This is ${occupant.by}, in the way of the output.`;
    return fileError("output-conflict", displayPath(join(root, occupant.path)), message, moveAway);
  }
  const reason = wasOurs ? "This file was edited after webidlc wrote it" : "webidlc did not write this file";
  return fileError("output-conflict", displayPath(join(root, path)), `${reason}, so it is not overwritten.`, moveAway);
}

function readManifest(root: string, name: string, occupant: Occupant): Manifest | FileProblem {
  if (occupant.kind === "none") return new Map();
  if (occupant.kind === "blocked") return refusal(root, name, occupant);
  const manifest = parseManifest(occupant.content.toString());
  if (typeof manifest !== "string") return manifest;
  const state = manifest === "newer" ? "comes from a newer webidlc" : "is damaged";
  const help = "Restore it, or delete it and the generated files beside it.";
  return fileError("invalid-manifest", displayPath(join(root, name)), `This record of written files ${state}.`, help);
}

/** Ours says only which kind of module the files are, and a project's own may say that just as well. */
function declaresSameModuleType(theirs: Buffer, ours: string | Uint8Array): boolean {
  try {
    const [their, our] = [theirs, ours].map((json) => JSON.parse(Buffer.from(json).toString()).type ?? "commonjs");
    return their === our;
  } catch {
    return false;
  }
}

/** Decides what to write and remove, touching nothing. A file is ours only while it has the digest on record. */
export function planOutput(root: string, files: Files, { manifestName, removeStale }: OutputPolicy): OutputPlan {
  const inspect = inspectorOf(root);
  const before = readManifest(root, manifestName, inspect(manifestName));
  if ("code" in before)
    return { before: new Map(), after: new Map(), write: new Map(), remove: [], problems: [before] };

  const after = new Map(removeStale ? [] : before);
  const write: Files = new Map();
  const remove: string[] = [];
  const equal: string[] = [];
  const problems = new Map<string, FileProblem>();
  const report = (problem: FileProblem): unknown => problems.set(problem.file, problem);

  for (const [path, content] of files) {
    if (!isContained(path)) throw new Error(`The output path ${JSON.stringify(path)} leaves its folder`);
    const digests = [digestOf(path, content)];
    const occupant = inspect(path);
    if (occupant.kind === "none") write.set(path, content);
    else if (occupant.kind === "blocked") report(refusal(root, path, occupant));
    else if (hasDigest(path, occupant.content, digests)) {
      if (!before.has(path)) equal.push(path);
    } else if (hasDigest(path, occupant.content, before.get(path))) write.set(path, content);
    else if (path === "package.json" && declaresSameModuleType(occupant.content, content)) continue;
    else report(refusal(root, path, occupant, before.has(path)));
    after.set(path, digests);
  }

  // A file that happens to equal ours stays its owner's, unless all do: that is a build which has lost its manifest.
  if (!removeStale || equal.length < files.size) for (const path of equal) after.delete(path);

  for (const [path, digests] of removeStale ? before : []) {
    if (files.has(path)) continue;
    const occupant = inspect(path);
    if (occupant.kind !== "file") continue;
    if (hasDigest(path, occupant.content, digests)) remove.push(path);
    else {
      const message = "This file is no longer generated, but it is not as webidlc wrote it, so it stays.";
      report({ code: "edited-output", severity: "warning", file: displayPath(join(root, path)), message });
    }
  }
  return { before, after, write, remove, problems: [...problems.values()] };
}
