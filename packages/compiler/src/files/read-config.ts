import { readdirSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import { validateConfig } from "../options/config.js";
import type { Config } from "../options/types.js";
import { UsageError } from "../options/validate.js";
import { EncodingError, readText } from "./read-text.js";
import { causeOf, displayPath } from "./system.js";

/** Gives what a config file gets when it imports `webidlc`: the whole package, which only an entry point can name. */
export type LoadLibrary = () => Promise<object>;

const configName = /^webidlc\.config\.(?:ts|mts|js|mjs|cjs|json)$/i;

function namesHere(): string[] {
  try {
    return readdirSync(".").sort();
  } catch {
    return [];
  }
}

/** The named file, else the one in the working folder, if any. */
export function findConfig(named: string | undefined): string | undefined {
  if (named !== undefined) return resolve(named);
  const found = namesHere().filter((name) => configName.test(name));
  if (found.length > 1) throw new UsageError(`Found ${found.join(" and ")}. Keep one, or choose with --config.`);
  return found.length === 1 ? join(process.cwd(), found[0]) : undefined;
}

async function evaluate(path: string, text: string, loadLibrary: LoadLibrary): Promise<unknown> {
  if (/\.json$/i.test(path)) return JSON.parse(text);
  const [{ createJiti }, library] = await Promise.all([import("jiti"), loadLibrary()]);
  // Uncached, for --watch. Our own name is supplied, so that a config also loads where the command is not installed.
  const virtualModules = { webidlc: library, "@webidlc/compiler": library };
  const jiti = createJiti(path, { fsCache: false, moduleCache: false, interopDefault: false, virtualModules });
  const exported: unknown = await jiti.evalModule(text, { filename: path, async: true, forceTranspile: true });
  const isModule = typeof exported === "object" && exported !== null && "__esModule" in exported;
  return isModule ? (exported as { default?: unknown }).default : exported;
}

export async function loadConfig(path: string, loadLibrary: LoadLibrary): Promise<Config> {
  let text: string;
  try {
    text = readText(path);
  } catch (error) {
    if (error instanceof EncodingError) throw new UsageError(`${displayPath(path)}: ${error.message}`);
    throw new UsageError(`${displayPath(path)}: Cannot read the config file: ${causeOf(error)}.`);
  }
  try {
    return validateConfig(await evaluate(path, text, loadLibrary), dirname(path));
  } catch (error) {
    const message = (error instanceof Error ? error.message : String(error)).split("\nRequire stack")[0];
    const cause =
      error instanceof UsageError ? message : `Cannot load the config file: ${message.replace(/\s+/g, " ")}`;
    throw new UsageError(`${displayPath(path)}: ${cause}`);
  }
}
