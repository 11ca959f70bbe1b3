import type { Model } from "@webidlc/model";
import { applyRules } from "./analyse.js";
import { type Finding, isError } from "./diagnostics/diagnostic.js";
import type { CompileOptions } from "./options/types.js";
import { UsageError } from "./options/validate.js";
import type { Plan } from "./profile/index.js";

export type Files = Map<string, string | Uint8Array>;

/** What the command and the plugin know and the library does not. */
export interface Surroundings {
  readonly profileFile?: string;
  readonly configFile?: string;
  /** A folder for compiled Wasm. */
  readonly cacheFolder?: string;
  /** Whether the options serve other imported files too, which may define what this model lacks. */
  readonly isImport?: boolean;
  readonly onProgress?: (step: string) => void;
}

/** The Wasm back end is most of an install's weight, so the workspace packages have it as an optional peer. */
function explainMissingBackEnd(error: NodeJS.ErrnoException): never {
  if (!error.code?.endsWith("MODULE_NOT_FOUND") || !error.message.includes("webidlc/codegen-wasm")) throw error;
  throw new UsageError("Wasm, a profile, overrides and typedSequences need @webidlc/codegen-wasm. Install it.");
}

/** What the profile, the overrides and `typedSequences` mean for this model. */
export async function planFastPaths(
  model: Model,
  options: Omit<CompileOptions, "reference">,
  surroundings: Surroundings,
): Promise<Omit<Plan, "findings"> & { readonly findings: readonly Finding[] }> {
  const { backend, profile, overrides, typedSequences } = options;
  if (backend !== "wasm" && [profile, overrides, typedSequences].every((each) => each === undefined)) {
    return { findings: [] };
  }

  const { profileFile = "profile", configFile = "options", cacheFolder, isImport, onProgress } = surroundings;
  onProgress?.("Preparing fast paths");
  const planner = await import("./profile/index.js").catch(explainMissingBackEnd);
  const cache = cacheFolder === undefined ? undefined : planner.diskCache(cacheFolder);
  const plan = await planner.planFastPaths(model, { ...options, isImport, cache });
  const findings = plan.findings.map(({ span, ...rest }): Finding =>
    span ? { ...rest, span } : { ...rest, file: rest.code.endsWith("-profile") ? profileFile : configFile },
  );
  return { ...plan, findings: applyRules(findings, options.rules) };
}

/** A model to finished files; none when there is an error. The back ends load here, so that `check` goes without. */
export async function emit(
  model: Model,
  options: CompileOptions,
  surroundings: Surroundings = {},
): Promise<{ files: Files; findings: readonly Finding[] }> {
  const { findings, ...plan } = await planFastPaths(model, options, surroundings);
  if (findings.some(isError)) return { files: new Map(), findings };

  surroundings.onProgress?.("Generating bindings");
  const { generate } = await import("@webidlc/codegen-ts");
  const { emit: format, importExtension, numericSequences, hostTypes, eventHandlers, runtime } = options;
  const files = generate(model, {
    emit: format,
    importExtension,
    numericSequences,
    hostTypes,
    eventHandlers,
    runtime,
    ...plan,
  });
  return { files, findings };
}
