import type { ModuleFormat } from "./code/module.js";
import type { FastPathOptions } from "./fast-paths/index.js";

export interface GenerateOptions extends FastPathOptions {
  /** Defaults to `ts`. */
  readonly emit?: ModuleFormat;
  /** The specifier of a shared runtime package, such as `@webidlc/runtime`. Without it, the output has its own copy. */
  readonly runtime?: string;
}
