import { readdir, readFile, stat } from "node:fs/promises";
import { join } from "node:path";
import { decode, type Problem, type Source } from "@webidlc/parser";

/** A file, or a folder of `.webidl` files, with the folder of its implementations. */
export interface SourcePaths {
  readonly idl: string;
  readonly impl: string;
}

export interface ReadSources {
  readonly sources: Source[];
  /** The folder of each source's implementations, by its name. */
  readonly folders: Map<string, string>;
  readonly problems: Problem[];
}

async function filesOf(path: string): Promise<string[]> {
  if (!(await stat(path)).isDirectory()) return [path];
  return (await readdir(path))
    .filter((name) => name.endsWith(".webidl"))
    .toSorted()
    .map((name) => join(path, name));
}

export async function readSources(paths: readonly SourcePaths[]): Promise<ReadSources> {
  const read: ReadSources = { sources: [], folders: new Map(), problems: [] };
  for (const { idl, impl } of paths) {
    for (const file of await filesOf(idl)) {
      const { source, problem } = decode(file, await readFile(file));
      if (source !== undefined && !read.folders.has(file)) read.sources.push(source);
      read.folders.set(file, impl);
      if (problem !== undefined) read.problems.push(problem);
    }
  }
  return read;
}
