// npm's hooks around packing.
//
//   build    before a workspace package is packed
//   prepare  before the root package is packed, or installed from git
//   clean    afterwards
//
// The root package carries the workspace packages, which import each other by name. In a checkout npm's links resolve
// those names; in the tarball, forwarding modules in packages/node_modules do. bundleDependencies would also bundle
// their dependencies, among them AssemblyScript and one platform's native code.
import { spawnSync } from "node:child_process";
import { mkdirSync, realpathSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join, relative } from "node:path";
import { root, workspacePackages } from "./workspace.js";

const forwarders = join(root, "packages/node_modules");

function build() {
  // Standard output is kept for npm, which prints the tarball's name there.
  const { status } = spawnSync("npm run build", { cwd: root, shell: true, stdio: ["ignore", 2, 2] });
  if (status !== 0) process.exit(status ?? 1);
}

function writeForwarder({ folder, manifest: { name, version, type, sideEffects, exports } }) {
  const home = join(forwarders, name);
  const write = (path, text) => {
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, text);
  };
  write(join(home, "package.json"), JSON.stringify({ name, version, type, sideEffects, exports }, undefined, 2));
  for (const target of Object.values(exports).filter(({ types }) => types)) {
    const specifier = relative(dirname(join(home, target.default)), join(folder, target.default)).replaceAll("\\", "/");
    for (const file of [target.types, target.default]) write(join(home, file), `export * from "${specifier}";\n`);
  }
}

function prepare() {
  // npm also runs this hook after installing a checkout's dependencies, when nothing is being packed.
  const { npm_command: command, INIT_CWD: from = root } = process.env;
  const isInCheckout = !relative(realpathSync(root), realpathSync(from)).startsWith("..");
  if (isInCheckout && command !== "pack" && command !== "publish") return;

  clean();
  build();
  const packages = workspacePackages();
  const imported = new Set(packages.flatMap(({ manifest }) => Object.keys(manifest.dependencies ?? {})));
  packages.filter(({ manifest }) => imported.has(manifest.name)).forEach(writeForwarder);
}

function clean() {
  rmSync(forwarders, { recursive: true, force: true });
}

({ build, prepare, clean })[process.argv[2]]();
