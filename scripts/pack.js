// npm's hooks around packing.
//
//   build    before a workspace package is packed
//   prepare  before the root package is packed, or installed from git
//
// The root package carries the workspace packages' dist folders, and its `imports` leads from one to another.
// bundleDependencies would also bundle their dependencies, and Yarn's Plug'n'Play ignores it.
import { spawnSync } from "node:child_process";
import { realpathSync } from "node:fs";
import { relative } from "node:path";
import { root } from "./workspace.js";

function build() {
  // Standard output is kept for npm, which prints the tarball's name there.
  const { status } = spawnSync("npm run build", { cwd: root, shell: true, stdio: ["ignore", 2, 2] });
  if (status !== 0) process.exit(status ?? 1);
}

function prepare() {
  // npm also runs this hook after installing a checkout's dependencies, when nothing is being packed.
  const { npm_command: command, INIT_CWD: from = root } = process.env;
  const isInCheckout = !relative(realpathSync(root), realpathSync(from)).startsWith("..");
  if (!isInCheckout || command === "pack" || command === "publish") build();
}

({ build, prepare })[process.argv[2]]();
