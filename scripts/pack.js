// The package managers' hooks around packing.
//
//   build    before a package is packed, which pnpm and Yarn also do to install from git
//   prepare  when npm or Bun installs the root package from git
//
// The root package carries the workspace packages' dist folders, and its `imports` leads from one to another.
// bundleDependencies would also bundle their dependencies, and Yarn's Plug'n'Play ignores it.
import { spawnSync } from "node:child_process";
import { existsSync, readdirSync, realpathSync, rmSync } from "node:fs";
import { join, relative } from "node:path";
import { root } from "./workspace.js";

function npm(line) {
  // Standard output is kept for npm, which prints the tarball's name there.
  const { status } = spawnSync(`npm ${line}`, { cwd: root, shell: true, stdio: ["ignore", 2, 2] });
  if (status !== 0) process.exit(status ?? 1);
}

const build = () => npm("run build");

function prepare() {
  // This hook also runs in a checkout: after its dependencies are installed, and after `build` when it is packed.
  const from = process.env.INIT_CWD ?? root;
  if (!relative(realpathSync(root), realpathSync(from)).startsWith("..")) return;
  if (existsSync(join(root, "node_modules/nx"))) return build();

  // Bun puts the repository itself in the project, without the tools that build it.
  npm("ci --include=dev --ignore-scripts --no-audit --no-fund");
  build();
  // It has installed the dependencies too, so only the links between the packages stay.
  const tools = readdirSync(join(root, "node_modules")).filter((name) => name !== "@webidlc");
  for (const path of [".nx", ...tools.map((name) => `node_modules/${name}`)])
    rmSync(join(root, path), { recursive: true, force: true });
}

({ build, prepare })[process.argv[2]]();
