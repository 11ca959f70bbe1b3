// Writes dist/runtime-source.js: src/runtime, bundled with the runtime that it builds on, as text for the generator to copy.
import { writeFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { bundleRuntime } from "../../runtime/scripts/bundle.js";

const inDist = (name) => fileURLToPath(new URL(`../dist/${name}`, import.meta.url));

const targets = { runtimeSource: "esnext", olderRuntimeSource: "es2020" };
let text = "";
for (const [name, target] of Object.entries(targets)) {
  const { code } = await bundleRuntime(inDist("runtime/index.js"), "cjs", target);
  text += `export const ${name} = ${JSON.stringify(code)};\n`;
}
writeFileSync(inDist("runtime-source.js"), text);
