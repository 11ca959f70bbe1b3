// A bundler's id for a file is its path, but on Windows it may have either separator, and either case of drive letter.

/** One spelling for each file. A backslash in a POSIX path is part of a name. */
export function normalizeId(id: string): string {
  if (!/^(?:[a-z]:[\\/]|\\\\)/i.test(id)) return id;
  return id.replaceAll("\\", "/").replace(/^[a-z](?=:)/, (drive) => drive.toUpperCase());
}

export const isInstalled = (id: string): boolean => normalizeId(id).includes("/node_modules/");

export const isWithin = (folder: string, id: string): boolean =>
  normalizeId(id).startsWith(normalizeId(folder).replace(/\/?$/, "/"));
