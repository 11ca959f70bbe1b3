import type { FastPaths } from "./fast-paths/description.js";

export type ModuleFormat = "ts" | "esm" | "cjs";

export interface GenerateOptions {
  /** Defaults to `ts`. */
  readonly emit?: ModuleFormat;
  /** Defaults to `array`. */
  readonly numericSequences?: "array" | "typed";
  /** The specifier of a shared runtime package, such as `@webidlc/runtime`. Without it, the output has its own copy. */
  readonly runtime?: string;
  /** Where the other back end takes over. Without it, everything is TypeScript. */
  readonly fastPaths?: FastPaths;
}

/** Relative paths with forward slashes, to their content. */
export type Files = Map<string, string | Uint8Array>;
