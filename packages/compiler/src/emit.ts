import type { Model } from "@webidlc/model";
import { applyRules } from "./analyse.js";
import { type Finding, isError } from "./diagnostics/diagnostic.js";
import type { CompileOptions } from "./options/types.js";

export type Files = Map<string, string | Uint8Array>;

/** What the command and the plugin know and the library does not. */
export interface Surroundings {
  readonly profileFile?: string;
  readonly configFile?: string;
  /** A folder for compiled Wasm. */
  readonly cacheFolder?: string;
  readonly onProgress?: (step: string) => void;
}

export async function planFastPaths(model: Model, options: CompileOptions, surroundings: Surroundings) {
  const { backend, profile, overrides, wasm, numericSequences, only } = options;
  if (backend !== "wasm" && profile === undefined && overrides === undefined) return { findings: [] };

  const { profileFile = "profile", configFile = "options", cacheFolder, onProgress } = surroundings;
  onProgress?.("Compiling Wasm");
  const planner = await import("./profile/index.js");
  const cache = cacheFolder === undefined ? undefined : planner.diskCache(cacheFolder);
  const plan = await planner.planFastPaths(model, { backend, profile, overrides, wasm, numericSequences, only, cache });
  const findings = plan.findings.map(({ span, ...rest }): Finding =>
    span ? { ...rest, span } : { ...rest, file: rest.code.endsWith("-profile") ? profileFile : configFile },
  );
  return { fastPaths: plan.fastPaths, findings: applyRules(findings, options.rules) };
}

/** A model to finished files; none when there is an error. The back ends load here, so that `check` goes without. */
export async function emit(
  model: Model,
  options: CompileOptions,
  surroundings: Surroundings = {},
): Promise<{ files: Files; findings: readonly Finding[] }> {
  const { fastPaths, findings } = await planFastPaths(model, options, surroundings);
  if (findings.some(isError)) return { files: new Map(), findings };

  surroundings.onProgress?.("Generating bindings");
  const { generate } = await import("@webidlc/codegen-ts");
  const { emit: format, numericSequences, hostTypes, runtime } = options;
  return { files: generate(model, { emit: format, numericSequences, hostTypes, runtime, fastPaths }), findings };
}
