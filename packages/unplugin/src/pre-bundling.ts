// Vite's server pre-bundles dependencies without the project's plugins. These leave a dependency's IDL for it to serve,
// as it does style sheets, so that the bindings follow the options and share the runtime.
import { idlName, normalizeId } from "@webidlc/compiler/internal";
import type { Plugin as EsbuildPlugin } from "esbuild";
import type { Plugin as RolldownPlugin } from "rolldown";
import { idlFilter, reexport } from "./load.js";

const name = "webidlc:leave-idl";

/** A package's `exports` can lead from any name to IDL. */
const mayBeIdl = new RegExp(`^[\\w@#]|${idlFilter.source}`);

/** A browser cannot `require` what is left out, so that gets a module which imports it. */
const required = "webidlc-required";
const requiredId = new RegExp(`^\0${required}:(.*)\\.js$`);

export const leaveInRolldown: RolldownPlugin = {
  name,
  resolveId: {
    filter: { id: mayBeIdl },
    async handler(source, importer, { kind }) {
      const resolved = importer === undefined ? null : await this.resolve(source, importer, { kind });
      if (!resolved || !idlName.test(resolved.id)) return undefined;
      const id = normalizeId(resolved.id);
      return kind === "require-call" ? `\0${required}:${id}.js` : { id, external: "absolute" };
    },
  },
  load: { filter: { id: requiredId }, handler: (id) => reexport(requiredId.exec(id)![1]) },
};

/** For Vite before version 8. */
export const leaveInEsbuild: EsbuildPlugin = {
  name,
  setup(build) {
    build.onResolve({ filter: mayBeIdl }, async ({ path, kind, importer, namespace, resolveDir, pluginData }) => {
      if (namespace === required) return { path, external: true };
      if (pluginData === name || kind === "entry-point") return undefined;
      const resolved = await build.resolve(path, { kind, importer, resolveDir, pluginData: name });
      if (!idlName.test(resolved.path) || resolved.suffix) return undefined;
      return {
        path: normalizeId(resolved.path),
        ...(kind === "require-call" ? { namespace: required } : { external: true }),
      };
    });
    build.onLoad({ filter: idlFilter, namespace: required }, ({ path }) => ({ contents: reexport(path) }));
  },
};
