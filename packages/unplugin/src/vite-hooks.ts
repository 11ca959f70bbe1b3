import { idlName, isWithin, normalizeId } from "@webidlc/compiler/internal";
import type { Plugin as EsbuildPlugin } from "esbuild";
import type { Plugin as RolldownPlugin } from "rolldown";
import type { Plugin } from "vite";
import { idlFilter } from "./load.js";
import { locateWasmAssets } from "./wasm-asset.js";

/** What Vite's own hooks learn, for those that all bundlers share. */
export interface ViteState {
  /** Under the server, the folders that each imported file depends on. It takes only files from `addWatchFile`. */
  served?: Map<string, readonly string[]>;
}

// The server pre-bundles dependencies without the project's plugins. These leave a dependency's IDL for it to serve, as
// it does style sheets, so that the bindings follow the options and share the runtime.
const name = "webidlc:leave-idl";

const leaveInRolldown: RolldownPlugin = {
  name,
  resolveId: {
    filter: { id: idlName },
    async handler(source, importer) {
      const resolved = await this.resolve(source, importer);
      return resolved && { id: normalizeId(resolved.id), external: "absolute" };
    },
  },
};

/** For Vite before version 8. */
const leaveInEsbuild: EsbuildPlugin = {
  name,
  setup(build) {
    build.onResolve({ filter: idlFilter }, async ({ path, kind, importer, resolveDir, pluginData }) => {
      if (pluginData === name) return undefined;
      const resolved = await build.resolve(path, { kind, importer, resolveDir, pluginData: name });
      return resolved.path ? { path: normalizeId(resolved.path), external: true } : undefined;
    });
  },
};

export function viteHooks(state: ViteState): Partial<Plugin> {
  return {
    enforce: "pre",
    config() {
      const leaveIdl = this?.meta.rolldownVersion
        ? { rolldownOptions: { plugins: [leaveInRolldown] } }
        : { esbuildOptions: { plugins: [leaveInEsbuild] } };
      // Pre-bundled, the runtime would be a second copy beside the one that the bindings import.
      return { optimizeDeps: { exclude: ["webidlc/runtime", "@webidlc/runtime"], ...leaveIdl } };
    },
    configureServer() {
      state.served = new Map();
    },
    hotUpdate({ type, file, modules }) {
      if (type === "update" || !idlName.test(file)) return undefined;
      const affected = [...(state.served ?? [])]
        .filter(([, folders]) => folders.some((folder) => isWithin(folder, file)))
        .flatMap(([id]) => this.environment.moduleGraph.getModuleById(id) ?? []);
      return [...new Set([...modules, ...affected])];
    },
    renderChunk(code, { fileName }, { format }) {
      return locateWasmAssets(this, code, fileName, format);
    },
  };
}
