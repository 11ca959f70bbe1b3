// Replaces the entry points of the package in the working folder with bundles. The command needs nearly all of the
// parser, the model and the generator, and loading them as some 240 modules was most of a small build's time.
import { readFileSync } from "node:fs";
import { basename, isAbsolute } from "node:path";
import { build } from "rolldown";

const { exports } = JSON.parse(readFileSync("package.json", "utf8"));
const entries = Object.values(exports).flatMap((target) => (target.default ? basename(target.default, ".js") : []));

await build({
  input: Object.fromEntries(entries.map((name) => [name, `src/${name}.ts`])),
  platform: "node",
  external: (specifier, importer) => importer !== undefined && !specifier.startsWith(".") && !isAbsolute(specifier),
  transform: { target: "node20" },
  output: {
    dir: "dist",
    chunkFileNames: "shared.js",
    minifyInternalExports: false,
    // As in build-package.js.
    paths: (specifier) => specifier.replace(/^@webidlc\//, "#webidlc/"),
  },
});
