// Writes dist/runtime-source.js: src/runtime, bundled with the runtime that it builds on, as text for the generator to copy.
import { writeFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { bundleRuntime } from "../../runtime/scripts/bundle.js";

const inDist = (name) => fileURLToPath(new URL(`../dist/${name}`, import.meta.url));

const { code } = await bundleRuntime(inDist("runtime/index.js"), "cjs");
writeFileSync(inDist("runtime-source.js"), `export const runtimeSource = ${JSON.stringify(code)};\n`);
