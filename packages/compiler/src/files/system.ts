import { existsSync } from "node:fs";
import { dirname, isAbsolute, join, relative, sep } from "node:path";
import { getSystemErrorMap } from "node:util";

export function isSystemError(error: unknown): error is NodeJS.ErrnoException {
  return error instanceof Error && "syscall" in error;
}

/** The operating system's words for a failure, such as "permission denied". Anything else is thrown on. */
export function causeOf(error: unknown): string {
  if (!isSystemError(error)) throw error;
  return getSystemErrorMap().get(error.errno ?? 0)?.[1] ?? error.message;
}

/** A path as a person would type it: relative within the working folder, else absolute. */
export function displayPath(path: string): string {
  const within = relative(process.cwd(), path);
  const isOutside = within.split(sep)[0] === ".." || isAbsolute(within);
  return (isOutside ? path : within || ".").replaceAll(sep, "/");
}

/** Where compiled Wasm is kept: in the nearest node_modules, if there is one. */
export function cacheFolderFor(folder: string): string | undefined {
  if (existsSync(join(folder, "node_modules"))) return join(folder, "node_modules", ".cache", "webidlc");
  return dirname(folder) === folder ? undefined : cacheFolderFor(dirname(folder));
}

/** How a module in `folder` imports the file at `path`. */
export function relativeSpecifier(folder: string, path: string): string {
  const specifier = relative(folder, path).replaceAll(sep, "/");
  return specifier.startsWith("../") || isAbsolute(specifier) ? specifier : `./${specifier}`;
}
