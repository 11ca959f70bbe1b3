// Bindings and their runtime lie in node_modules, but are the project's own code. Left external, they would be imported
// by a path on the machine that built the bundle.
import { dirname, isAbsolute, resolve } from "node:path";
import { isWithin } from "@webidlc/compiler/internal";
import type { PluginBuild } from "esbuild";

type Pattern = string | RegExp;
type IsExternal = (id: string, importer: string | undefined, isResolved: boolean) => boolean | null | undefined | void;

/** The file that a path leads to, if it is in one of these folders. */
function fileIn(folders: ReadonlySet<string>, id: string, from: string | undefined): string | undefined {
  if (from === undefined || !(id.startsWith(".") || isAbsolute(id))) return undefined;
  const path = resolve(from, id);
  return [...folders].some((folder) => isWithin(folder, path)) ? path : undefined;
}

function asFunction(external: Pattern | readonly Pattern[] | IsExternal): IsExternal {
  if (typeof external === "function") return external;
  const patterns = [external].flat();
  return (id) => patterns.some((pattern) => (typeof pattern === "string" ? pattern === id : id.search(pattern) >= 0));
}

/** The `options` hook of Rollup, Rolldown and Vite's build, which ask `external` before any plugin. */
export function keepInRollup(folders: ReadonlySet<string>) {
  return <Options extends { external?: Pattern | Pattern[] | IsExternal }>(options: Options): Options | undefined => {
    if (!options.external) return undefined;
    const isExternal = asFunction(options.external);
    const external: IsExternal = (id, importer, isResolved) =>
      fileIn(folders, id, importer && dirname(importer)) === undefined && isExternal(id, importer, isResolved);
    return { ...options, external };
  };
}

export function keepInEsbuild(build: PluginBuild, folders: ReadonlySet<string>): void {
  if (!build.initialOptions.external?.some((pattern) => pattern.includes("*"))) return;
  build.onResolve({ filter: /\.js$/, namespace: "file" }, ({ path: id, importer }) => {
    const path = fileIn(folders, id, dirname(importer));
    return path === undefined ? undefined : { path, sideEffects: false };
  });
}

interface Dependency {
  readonly context?: string;
  readonly request: string;
}
type Answer = (error?: null, external?: string) => void;

/** For webpack and Rspack, which also ask `externals` first. A string or an object names whole requests, never ours. */
export function keepInWebpack(folders: ReadonlySet<string>) {
  function guarded(item: unknown): unknown {
    if (Array.isArray(item)) return item.map(guarded);
    if (typeof item !== "function" && !(item instanceof RegExp)) return item;
    return (dependency: Dependency, answer: Answer): unknown => {
      const { context, request } = dependency;
      if (fileIn(folders, request, context) !== undefined) return answer();
      if (item instanceof RegExp) return answer(null, request.search(item) >= 0 ? request : undefined);
      // webpack tells its older signature by the number of parameters.
      return item.length === 3 ? item(context, request, answer) : item(dependency, answer);
    };
  }
  return ({ options }: { options: { externals?: unknown } }): void => {
    options.externals = guarded(options.externals);
  };
}
