import { createHash } from "node:crypto";
import { isRecord } from "../options/validate.js";

/** Relative paths to the digests that each may have: one, or the old and the new while a write is under way. */
export type Manifest = ReadonlyMap<string, readonly string[]>;

const format = "webidlc-manifest";
const version = 1;

/** Covers the path too, so that an entry pointed at another file does not claim it. */
export function digestOf(path: string, content: string | Uint8Array): string {
  return createHash("sha256").update(`${format}\0${path}\0`).update(content).digest("base64url").slice(0, 22);
}

/** Git may have checked our text out with other line ends, which is no edit. */
export function hasDigest(path: string, content: Buffer, digests: readonly string[] = []): boolean {
  if (digests.length === 0) return false;
  if (digests.includes(digestOf(path, content))) return true;
  return content.includes("\r\n") && digests.includes(digestOf(path, content.toString().replaceAll("\r\n", "\n")));
}

/** Whether a relative path stays inside its folder on every platform. */
export function isContained(path: string): boolean {
  return !/(^|[\\/])\.{0,2}([\\/]|$)|\0|^[a-z]:/i.test(path);
}

export function serializeManifest(manifest: Manifest): string {
  const files = Object.fromEntries([...manifest.keys()].sort().map((path) => [path, manifest.get(path)?.join(" ")]));
  return `${JSON.stringify({ format, version, files }, undefined, 1)}\n`;
}

export function parseManifest(text: string): Manifest | "damaged" | "newer" {
  let json: unknown;
  try {
    json = JSON.parse(text);
  } catch {
    return "damaged";
  }
  if (!isRecord(json) || json.format !== format) return "damaged";
  if (typeof json.version === "number" && json.version > version) return "newer";
  if (!isRecord(json.files)) return "damaged";
  const manifest = new Map<string, string[]>();
  for (const [path, digests] of Object.entries(json.files)) {
    if (typeof digests === "string" && isContained(path)) manifest.set(path, digests.split(" "));
  }
  return manifest;
}
