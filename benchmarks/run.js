// Installs the peers on first use, then runs the benchmarks on the peers' Node, which runs TypeScript as it is.
import { spawnSync } from "node:child_process";
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

const here = fileURLToPath(new URL(".", import.meta.url));
const peers = join(here, "peers");
const node = join(peers, "node_modules/node/bin", process.platform === "win32" ? "node.exe" : "node");
const installedLock = join(peers, "node_modules/.installed-lock.json");
const lock = readFileSync(join(peers, "package-lock.json"), "utf8");

if (!existsSync(node) || !existsSync(installedLock) || readFileSync(installedLock, "utf8") !== lock) {
  console.error(`Installing the benchmarks' peers in ${peers}`);
  // Under `npm run`, this variable would point the install at the workspace.
  const env = { ...process.env, npm_config_local_prefix: undefined };
  const command = "npm ci --no-audit --no-fund --loglevel=error";
  const { status } = spawnSync(command, { cwd: peers, env, shell: true, stdio: ["ignore", 2, 2] });
  if (status !== 0 || !existsSync(node)) {
    console.error("The peers did not install. They need the npm registry, and `node` needs its install script to run.");
    process.exit(1);
  }
  writeFileSync(installedLock, lock);
}

const { status, error } = spawnSync(node, [join(here, "src/main.ts"), ...process.argv.slice(2)], { stdio: "inherit" });
if (error) console.error(`Cannot run ${node}: ${error.message}`);
process.exit(status ?? 1);
