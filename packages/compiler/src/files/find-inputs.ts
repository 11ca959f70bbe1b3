import { readdirSync, realpathSync, statSync } from "node:fs";
import { basename, dirname, join, resolve } from "node:path";
import { fileError, type FileProblem } from "../diagnostics/diagnostic.js";
import { wildcard } from "../options/packages.js";
import { didYouMean } from "../options/suggest.js";
import { causeOf, displayPath } from "./system.js";

export const idlName = /\.(idl|webidl|widl)$/i;
export const documentName = /\.(html?|xhtml|bs|md|markdown)$/i;
const isInputName = (name: string): boolean => idlName.test(name) || documentName.test(name);

export interface Input {
  readonly path: string;
  /** With symbolic links resolved, to tell one file that has two names. */
  readonly realPath: string;
  /** The folder, or the fixed start of the glob, that it was found in. Absent for a file that was named itself. */
  readonly root?: string;
}

function* walk(folder: string, root: string, visited: Set<string>): Generator<Input> {
  const realFolder = realpathSync(folder);
  if (visited.has(realFolder)) return;
  visited.add(realFolder);
  for (const entry of readdirSync(folder, { withFileTypes: true }).sort((a, b) => (a.name < b.name ? -1 : 1))) {
    if (entry.name.startsWith(".") || entry.name === "node_modules") continue;
    const path = join(folder, entry.name);
    const isLink = entry.isSymbolicLink();
    const target = isLink ? statIfAny(path) : entry;
    if (target?.isDirectory()) yield* walk(path, root, visited);
    else if (target?.isFile() && isInputName(entry.name)) {
      yield { path, root, realPath: isLink ? realpathSync(path) : join(realFolder, entry.name) };
    }
  }
}

function statIfAny(path: string) {
  try {
    return statSync(path);
  } catch {
    return undefined;
  }
}

async function expandGlob(pattern: string): Promise<Input[]> {
  // A folder that exists is taken literally, whatever brackets its name holds.
  let root = dirname(pattern);
  while (wildcard.test(root) && !statIfAny(root)) root = dirname(root);
  const rest = pattern.slice(root.length).replace(/^[\\/]/, "");
  const { globSync } = await import("tinyglobby");
  const ignore = rest.includes("node_modules") ? [] : ["**/node_modules/**"];
  const namesExtension = /\.\w+$/.test(rest);
  return globSync(process.platform === "win32" ? rest.replaceAll("\\", "/") : rest, { cwd: root, ignore })
    .filter((name) => namesExtension || isInputName(name))
    .sort()
    .map((name) => ({ path: join(root, name), realPath: realpathSync(join(root, name)), root }));
}

async function expand(path: string, skipped: readonly string[]): Promise<Input[]> {
  if (wildcard.test(path) && !statIfAny(path)) return expandGlob(path);
  if (!statSync(path).isDirectory()) return [{ path, realPath: realPathIfAny(path) }];
  const own = realpathSync(path);
  return [...walk(path, path, new Set(skipped.filter((folder) => folder !== own)))];
}

/** A pipe, such as /dev/stdin, has no real path. */
function realPathIfAny(path: string): string {
  try {
    return realpathSync(path);
  } catch {
    return path;
  }
}

function unreadable(path: string, error: unknown): FileProblem {
  const cause = causeOf(error);
  const { code, path: culprit = path } = error as NodeJS.ErrnoException;
  if (code !== "ENOENT") return fileError("unreadable-input", displayPath(culprit), `Cannot read it: ${cause}.`);
  const neighbours = statIfAny(dirname(path))?.isDirectory() ? readdirSync(dirname(path)) : [];
  const seemsPackage = /(^|\/)@[^/]+\//.test(displayPath(path)) && neighbours.length === 0;
  const help = seemsPackage ? "If this is a package, install it." : didYouMean(basename(path), neighbours).trim();
  return fileError("missing-input", displayPath(path), "No such file or folder.", help || undefined);
}

export function noInputsIn(path: string): FileProblem {
  const help = "Inputs end in .idl, .webidl or .widl, or are .html, .bs or .md files that hold IDL.";
  return fileError("missing-input", displayPath(path), "Found no IDL files here.", help);
}

/** Expands files, folders and globs, in a stable order and with each file once. A search leaves out the folder `skip`. */
export async function findInputs(
  patterns: readonly string[],
  skip?: string,
): Promise<{ inputs: Input[]; problems: FileProblem[] }> {
  const inputs = new Map<string, Input>();
  const problems: FileProblem[] = [];
  for (const path of patterns.map((pattern) => resolve(pattern))) {
    try {
      const found = await expand(path, skip === undefined ? [] : [realPathIfAny(skip)]);
      if (found.length === 0) problems.push(noInputsIn(path));
      for (const input of found) if (!inputs.has(input.realPath)) inputs.set(input.realPath, input);
    } catch (error) {
      problems.push(unreadable(path, error));
    }
  }
  return { inputs: [...inputs.values()], problems };
}
