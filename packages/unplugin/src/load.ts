import {
  compileImport,
  dependenciesOf,
  type Finding,
  type ImportSettings,
  UsageError,
  withConfig,
} from "@webidlc/compiler/internal";

export interface Loaded {
  /** The path of the bindings' entry module; absent when a finding is an error. */
  readonly entry?: string;
  readonly findings: readonly Finding[];
  /** What to watch, also after an error. */
  readonly files: readonly string[];
  readonly folders: readonly string[];
}

export async function load(path: string, given: ImportSettings): Promise<Loaded> {
  const configFiles = given.configFile === undefined ? [] : [given.configFile];
  try {
    const settings = await withConfig(given);
    const { files, folders } = await dependenciesOf(path, settings);
    return { ...(await compileImport(path, settings)), files: [...files, ...configFiles], folders };
  } catch (error) {
    if (!(error instanceof UsageError)) throw error;
    const finding: Finding = { code: "invalid-config", severity: "error", file: path, message: error.message };
    return { findings: [finding], files: [path, ...configFiles], folders: [] };
  }
}

/** The module that stands for an IDL file. */
export const reexport = (specifier: string): string => `export * from ${JSON.stringify(specifier)};\n`;
