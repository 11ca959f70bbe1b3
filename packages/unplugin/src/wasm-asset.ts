// With `wasm: "external"`, one generated module finds the .wasm file by URL. webpack, Rspack and Vite's server follow
// such a URL by themselves. The others ignore it or, for a small file, inline it, and so are told of the asset.
import { readFileSync } from "node:fs";
import { dirname, join, posix } from "node:path";
import type { BuildOptions, PluginBuild } from "esbuild";

export const wasmLinkName = /[\\/]fast-paths\.js$/;
const assetName = "fast-paths.wasm";
const assetUrl = `new URL("./${assetName}", import.meta.url)`;

interface Emitter {
  emitFile(file: { type: "asset"; name: string; source: Uint8Array }): unknown;
  /** Only Vite has one. */
  readonly environment?: { readonly config: { readonly build: { readonly lib?: unknown } } };
}

type Changed = { code: string; map: null } | undefined;

/** Stands for a function that gives the asset's URL, until a library's chunk and format are known. */
const placeholder = /\b__WEBIDLC_WASM_([0-9a-f]+)__\b/g;

/** For Rollup, Rolldown and Vite's build. */
export function emitWasmAsset(context: Emitter, code: string, path: string): Changed {
  if (!code.includes(assetUrl)) return undefined;
  const source = readFileSync(join(dirname(path), assetName));
  const reference = context.emitFile({ type: "asset", name: assetName, source });
  if (context.environment?.config.build.lib) {
    const head = `const locate$ = __WEBIDLC_WASM_${Buffer.from(`${reference}`).toString("hex")}__; `;
    return { code: head + code.replace(assetUrl, () => "locate$()"), map: null };
  }
  // Vite gives a path from the site's root, not a whole URL.
  const url = `new URL(import.meta.ROLLUP_FILE_URL_${reference}, globalThis.location?.href)`;
  return { code: code.replace(assetUrl, () => url), map: null };
}

/** For a script that may run in a page, in a worker or as CommonJS, and that another bundler may read. */
const scriptUrl =
  'globalThis.document?.currentScript?.src || (typeof __filename === "string" && ' +
  'globalThis.process?.getBuiltinModule?.("node:url").pathToFileURL(__filename)) || globalThis.location?.href';

/** A library does not know where it will be served from, so it finds the asset beside itself. */
export function locateWasmAssets(
  context: { getFileName(reference: string): string },
  code: string,
  chunkName: string,
  format: string,
): Changed {
  const located = code.replace(placeholder, (_, reference: string) => {
    const asset = context.getFileName(Buffer.from(reference, "hex").toString());
    const path = JSON.stringify(`./${posix.relative(posix.dirname(chunkName), asset)}`);
    return format === "es"
      ? `(() => new URL(${path}, import.meta.url))`
      : `((base) => () => new URL(${path}, base))(${scriptUrl})`;
  });
  return located === code ? undefined : { code: located, map: null };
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
