import { mkdir, writeFile } from "node:fs/promises";
import { dirname, join } from "node:path";
import type { Files } from "@webidlc/codegen-ts";

/** Writes a temporary build, which needs neither types nor care for what was there. */
export async function writeBuild(directory: string, files: Files): Promise<void> {
  for (const [name, content] of files) {
    if (name.endsWith(".d.ts")) continue;
    await mkdir(dirname(join(directory, name)), { recursive: true });
    await writeFile(join(directory, name), content);
  }
}
