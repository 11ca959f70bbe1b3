// Keeps the AssemblyScript compiler, and what it does to the global object, on a thread of its own.
/// <reference types="node" />
import { assemble } from "./assemble.js";

export type Reply = { readonly bytes: Uint8Array } | { readonly error: unknown };
type Assembler = (source: string) => Promise<Uint8Array>;

let assembler: Promise<Assembler> | undefined;
/** The thread has one request at a time, so a reply needs no name. */
let queue: Promise<unknown> = Promise.resolve();

/** The thread stays for later modules, since loading the compiler is most of the work, but keeps no process alive. */
async function startThread(): Promise<Assembler> {
  const { Worker } = process.getBuiltinModule("node:worker_threads");
  const { once } = process.getBuiltinModule("node:events");
  // The caller's flags and preloads, in NODE_OPTIONS too, are not for this thread.
  const worker = new Worker(new URL("./worker.js", import.meta.url), { execArgv: [], env: {} });
  await once(worker, "message");
  worker.once("error", () => (assembler = undefined));
  return async (source) => {
    worker.ref();
    worker.postMessage(source);
    const [reply] = (await once(worker, "message").finally(() => worker.unref())) as [Reply];
    if ("error" in reply) throw reply.error;
    return reply.bytes;
  };
}

/** Where no thread can start, as in a browser, a bundle or under Node's permission model, this one does the work. */
export function assembleApart(source: string): Promise<Uint8Array> {
  const bytes = queue.then(async () => (await (assembler ??= startThread().catch(() => assemble)))(source));
  queue = bytes.catch(() => {});
  return bytes;
}
