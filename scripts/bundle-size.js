// Measures a one-interface API as an application ships it: bundled with its runtime, minified and gzipped.
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import * as esbuild from "esbuild";
import { rolldown } from "rolldown";
import esbuildPlugin from "webidlc/esbuild";
import rolldownPlugin from "webidlc/rolldown";

const limit = 6500;

const idl = `[Exposed=*] interface Counter {
  constructor(optional long start = 0);
  readonly attribute long value;
  attribute DOMString label;
  long add(long step);
};`;
const program = `import { install } from "./counter.webidl";
class Counter {
  label = "";
  constructor(start) { this.value = start; }
  add(step) { return (this.value += step); }
}
install(globalThis, { implementations: { Counter } });`;

const folder = mkdtempSync(join(tmpdir(), "webidlc-size-"));
process.on("exit", () => rmSync(folder, { recursive: true, force: true }));
const input = join(folder, "main.js");
writeFileSync(join(folder, "counter.webidl"), idl);
writeFileSync(input, program);

const options = { bundle: true, minify: true, format: "esm", write: false, metafile: true };
const { outputFiles, metafile } = await esbuild.build({ ...options, entryPoints: [input], plugins: [esbuildPlugin()] });
const { output } = await (await rolldown({ input, plugins: [rolldownPlugin()] })).generate({ minify: true });

console.log("Minified bytes by module, with esbuild:");
const modules = Object.entries(Object.values(metafile.outputs)[0].inputs).filter(
  ([, { bytesInOutput }]) => bytesInOutput,
);
for (const [path, { bytesInOutput }] of modules.sort((a, b) => b[1].bytesInOutput - a[1].bytesInOutput)) {
  console.log(
    `${String(bytesInOutput).padStart(7)}  ${path.replace(/.*(packages|[0-9a-f]{16}|webidlc-size-\w+)\//, "")}`,
  );
}

for (const [name, code] of Object.entries({ esbuild: outputFiles[0].text, Rolldown: output[0].code })) {
  const size = gzipSync(code, { level: 9 }).length;
  console.log(`${name}: ${Buffer.byteLength(code)} bytes minified, ${size} gzipped (limit ${limit})`);
  if (size >= limit) process.exitCode = 1;
}
