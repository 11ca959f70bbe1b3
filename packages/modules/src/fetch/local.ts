import { createReadStream } from "node:fs";
import { stat } from "node:fs/promises";
import { fileURLToPath } from "node:url";
import { essenceOf, essenceOfFile } from "./mime.js";
import { bodyOf, type OpenResource } from "./resource.js";

/** Taken early, so that a test which replaces `fetch` to play a server need not decode `data:` URLs. */
const hostFetch = globalThis.fetch;

export async function openData(url: string): Promise<OpenResource> {
  const response = await hostFetch(url);
  return { url, essence: essenceOf(response.headers.get("content-type")), body: bodyOf(response) };
}

export async function openFile(url: string): Promise<OpenResource> {
  const path = fileURLToPath(url);
  // Opening a pipe or a device could block a thread for good.
  if (!(await stat(path)).isFile()) throw new Error("it is not a file");
  return { url, essence: essenceOfFile(path), body: createReadStream(path) };
}
