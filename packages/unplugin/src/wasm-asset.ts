// With `wasm: "external"`, one generated module finds the .wasm file by URL. webpack, Rspack and Vite's server follow
// such a URL by themselves. The others ignore it or, for a small file, inline it, and so are told of the asset.
import { readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import type { BuildOptions, PluginBuild } from "esbuild";

export const wasmLinkName = /[\\/]fast-paths\.js$/;
const assetName = "fast-paths.wasm";
const assetUrl = `new URL("./${assetName}", import.meta.url)`;

interface Emitter {
  emitFile(file: { type: "asset"; name: string; source: Uint8Array }): unknown;
}

/** For Rollup, Rolldown and Vite's build. */
export function emitWasmAsset(context: Emitter, code: string, path: string): { code: string; map: null } | undefined {
  if (!code.includes(assetUrl)) return undefined;
  const source = readFileSync(join(dirname(path), assetName));
  const reference = context.emitFile({ type: "asset", name: assetName, source });
  // Vite gives a path from the site's root, not a whole URL.
  const url = `new URL(import.meta.ROLLUP_FILE_URL_${reference}, globalThis.location?.href)`;
  return { code: code.replace(assetUrl, () => url), map: null };
}

/** An expression for the bundle's own URL, to evaluate as the bundle starts. */
function bundleUrl({ platform = "browser", format }: BuildOptions): string {
  if (format === "esm" || (format === undefined && platform === "neutral")) return "import.meta.url";
  if (platform === "node") return 'require("node:url").pathToFileURL(__filename)';
  return "globalThis.document?.currentScript?.src || globalThis.location?.href";
}

export function setUpWasmAsset(build: PluginBuild): void {
  build.onLoad({ filter: wasmLinkName, namespace: "file" }, ({ path }) => {
    const code = readFileSync(path, "utf8");
    if (!code.includes(assetUrl)) return undefined;
    const head = `import asset from "./${assetName}?asset"; const base = ${bundleUrl(build.initialOptions)};`;
    return { contents: head + code.replace(assetUrl, "new URL(asset, base)") };
  });
  build.onResolve({ filter: /^\.\/fast-paths\.wasm\?asset$/ }, ({ resolveDir }) => ({
    path: join(resolveDir, assetName),
    pluginData: assetName,
  }));
  build.onLoad({ filter: /fast-paths\.wasm$/, namespace: "file" }, ({ path, pluginData }) =>
    pluginData === assetName ? { contents: readFileSync(path), loader: "file" } : undefined,
  );
}
