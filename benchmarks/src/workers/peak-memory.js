// Preloaded into a timed process. It is JavaScript so that the process does not pay for stripping types.
import { writeSync } from "node:fs";

process.on("exit", () => writeSync(1, `\n${process.resourceUsage().maxRSS * 1024}\n`));
