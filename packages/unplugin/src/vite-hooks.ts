import { idlName, isWithin } from "@webidlc/compiler/internal";
import type { Plugin } from "vite";
import { leaveInEsbuild, leaveInRolldown } from "./pre-bundling.js";
import { locateWasmAssets } from "./wasm-asset.js";

/** What Vite's own hooks learn, for those that all bundlers share. */
export interface ViteState {
  /** Under the server, the folders that each imported file depends on. It takes only files from `addWatchFile`. */
  served?: Map<string, readonly string[]>;
}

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
