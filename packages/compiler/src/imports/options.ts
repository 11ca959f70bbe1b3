import { resolve } from "node:path";
import { resolvePaths, settings } from "../options/table.js";
import type { CompileOptions, Flags, Source } from "../options/types.js";
import { didYouMean } from "../options/suggest.js";
import {
  describe,
  isRecord,
  libraryOptionNames,
  UsageError,
  validateSetting,
  validateSources,
} from "../options/validate.js";
import type { InMemory } from "../project.js";

/** The compiler's options, where a path may stand for a file's content. Paths are relative to the working folder. */
export interface ImportOptions extends Omit<CompileOptions, "emit" | "importExtension" | "reference" | "profile"> {
  /** Files, folders or globs that are compiled together with each imported file. */
  readonly include?: readonly string[];
  /** IDL that is read only to resolve names: files, folders, globs or texts. */
  readonly reference?: readonly (string | Source)[];
  /** A profile from `webidlc bench`: its path, or its parsed JSON. */
  readonly profile?: string | object;
  /** A config file, whose top level supplies the options that are not given here. */
  readonly config?: string;
  /** Whether to write a declaration file beside each imported file. Defaults to true. */
  readonly types?: boolean;
}

export interface ImportSettings {
  readonly flags: Flags;
  readonly inMemory?: InMemory;
  readonly configFile?: string;
  /** With `auto`, only where a tsconfig.json or jsconfig.json could use them. */
  readonly types: boolean | "auto";
}

export const importFlagNames = [
  ...libraryOptionNames.filter((name) => name !== "emit" && name !== "importExtension"),
  "include",
] as const;

export function validateImportOptions(given: unknown = {}): ImportSettings {
  if (!isRecord(given)) throw new UsageError(`options must be an object, not ${describe(given)}.`);
  const { config, types = true, emit = "esm", ...rest } = given;
  if (emit !== "esm") throw new UsageError("An imported file is always an ES module, so options.emit has no use.");
  validateSetting({ kind: "switch" }, "options.types", types);

  const inMemory: { reference?: readonly Source[]; profile?: unknown } = {};
  if (isRecord(rest.profile)) [inMemory.profile, rest.profile] = [rest.profile, undefined];
  if (Array.isArray(rest.reference)) {
    const texts = rest.reference.filter((item) => typeof item !== "string");
    inMemory.reference = validateSources("options.reference", texts);
    rest.reference = rest.reference.filter((item) => typeof item === "string");
  }
  const flags: Record<string, unknown> = {};
  for (const [key, value] of Object.entries(rest)) {
    if (value === undefined) continue;
    const name = importFlagNames.find((known) => known === key);
    if (!name) {
      const hint = didYouMean(key, [...importFlagNames, "config", "types"]);
      throw new UsageError(`Unknown option "${key}".${hint || ` The options are ${importFlagNames.join(", ")}.`}`);
    }
    flags[name] = resolvePaths(settings[name], validateSetting(settings[name], `options.${name}`, value), ".");
  }
  const configFile =
    config === undefined ? config : resolve(`${validateSetting({ kind: "path" }, "options.config", config)}`);
  return { flags, inMemory, configFile, types: types === true };
}
