export { check, compile, type CompileResult } from "./compile.js";
export type { Diagnostic, Place } from "./diagnostics/diagnostic.js";
export type { CheckOptions, CompileOptions, Config, Source } from "./options/types.js";
import type { Config } from "./options/types.js";

/** Gives a config file its types. */
export function defineConfig(config: Config): Config {
  return config;
}

/** Runs the command on its arguments, such as `["check", "api.webidl"]`, and gives its exit status. */
export async function run(argv: readonly string[]): Promise<number> {
  return (await import("./command/run.js")).run(argv, () => import("./index.js"));
}
