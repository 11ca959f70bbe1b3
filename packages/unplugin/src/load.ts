import { existsSync, statSync } from "node:fs";
import {
  type CompiledImport,
  compileImport,
  dependenciesOf,
  type Finding,
  type ImportSettings,
  UsageError,
  withConfig,
} from "@webidlc/compiler/internal";

/** `idlName` spelt out, since not every esbuild passes a filter's flags on. */
export const idlFilter = /\.([wW]([eE][bB])?)?[iI][dD][lL]$/;

export interface Loaded extends CompiledImport {
  /** What to watch, also after an error. */
  readonly files: readonly string[];
  readonly folders: readonly string[];
}

/** For a bundler that asks again on each rebuild: by path, the last result and the state that it came from. */
export type Memory = Map<string, { readonly state: string; readonly compiled: CompiledImport }>;

function timesOf(path: string): unknown {
  const stats = statSync(path, { throwIfNoEntry: false });
  return [path, stats?.size, stats?.mtimeMs, stats?.ctimeMs];
}

async function recall(
  memory: Memory,
  path: string,
  settings: ImportSettings,
  files: readonly string[],
): Promise<CompiledImport> {
  const state = JSON.stringify([settings.flags, files.map(timesOf)]);
  const last = memory.get(path);
  if (last?.state === state && last.compiled.entry && existsSync(last.compiled.entry)) return last.compiled;
  const compiled = await compileImport(path, settings);
  memory.set(path, { state, compiled });
  return compiled;
}

export async function load(path: string, given: ImportSettings, memory?: Memory): Promise<Loaded> {
  const configFiles = given.configFile === undefined ? [] : [given.configFile];
  try {
    const settings = await withConfig(given);
    const { files, folders } = await dependenciesOf(path, settings);
    const compiled = await (memory ? recall(memory, path, settings, files) : compileImport(path, settings));
    return { ...compiled, files: [...files, ...configFiles], folders };
  } catch (error) {
    if (!(error instanceof UsageError)) throw error;
    const finding: Finding = { code: "invalid-config", severity: "error", file: path, message: error.message };
    return { findings: [finding], files: [path, ...configFiles], folders: [] };
  }
}

/** The module that stands for an IDL file. */
export const reexport = (specifier: string): string => `export * from ${JSON.stringify(specifier)};\n`;
