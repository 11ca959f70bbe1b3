#!/usr/bin/env node
import module from "node:module";

// Node 20 starts to optimise functions so early that a build ends before most of that work pays. Waiting saves a fifth.
if (process.versions.v8.startsWith("11.")) (await import("node:v8")).setFlagsFromString("--interrupt-budget=600000");

// Node 22 and later keep compiled code between runs, which only modules that load after this call gain from.
module.enableCompileCache?.();

// A relative path, because the packed root package carries the compiler rather than depending on it.
const { run } = await import("../packages/compiler/dist/command/run.js");

process.exitCode = await run(process.argv.slice(2), () => import("../packages/compiler/dist/index.js"));
