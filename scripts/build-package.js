// Builds the package in the working folder from nothing, so that no file of a deleted source stays behind.
// Checking types is the typecheck target's job.
import { spawnSync } from "node:child_process";
import { rmSync } from "node:fs";
import { createRequire } from "node:module";

rmSync("dist", { recursive: true, force: true });
const tsc = createRequire(import.meta.url).resolve("typescript/bin/tsc");
process.exitCode = spawnSync(process.execPath, [tsc, "--noCheck"], { stdio: "inherit" }).status ?? 1;
