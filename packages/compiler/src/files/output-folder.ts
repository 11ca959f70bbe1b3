import { lstatSync, readFileSync } from "node:fs";
import { join, posix } from "node:path";

/** `blocked` names what stands in the way: a link, a folder, or a file where a folder is needed. */
export type Occupant =
  | { readonly kind: "none" }
  | { readonly kind: "file"; readonly content: Buffer }
  | { readonly kind: "blocked"; readonly path: string; readonly by: string };

/** Looks into an output folder without following the symbolic links inside it. */
export function inspectorOf(root: string): (path: string) => Occupant {
  const folders = new Map<string, Occupant | "folder">([[".", "folder"]]);

  function look(path: string): Occupant | "folder" {
    const parent = posix.dirname(path);
    let above = folders.get(parent);
    if (above === undefined) folders.set(parent, (above = look(parent)));
    if (above !== "folder") return above.kind === "file" ? { kind: "blocked", path: parent, by: "a file" } : above;

    const stats = lstatSync(join(root, path), { throwIfNoEntry: false });
    if (!stats) return { kind: "none" };
    if (stats.isDirectory()) return "folder";
    if (stats.isFile()) return { kind: "file", content: readFileSync(join(root, path)) };
    return { kind: "blocked", path, by: stats.isSymbolicLink() ? "a symbolic link" : "a special file" };
  }

  return (path) => {
    const occupant = look(path);
    return occupant === "folder" ? { kind: "blocked", path, by: "a folder" } : occupant;
  };
}
