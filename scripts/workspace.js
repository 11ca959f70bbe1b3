import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

export const root = fileURLToPath(new URL("..", import.meta.url));

export const manifestOf = (folder) => JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));

/** `{ name, folder, manifest }` for each workspace package; `name` is its folder's. */
export function workspacePackages(from = root) {
  return readdirSync(join(from, "packages"))
    .map((name) => ({ name, folder: join(from, "packages", name) }))
    .filter(({ folder }) => existsSync(join(folder, "package.json")))
    .map((entry) => ({ ...entry, manifest: manifestOf(entry.folder) }));
}
