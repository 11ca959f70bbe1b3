import { createReadStream, readFileSync, statSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { essenceOf, essenceOfFile } from "./mime.js";
import { bodyOf, type OpenResource } from "./resource.js";

/** Taken early, so that a test which replaces `fetch` to play a server need not decode `data:` URLs. */
const hostFetch = globalThis.fetch;

export async function openData(url: string): Promise<OpenResource> {
  const response = await hostFetch(url);
  return { url, essence: essenceOf(response.headers.get("content-type")), body: bodyOf(response) };
}

/** Up to this size, reading a file at once takes less time than handing it to a thread. */
const smallFile = 2 ** 20;

export async function openFile(url: string): Promise<OpenResource> {
  const path = fileURLToPath(url);
  const stats = statSync(path);
  // Opening a pipe or a device could block for good.
  if (!stats.isFile()) throw new Error("it is not a file");
  const body = stats.size <= smallFile ? [readFileSync(path)] : createReadStream(path);
  return { url, essence: essenceOfFile(path), body };
}
