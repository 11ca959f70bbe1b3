import { analyse } from "./analyse.js";
import { type Diagnostic, isError, sortFindings, toDiagnostic } from "./diagnostics/diagnostic.js";
import { emit } from "./emit.js";
import type { CheckOptions, CompileOptions, Source } from "./options/types.js";
import { validateOptions, validateSources } from "./options/validate.js";

export interface CompileResult {
  /** Relative paths with forward slashes, to their content. Empty when a diagnostic is an error. */
  readonly files: Map<string, string | Uint8Array>;
  readonly diagnostics: Diagnostic[];
}

/** Every problem in the IDL. Throws only for wrong arguments, with a TypeError. */
export function check(sources: readonly Source[], options?: CheckOptions): Diagnostic[] {
  const inputs = validateSources("sources", sources);
  const { problems, sources: read } = analyse(inputs, validateOptions(options));
  return sortFindings(problems, read).map(toDiagnostic);
}

/** Checks the IDL and generates its bindings, in memory. Rejects only for wrong arguments, with a TypeError. */
export async function compile(sources: readonly Source[], options?: CompileOptions): Promise<CompileResult> {
  const inputs = validateSources("sources", sources);
  const validOptions = validateOptions(options);
  const { model, problems, sources: read } = analyse(inputs, validOptions);
  const { files, findings } =
    model && !problems.some(isError) ? await emit(model, validOptions) : { files: new Map(), findings: [] };
  return { files, diagnostics: sortFindings([...problems, ...findings], read).map(toDiagnostic) };
}
