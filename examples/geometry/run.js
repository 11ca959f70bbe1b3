// The three commands of a project that uses webidlc: `webidlc build`, `tsc`, and the program.
import { spawnSync } from "node:child_process";
import { fileURLToPath } from "node:url";

function step(title, program, ...args) {
  console.log(`\n== ${title}`);
  const { status, error } = spawnSync(process.execPath, [fileURLToPath(import.meta.resolve(program)), ...args], {
    cwd: new URL(".", import.meta.url),
    stdio: "inherit",
  });
  if (error) throw error;
  if (status !== 0) process.exit(status ?? 1);
}

step("Compiling geometry.idl into examples/geometry/generated", "../../bin/webidlc.js", "build");
step("Checking examples/geometry/src against the generated types", "typescript/bin/tsc");
step("Running examples/geometry/src/main.ts", "./dist/src/main.js");
