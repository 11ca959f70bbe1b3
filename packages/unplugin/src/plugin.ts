import { dirname } from "node:path";
import { idlName, type ImportSettings, isError, normalizeId, validateImportOptions } from "@webidlc/compiler/internal";
import type { UnpluginBuildContext, UnpluginContext, UnpluginFactory, UnpluginOptions } from "unplugin";
import { keepInEsbuild, keepInRollup, keepInWebpack } from "./externals.js";
import { idlFilter, load, type Loaded, type Memory, reexport } from "./load.js";
import { errorOf, esbuildMessage, rollupMessage } from "./messages.js";
import type { Options } from "./options.js";
import { viteHooks, type ViteState } from "./vite-hooks.js";
import { emitWasmAsset, setUpWasmAsset, wasmLinkName } from "./wasm-asset.js";

const name = "webidlc";

/** A failed import is an empty module in the bundlers that go on, so that they report nothing else about it. */
const codeOf = ({ entry }: Loaded): string => (entry === undefined ? "" : reexport(normalizeId(entry)));

/** On esbuild's own hook: unplugin's passes on neither folders to watch nor the source line of a message. */
function forEsbuild(settings: ImportSettings): UnpluginOptions {
  return {
    name,
    esbuild: {
      setup(build) {
        setUpWasmAsset(build);
        const homes = new Set<string>();
        keepInEsbuild(build, homes);
        build.onLoad({ filter: idlFilter, namespace: "file" }, async ({ path, suffix }) => {
          if (suffix) return undefined;
          const loaded = await load(path, settings);
          for (const home of loaded.homes ?? []) homes.add(home);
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
    // A cache on disk would see neither a changed option nor that the bindings have been deleted.
    loader.cacheable(false);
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

  const vite: ViteState = {};
  const homes = new Set<string>();
  const memory: Memory | undefined = framework === "webpack" || framework === "rspack" ? new Map() : undefined;
  const keepOwn = { options: keepInRollup(homes) };
  return {
    name,
    load: {
      filter: { id: idlName },
      async handler(id) {
        const loaded = await load(id, settings, memory);
        for (const file of loaded.files) this.addWatchFile(file);
        for (const home of loaded.homes ?? []) homes.add(home);
        vite.served?.set(id, loaded.folders);
        report(this, loaded, vite.served === undefined);
        return { code: codeOf(loaded), map: { version: 3, mappings: "", names: [], sources: [] } };
      },
    },
    ...(["rollup", "rolldown", "vite"].includes(framework) && {
      transform: {
        filter: { id: wasmLinkName },
        handler(code, id) {
          return vite.served ? undefined : emitWasmAsset(this, code, id);
        },
      },
    }),
    webpack: keepInWebpack(homes),
    rspack: keepInWebpack(homes),
    rollup: keepOwn,
    rolldown: keepOwn,
    vite: { ...keepOwn, ...viteHooks(vite) },
  };
};
