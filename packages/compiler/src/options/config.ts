import { existsSync, readFileSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import { causeOf, displayPath } from "../files/system.js";
import { didYouMean } from "./suggest.js";
import { commandNames, resolvePaths, settings } from "./table.js";
import type { CommandName, Config, Flags } from "./types.js";
import { describe, isRecord, UsageError, validateSetting } from "./validate.js";

const configNames = ["ts", "mts", "js", "mjs", "cjs", "json"].map((extension) => `webidlc.config.${extension}`);

/** The named file, else the one in the working folder, if any. */
export function findConfig(named: string | undefined): string | undefined {
  if (named !== undefined) return resolve(named);
  const found = configNames.filter((name) => existsSync(name));
  if (found.length > 1) throw new UsageError(`Found ${found.join(" and ")}. Keep one, or choose with --config.`);
  return found.length === 1 ? join(process.cwd(), found[0]) : undefined;
}

async function evaluate(path: string, text: string): Promise<unknown> {
  if (path.endsWith(".json")) return JSON.parse(text);
  const [{ createJiti }, library] = await Promise.all([import("jiti"), import("../index.js")]);
  // Uncached, for --watch. Our own name is supplied, so that a config also loads where the command is not installed.
  const virtualModules = { webidlc: library, "@webidlc/compiler": library };
  const jiti = createJiti(path, { fsCache: false, moduleCache: false, interopDefault: false, virtualModules });
  const exported: unknown = await jiti.evalModule(text, { filename: path, async: true, forceTranspile: true });
  const isModule = typeof exported === "object" && exported !== null && "__esModule" in exported;
  return isModule ? (exported as { default?: unknown }).default : exported;
}

function validate(json: unknown, folder: string, section?: string): Config {
  if (!isRecord(json)) {
    const subject = section ? `"${section}" must be` : "The file must hold, or export by default,";
    throw new UsageError(`${subject} an object, not ${describe(json)}.`);
  }
  const sections: readonly string[] = section ? [] : commandNames;
  const config: Record<string, unknown> = {};
  for (const [key, value] of Object.entries(json)) {
    const label = section ? `"${section}.${key}"` : `"${key}"`;
    if (value === undefined || key === "$schema") continue;
    if (sections.includes(key)) config[key] = validate(value, folder, key);
    else if (Object.hasOwn(settings, key)) {
      const setting = settings[key as keyof Flags];
      config[key] = resolvePaths(setting, validateSetting(setting, label, value), folder);
    } else throw new UsageError(`Unknown key ${label}.${didYouMean(key, [...Object.keys(settings), ...sections])}`);
  }
  return config;
}

export async function loadConfig(path: string): Promise<Config> {
  let text: string;
  try {
    text = readFileSync(path, "utf8").replace(/^\ufeff/, "");
  } catch (error) {
    throw new UsageError(`${displayPath(path)}: Cannot read the config file: ${causeOf(error)}.`);
  }
  try {
    return validate(await evaluate(path, text), dirname(path));
  } catch (error) {
    const message = (error instanceof Error ? error.message : String(error)).split("\nRequire stack")[0];
    const cause =
      error instanceof UsageError ? message : `Cannot load the config file: ${message.replace(/\s+/g, " ")}`;
    throw new UsageError(`${displayPath(path)}: ${cause}`);
  }
}

/** The command line wins over the command's section, and that over the top level. Rules merge; the rest replaces. */
export function mergeFlags(command: CommandName, config: Config, flags: Flags): Flags {
  // At the top level, `out` is where the bindings go: neither a profile nor hand-written classes belong there.
  const shared: Flags = { ...config, bindings: config.bindings ?? config.build?.out ?? config.out };
  const out = { bench: config.build?.profile ?? config.profile, scaffold: undefined };
  const layers: Flags[] = [
    command === "bench" || command === "scaffold" ? { ...shared, out: out[command] } : shared,
    config[command] ?? {},
    flags,
  ];
  const merged: Flags = Object.assign({}, ...layers, { rules: Object.assign({}, ...layers.map(({ rules }) => rules)) });
  const applies = (key: string): boolean =>
    Object.hasOwn(settings, key) && settings[key as keyof Flags].commands.includes(command);
  return Object.fromEntries(Object.entries(merged).filter(([key]) => applies(key)));
}
