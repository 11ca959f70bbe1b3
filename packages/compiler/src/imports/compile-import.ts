import { existsSync } from "node:fs";
import { dirname, join } from "node:path";
import { applyRules } from "../analyse.js";
import type { Finding } from "../diagnostics/diagnostic.js";
import { findInputs } from "../files/find-inputs.js";
import { loadConfig, type LoadLibrary } from "../files/read-config.js";
import { pathsIncludedBy } from "../files/read-inputs.js";
import { cacheFolderFor, displayPath } from "../files/system.js";
import type { Flags } from "../options/types.js";
import { compileProject } from "../project.js";
import { hasTypeScriptProject, writeDeclaration } from "./declaration.js";
import { isInstalled } from "./ids.js";
import { importFlagNames, type ImportSettings } from "./options.js";
import { ownRuntime, runtimeEntry, store } from "./store.js";

export interface CompiledImport {
  /** The path of the bindings' entry module; absent when a finding is an error. */
  readonly entry?: string;
  /** The folders of the modules that the entry imports by path: the bindings' and the runtime's. */
  readonly homes?: readonly string[];
  readonly findings: readonly Finding[];
}

/** Fills in from the config file what the options leave open. */
export async function fillFromConfig(settings: ImportSettings, loadLibrary: LoadLibrary): Promise<ImportSettings> {
  if (settings.configFile === undefined) return settings;
  const config = await loadConfig(settings.configFile, loadLibrary);
  const defaults: Flags = Object.fromEntries(importFlagNames.map((name) => [name, config[name]]));
  return {
    ...settings,
    flags: { ...defaults, ...settings.flags, rules: { ...config.rules, ...settings.flags.rules } },
  };
}

/** The files that an import's bindings come from, and the folders where a new file would be one of them. */
export async function dependenciesOf(
  path: string,
  { flags }: ImportSettings,
): Promise<{ files: string[]; folders: string[] }> {
  const { inputs } = await findInputs([path, ...(flags.include ?? []), ...(flags.reference ?? [])]);
  return {
    files: [
      ...inputs.map((input) => input.path),
      ...pathsIncludedBy(inputs).filter((each) => existsSync(each)),
      ...(flags.profile === undefined ? [] : [flags.profile]),
    ],
    folders: [
      ...new Set(inputs.flatMap(({ root, path: found }) => (root === undefined ? [] : [root, dirname(found)]))),
    ],
  };
}

/** What `import … from "./api.webidl"` needs: bindings on disk, and a declaration file beside the IDL. */
export async function compileImport(path: string, settings: ImportSettings): Promise<CompiledImport> {
  const { flags, inMemory, configFile, types } = settings;
  const { files, findings } = await compileProject(
    { ...flags, inputs: [path, ...(flags.include ?? [])], emit: "esm", runtime: flags.runtime ?? ownRuntime },
    { configFile: configFile && displayPath(configFile), cacheFolder: cacheFolderFor(dirname(path)), isImport: true },
    inMemory,
  );
  if (!files) return { findings };

  const entry = join(store(path, files), "index.js");
  const homes = [entry, ...(flags.runtime === undefined ? [runtimeEntry()] : [])].map((file) => dirname(file));
  const wantsTypes = !isInstalled(path) && (types === "auto" ? hasTypeScriptProject(path) : types);
  const problem = wantsTypes ? writeDeclaration(path, entry) : undefined;
  return { entry, homes, findings: [...findings, ...applyRules(problem ? [problem] : [], flags.rules)] };
}
