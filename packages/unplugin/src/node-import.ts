import { writeSync } from "node:fs";
import { fileURLToPath, pathToFileURL } from "node:url";
import { findConfig } from "@webidlc/compiler/internal";
import { load, reexport } from "./load.js";
import { errorOf, textOf } from "./messages.js";

/** The source of the module that stands for an IDL file in Node. */
export async function sourceFor(url: string): Promise<string> {
  const configFile = findConfig(process.env.WEBIDLC_CONFIG);
  const { entry, findings } = await load(fileURLToPath(url), { flags: {}, configFile, types: "auto" });
  if (entry === undefined) throw errorOf(findings);
  // This runs on a thread whose own standard error may not be flushed before the program ends.
  if (findings.length > 0) writeSync(2, `${textOf(findings)}\n\n`);
  return reexport(pathToFileURL(entry).href);
}
