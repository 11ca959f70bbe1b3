// Copies the AssemblyScript compiler into dist/vendor, with its licences. As a dependency it would also install 90 MB of
// Binaryen's commands and of source maps, which nothing here runs.
import { copyFileSync, existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { basename, join } from "node:path";
import { fileURLToPath } from "node:url";

const dist = fileURLToPath(new URL("../dist", import.meta.url));

/** The file behind each name that the compiler's modules import. */
const modules = {
  "assemblyscript/asc": "dist/asc.js",
  assemblyscript: "dist/assemblyscript.js",
  binaryen: "index.js",
  long: "index.js",
};

const packageOf = (name) => name.split("/")[0];
const copyOf = (name) => `${packageOf(name)}/${basename(modules[name])}`;

/** By the search paths, since these packages do not export their manifests to `require`. */
function folderOf(name, from) {
  const folders = createRequire(from)
    .resolve.paths(name)
    .map((path) => join(path, name));
  return folders.find((folder) => existsSync(folder));
}

const compiler = folderOf("assemblyscript", import.meta.url);
for (const [name, file] of Object.entries(modules)) {
  const source = folderOf(packageOf(name), join(compiler, "package.json"));
  const target = join(dist, "vendor", packageOf(name));
  const { version, license } = JSON.parse(readFileSync(join(source, "package.json"), "utf8"));
  const code = readFileSync(join(source, file), "utf8")
    .replace(/(?<=\bfrom)"(assemblyscript|binaryen|long)"/g, (_, imported) => `"../${copyOf(imported)}"`)
    .replace(/^\/\/# sourceMappingURL=.*$/m, "");
  const notice = `// From ${packageOf(name)} ${version} (${license}). Changed only to import by path and to name no source map.\n`;

  mkdirSync(target, { recursive: true });
  writeFileSync(join(dist, "vendor", copyOf(name)), notice + code);
  for (const terms of readdirSync(source).filter((entry) => /^(LICENSE|NOTICE)/.test(entry)))
    copyFileSync(join(source, terms), join(target, terms));
}
writeFileSync(join(dist, "asc.js"), `export { main } from "./vendor/${copyOf("assemblyscript/asc")}";\n`);
