import { createHash, randomUUID } from "node:crypto";
import { mkdirSync, readFileSync, renameSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import type { WasmCache } from "@webidlc/codegen-wasm";

const checksumLength = 32;
const checksum = (key: string, bytes: Uint8Array) => createHash("sha256").update(key).update(bytes).digest();

/** Compiled modules as files, each behind a checksum. One that is damaged, or cannot be written, is only a miss. */
export function diskCache(directory: string): WasmCache {
  return {
    get(key) {
      try {
        const content = readFileSync(join(directory, key));
        const bytes = new Uint8Array(content.subarray(checksumLength));
        return checksum(key, bytes).equals(content.subarray(0, checksumLength)) ? bytes : undefined;
      } catch {
        return undefined;
      }
    },
    set(key, bytes) {
      try {
        mkdirSync(directory, { recursive: true });
        const draft = join(directory, `${key}.${randomUUID()}`);
        writeFileSync(draft, Buffer.concat([checksum(key, bytes), bytes]));
        renameSync(draft, join(directory, key));
      } catch {
        // The build has its module, and the next one compiles it again.
      }
    },
  };
}
