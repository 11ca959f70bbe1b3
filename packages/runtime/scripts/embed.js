// Writes dist/sources.js: the runtime as text, in each form that a build copies into its output. The generator imports it
// like any module, so compiling never reads the disk.
import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { bundleRuntime } from "./bundle.js";

const pathOf = (relative) => fileURLToPath(new URL(`../${relative}`, import.meta.url));

/** An engine reads an exported variable afresh each time, even in its own module, but folds a private constant into code. */
function withPrivateConstants({ code, exports }) {
  const body = code.slice(0, code.lastIndexOf("export {"));
  const copies = exports.map((name) => `const ${name}$exported = ${name};\n`).join("");
  return `${body}${copies}export { ${exports.map((name) => `${name}$exported as ${name}`).join(", ")} };\n`;
}

const typescript = readdirSync(pathOf("src"), { recursive: true })
  .map((name) => name.replaceAll("\\", "/"))
  .filter((name) => name.endsWith(".ts") && name !== "index.ts")
  .toSorted()
  .map((name) => [name, readFileSync(pathOf(`src/${name}`), "utf8")]);

const esm = await bundleRuntime(pathOf("dist/internal.js"), "esm");
const { runtimeVersion } = await import("../dist/version.js");
const constants = {
  version: runtimeVersion,
  exportNames: esm.exports,
  typescript,
  esm: withPrivateConstants(esm),
  cjs: (await bundleRuntime(pathOf("dist/internal.js"), "cjs")).code,
};

const types = {
  version: "number",
  exportNames: "readonly string[]",
  typescript: "readonly (readonly [path: string, text: string])[]",
};
const write = (name, line) => writeFileSync(pathOf(`dist/${name}`), Object.entries(constants).map(line).join(""));
write("sources.js", ([name, value]) => `export const ${name} = ${JSON.stringify(value)};\n`);
write("sources.d.ts", ([name]) => `export declare const ${name}: ${types[name] ?? "string"};\n`);
