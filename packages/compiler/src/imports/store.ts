import { createHash } from "node:crypto";
import * as fs from "node:fs";
import { createRequire } from "node:module";
import { tmpdir } from "node:os";
import { basename, dirname, join } from "node:path";
import type { Files } from "../emit.js";
import { cacheFolderFor, isSystemError, relativeSpecifier } from "../files/system.js";
import { makeFolders } from "../files/write-output.js";
import { normalizeId } from "./ids.js";

/** Stands for our own runtime in generated imports until the folder that they are relative to is known. */
export const ownRuntime = "webidlc:runtime";

/** Milliseconds for which a superseded version stays, since another process may still be loading it. */
const grace = 10 * 60_000;

export const runtimeEntry = (subpath = ""): string =>
  createRequire(import.meta.url).resolve(`#webidlc/runtime${subpath}`);

/** By path, since the project need not depend on the runtime, and so that all imports share one. */
function linkRuntime(text: string, folder: string): string {
  return text.replace(new RegExp(`"${ownRuntime}(/internal)?"`, "g"), (_, subpath?: string) =>
    JSON.stringify(relativeSpecifier(folder, runtimeEntry(subpath))),
  );
}

function hashOf(parts: Iterable<string | Uint8Array>): string {
  const hash = createHash("sha256");
  for (const part of parts) hash.update(`${part.length}:`).update(part);
  return hash.digest("hex").slice(0, 16);
}

function sweep(shelf: string, current: string): void {
  const times = fs
    .readdirSync(shelf)
    .map((name) => join(shelf, name))
    .map((path) => ({ path, used: fs.statSync(path, { throwIfNoEntry: false })?.mtimeMs ?? Infinity }))
    .filter(({ path }) => path !== current)
    .sort((a, b) => b.used - a.used);
  // The latest may have been in use until now, however old it is.
  for (const { path, used } of times.slice(1)) {
    if (Date.now() - used > grace) fs.rmSync(path, { recursive: true, force: true });
  }
}

function storeIn(shelfPath: string, files: Files): string {
  fs.mkdirSync(shelfPath, { recursive: true });
  const shelf = fs.realpathSync(shelfPath);
  const linked = [...files].map(([path, content]): [string, string | Uint8Array] => [
    path,
    typeof content === "string" ? linkRuntime(content, dirname(join(shelf, "version", path))) : content,
  ]);
  const folder = join(shelf, hashOf(linked.flat()));
  if (fs.existsSync(folder)) return folder;

  const staging = join(shelf, `staging-${crypto.randomUUID()}`);
  try {
    makeFolders(staging, files.keys());
    for (const [path, content] of linked) fs.writeFileSync(join(staging, path), content);
    fs.renameSync(staging, folder);
  } catch (error) {
    fs.rmSync(staging, { recursive: true, force: true });
    // Unless another process has just stored the same.
    if (!fs.existsSync(folder)) throw error;
  }
  sweep(shelf, folder);
  return folder;
}

/** One folder for all of a user's runs. Code is loaded from it, so it is not used if anyone else could have written there. */
function temporaryCache(): string {
  const user = process.getuid?.();
  const folder = join(tmpdir(), `webidlc-${user ?? "imports"}`);
  try {
    fs.mkdirSync(folder, { mode: 0o700 });
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== "EEXIST") throw error;
  }
  const stats = fs.lstatSync(folder);
  // Windows has neither owners nor modes here, and gives each user a temporary folder.
  const isPrivate = user === undefined || (stats.uid === user && (stats.mode & 0o077) === 0);
  return stats.isDirectory() && isPrivate ? folder : fs.mkdtempSync(`${folder}-`);
}

/**
 * Puts an imported file's bindings in a folder named after their content, and gives that folder. As it never changes,
 * no bundler's or editor's cache of it can go stale, and processes can share it.
 */
export function store(idlPath: string, files: Files): string {
  const cache = cacheFolderFor(dirname(idlPath)) ?? join(dirname(idlPath), "node_modules", ".cache", "webidlc");
  const name = `${basename(idlPath).replace(/\W/g, "-")}-${hashOf([normalizeId(idlPath)]).slice(0, 8)}`;
  try {
    return storeIn(join(cache, "imports", name), files);
  } catch (error) {
    if (!isSystemError(error)) throw error;
    // A deployed program may not be able to write to its own folders.
    return storeIn(join(temporaryCache(), name), files);
  }
}
