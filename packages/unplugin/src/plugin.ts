import { dirname } from "node:path";
import { idlName, type ImportSettings, isError, validateImportOptions } from "@webidlc/compiler/internal";
import type { UnpluginBuildContext, UnpluginContext, UnpluginFactory, UnpluginOptions } from "unplugin";
import { load, type Loaded, reexport } from "./load.js";
import { errorOf, esbuildMessage, rollupMessage } from "./messages.js";
import type { Options } from "./options.js";
import { emitWasmAsset, setUpWasmAsset, wasmLinkName } from "./wasm-asset.js";

const name = "webidlc";

/** A failed import is an empty module in the bundlers that go on, so that they report nothing else about it. */
const codeOf = ({ entry }: Loaded): string => (entry === undefined ? "" : reexport(entry.replaceAll("\\", "/")));

/** On esbuild's own hook: unplugin's passes on neither folders to watch nor the source line of a message. */
function forEsbuild(settings: ImportSettings): UnpluginOptions {
  return {
    name,
    esbuild: {
      setup(build) {
        setUpWasmAsset(build);
        // Spelt out, since not every esbuild passes a filter's flags on.
        build.onLoad({ filter: /\.([wW]([eE][bB])?)?[iI][dD][lL]$/, namespace: "file" }, async ({ path, suffix }) => {
          if (suffix) return undefined;
          const loaded = await load(path, settings);
          return {
            contents: codeOf(loaded),
            resolveDir: dirname(path),
            errors: loaded.findings.filter(isError).map(esbuildMessage),
            warnings: loaded.findings.filter((finding) => !isError(finding)).map(esbuildMessage),
            watchFiles: [...loaded.files],
            watchDirs: [...loaded.folders],
          };
        });
      },
    },
  };
}

function report(
  context: UnpluginBuildContext & UnpluginContext,
  { findings, folders }: Loaded,
  watchesFolders: boolean,
): void {
  const native = context.getNativeBuildContext?.();
  const loader = native && "loaderContext" in native ? native.loaderContext : undefined;
  if (loader) {
    for (const folder of folders) loader.addContextDependency(folder);
    for (const finding of findings) loader[isError(finding) ? "emitError" : "emitWarning"](errorOf([finding]));
    return;
  }
  if (watchesFolders) for (const folder of folders) context.addWatchFile(folder);
  for (const finding of findings) if (!isError(finding)) context.warn(rollupMessage([finding]));
  if (findings.some(isError)) context.error(rollupMessage(findings.filter(isError)));
}

export const factory: UnpluginFactory<Options | undefined, false> = (options, { framework }) => {
  const settings = validateImportOptions(options);
  if (framework === "esbuild") return forEsbuild(settings);

  /** Under Vite's server, the folders that each imported file depends on. It takes only files from `addWatchFile`. */
  let served: Map<string, readonly string[]> | undefined;
  return {
    name,
    load: {
      filter: { id: idlName },
      async handler(id) {
        const loaded = await load(id, settings);
        for (const file of loaded.files) this.addWatchFile(file);
        served?.set(id, loaded.folders);
        report(this, loaded, served === undefined);
        return { code: codeOf(loaded), map: { version: 3, mappings: "", names: [], sources: [] } };
      },
    },
    ...(["rollup", "rolldown", "vite"].includes(framework) && {
      transform: {
        filter: { id: wasmLinkName },
        handler(code, id) {
          return served ? undefined : emitWasmAsset(this, code, id);
        },
      },
    }),
    vite: {
      enforce: "pre",
      // Pre-bundled, the runtime would be a second copy beside the one that the bindings import.
      config: () => ({ optimizeDeps: { exclude: ["webidlc/runtime", "@webidlc/runtime"] } }),
      configureServer() {
        served = new Map();
      },
      hotUpdate({ type, file, modules }) {
        if (type === "update" || !idlName.test(file)) return undefined;
        const affected = [...(served ?? [])]
          .filter(([, folders]) => folders.some((folder) => file.startsWith(`${folder.replaceAll("\\", "/")}/`)))
          .flatMap(([id]) => this.environment.moduleGraph.getModuleById(id) ?? []);
        return [...new Set([...modules, ...affected])];
      },
    },
  };
};
