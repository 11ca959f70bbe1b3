// Engines and package managers that only these tests need. They are installed once, outside the lock file.
import { execFileSync } from "node:child_process";
import { existsSync, mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { checkout, environment } from "../project.js";

/** docs/toolchains.md gives these versions. */
export const pinned = {
  "@yarnpkg/cli-dist": "4.18.1",
  bun: "1.5.0",
  deno: "2.9.6",
  pnpm: "12.30.1",
  "quickjs-emscripten": "0.32.0",
};

const folder = join(checkout, "node_modules/.cache/e2e-tools", Object.values(pinned).join("-"));

/** A path within the tools' node_modules. */
export function tool(path) {
  const ready = join(folder, "ready");
  if (!existsSync(ready)) {
    mkdirSync(folder, { recursive: true });
    writeFileSync(join(folder, "package.json"), JSON.stringify({ private: true, dependencies: pinned }));
    const args = ["install", "--no-audit", "--no-fund", "--prefer-offline"];
    execFileSync("npm", args, { cwd: folder, env: environment, stdio: "pipe" });
    writeFileSync(ready, "");
  }
  return join(folder, "node_modules", path);
}
