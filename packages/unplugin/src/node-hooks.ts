import { writeSync } from "node:fs";
import type { LoadHook } from "node:module";
import { fileURLToPath, pathToFileURL } from "node:url";

/** The compiler loads only when a program does import IDL. */
async function compile(path: string): Promise<string> {
  const [{ findConfig }, { load: loadIdl, reexport }, { errorOf, textOf }] = await Promise.all([
    import("@webidlc/compiler/internal"),
    import("./load.js"),
    import("./messages.js"),
  ]);
  const configFile = findConfig(process.env.WEBIDLC_CONFIG);
  const { entry, findings } = await loadIdl(path, { flags: {}, configFile, types: "auto" });
  if (entry === undefined) throw errorOf(findings);
  // Hooks run on a thread whose own standard error may not be flushed before the program ends.
  if (findings.length > 0) writeSync(2, `${textOf(findings)}\n\n`);
  return reexport(pathToFileURL(entry).href);
}

export const load: LoadHook = async (url, context, nextLoad) => {
  if (!/^file:[^?#]*\.(web|w)?idl([?#]|$)/i.test(url)) return nextLoad(url, context);
  return { format: "module", source: await compile(fileURLToPath(url)), shortCircuit: true };
};
