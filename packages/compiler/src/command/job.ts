import type { Flags } from "../options/types.js";
import type { Outcome, Reporter } from "./reporter.js";

/** A command's settings, merged and complete, with absolute paths. */
export interface Job {
  /** `out` is there for every command that takes it. */
  readonly flags: Flags & { readonly inputs: readonly string[]; readonly out: string };
  readonly configFile?: string;
}

export type Command = (job: Job, reporter: Reporter) => Promise<Outcome>;
