import { existsSync } from "node:fs";
import { join } from "node:path";
import { fileError, type FileProblem } from "../diagnostics/diagnostic.js";
import type { Files } from "../emit.js";
import { type OutputPolicy, planOutput } from "./plan-output.js";
import { displayPath } from "./system.js";
import { unwritable } from "./write-output.js";

/** An error for each file that writing the output would change or refuse. The manifest alone is no such change. */
export function checkOutput(root: string, files: Files, policy: OutputPolicy): FileProblem[] {
  const stale = (path: string, state: string): FileProblem =>
    fileError("stale-output", displayPath(join(root, path)), `This file ${state}.`, "Build again without --check.");
  try {
    const { write, remove, problems } = planOutput(root, files, policy);
    return [
      ...Array.from(write.keys(), (path) =>
        stale(path, existsSync(join(root, path)) ? "is out of date" : "is missing"),
      ),
      ...remove.map((path) => stale(path, "is no longer generated")),
      ...problems,
    ];
  } catch (error) {
    return [unwritable(root, error)];
  }
}
