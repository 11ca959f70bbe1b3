// For the other webidlc packages of the same version. None of this is public.
import { fillFromConfig } from "./imports/compile-import.js";
import type { ImportSettings } from "./imports/options.js";

export { type Finding, isError, toDiagnostic } from "./diagnostics/diagnostic.js";
export { formatFinding, plain } from "./diagnostics/text.js";
export { idlName } from "./files/find-inputs.js";
export { type CompiledImport, compileImport, dependenciesOf } from "./imports/compile-import.js";
export { isWithin, normalizeId } from "./imports/ids.js";
export { type ImportOptions, type ImportSettings, validateImportOptions } from "./imports/options.js";
export { findConfig } from "./files/read-config.js";
export { UsageError } from "./options/validate.js";
export { planFastPaths } from "./emit.js";

export const withConfig = (settings: ImportSettings) => fillFromConfig(settings, () => import("./index.js"));
