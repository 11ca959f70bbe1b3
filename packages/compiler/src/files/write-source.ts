import * as fs from "node:fs";
import { dirname, join } from "node:path";
import { encodeLike } from "@webidlc/parser";
import { fileError, type FileProblem } from "../diagnostics/diagnostic.js";
import type { SourceFile } from "./source-files.js";
import { causeOf, displayPath } from "./system.js";

/** Renames a finished copy over the file, so that a full disk or a killed run leaves it whole. */
function replace(path: string, bytes: Uint8Array, { mode, uid, gid }: fs.Stats): void {
  const staged = join(dirname(path), `.webidlc-staging-${crypto.randomUUID()}`);
  try {
    fs.writeFileSync(staged, bytes, { flag: "wx", mode, flush: true });
    const made = fs.statSync(staged);
    if (made.uid !== uid || made.gid !== gid) keepOwner(staged, uid, gid);
    fs.chmodSync(staged, mode);
    fs.renameSync(staged, path);
  } finally {
    fs.rmSync(staged, { force: true });
  }
}

function keepOwner(path: string, uid: number, gid: number): void {
  try {
    fs.chownSync(path, uid, gid);
  } catch {
    // Only a privileged user can give a file away. For anyone else it becomes theirs, as it does in most editors.
  }
}

/** Gives a file that was read a new text, in its own encoding, or leaves it as it is and says why. */
export function writeSource({ input, bytes, source }: SourceFile, text: string): FileProblem | undefined {
  const refusal = (why: string, help?: string): FileProblem =>
    fileError("unwritable-output", displayPath(input.path), `Cannot mend this file: ${why}.`, help);
  try {
    const stats = fs.statSync(input.realPath);
    if (!stats.isFile()) return refusal("it is a pipe or a device");
    // A rename asks only for the folder's permission.
    if ((stats.mode & 0o222) === 0) return refusal("it is read-only");
    fs.accessSync(input.realPath, fs.constants.W_OK);
    const encoded = encodeLike(source!.name, bytes!, text);
    if (!encoded) return refusal("its encoding cannot be written back exactly", "Save it as UTF-8.");
    if (!fs.readFileSync(input.realPath).equals(bytes!)) return refusal("it changed during the check", "Run again.");
    replace(input.realPath, encoded, stats);
    return undefined;
  } catch (error) {
    return refusal(causeOf(error));
  }
}
