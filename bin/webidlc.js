#!/usr/bin/env node
// A relative path, because the packed root package carries the compiler rather than depending on it.
import { run } from "../packages/compiler/dist/command/run.js";

process.exitCode = await run(process.argv.slice(2), () => import("../packages/compiler/dist/index.js"));
