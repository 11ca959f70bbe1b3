import { mkdirSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import type { FileProblem } from "../diagnostics/diagnostic.js";
import { isRecord } from "../options/validate.js";
import { digestOf } from "./manifest.js";
import { inspectorOf } from "./output-folder.js";
import { refusal } from "./plan-output.js";
import { decodeText } from "./read-text.js";
import { unwritable } from "./write-output.js";

/** Of the data, so that a formatter's changes are no edit. */
const digestOfProfile = (profile: object): string => digestOf("profile", JSON.stringify(profile));

function stateOf(content: Buffer): "ours" | "edited" | "foreign" {
  try {
    const json: unknown = JSON.parse(decodeText(content));
    if (!isRecord(json) || typeof json.digest !== "string") return "foreign";
    const { digest, ...profile } = json;
    return digest === digestOfProfile(profile) ? "ours" : "edited";
  } catch {
    return "foreign";
  }
}

/** Why a profile may not be written at the path. It stands alone, so it carries its own digest, not a manifest. */
export function obstacleToProfile(path: string): FileProblem | undefined {
  try {
    const occupant = inspectorOf(dirname(path))(basename(path));
    const state = occupant.kind === "file" ? stateOf(occupant.content) : "foreign";
    if (occupant.kind === "none" || state === "ours") return undefined;
    return refusal(dirname(path), basename(path), occupant, state === "edited");
  } catch (error) {
    return unwritable(path, error);
  }
}

export function writeProfile(path: string, text: string): FileProblem | undefined {
  const obstacle = obstacleToProfile(path);
  if (obstacle) return obstacle;
  const staged = join(dirname(path), `.webidlc-staging-${crypto.randomUUID()}`);
  try {
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(staged, text.replace(/\s*\}\s*$/, `,\n  "digest": "${digestOfProfile(JSON.parse(text))}"\n}\n`));
    renameSync(staged, path);
    return undefined;
  } catch (error) {
    rmSync(staged, { force: true });
    return unwritable(path, error);
  }
}
