// The whole loop: time a program, measure it, follow the advice, rebuild, and time it again.
import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";

const here = (path) => fileURLToPath(new URL(path, import.meta.url));

function node(args, output) {
  const { status, stdout, error } = spawnSync(process.execPath, args, {
    cwd: here("."),
    stdio: ["ignore", output, "inherit"],
    encoding: "utf8",
  });
  if (error) throw error;
  if (status !== 0) process.exit(status ?? 1);
  return stdout;
}

function webidlc(...args) {
  console.log(`\n$ webidlc ${args.join(" ")}`);
  node([here("../../bin/webidlc.js"), ...args], "inherit");
}

/** The best of three runs. */
function timeProgram() {
  console.log("\n$ node main.js");
  const runs = Array.from({ length: 3 }, () => {
    const line = node(["main.js"], "pipe").trim();
    console.log(line);
    return Number(/(\d+) ms/.exec(line)[1]);
  });
  return Math.min(...runs);
}

webidlc("build", "--quiet");
const before = timeProgram();

webidlc("bench");
const { advice } = JSON.parse(readFileSync(here("profile.json"), "utf8"));
const flags = advice.flatMap(({ flag }) => flag.split(" "));
// With typed arrays as the results, Wasm may pay where it did not.
if (flags.length > 0) webidlc("bench", ...flags);

webidlc("build", "--quiet", "--profile", "profile.json", ...flags);
const after = timeProgram();
console.log(`\nBefore: ${before} ms. After: ${after} ms, which is ${(before / after).toFixed(1)} times as fast.`);
