// A synchronous hook cannot await the compiler, so it blocks while a worker thread does.
import { MessageChannel, type MessagePort, receiveMessageOnPort, Worker } from "node:worker_threads";

export interface Line {
  readonly port: MessagePort;
  /** The worker sets its one element when it has started, and after each reply. */
  readonly signal: Int32Array;
}

export type Reply = { readonly source: string } | { readonly error: unknown };

/** In milliseconds. A blocked thread hears no `error` event, so a worker that fails to start is only silent. */
const startLimit = 60_000;

let line: Line | undefined;

function wait(signal: Int32Array, limit?: number): void {
  if (Atomics.wait(signal, 0, 0, limit) === "timed-out") throw new Error("webidlc could not start a worker thread.");
  Atomics.store(signal, 0, 0);
}

function start(): Line {
  const { port1, port2 } = new MessageChannel();
  const signal = new Int32Array(new SharedArrayBuffer(4));
  // The program's preloads may import IDL themselves. Its loaders stay, since Yarn's Plug'n'Play is one.
  const NODE_OPTIONS = process.env.NODE_OPTIONS?.replace(/--import[=\s]+(?:"[^"]*"|\S+)/g, "") ?? "";
  new Worker(new URL("./node-worker.js", import.meta.url), {
    execArgv: [],
    env: { ...process.env, NODE_OPTIONS },
    workerData: { port: port2, signal } satisfies Line,
    transferList: [port2],
  }).unref();
  wait(signal, startLimit);
  return { port: port1, signal };
}

export function sourceForSync(url: string): string {
  const { port, signal } = (line ??= start());
  port.postMessage(url);
  wait(signal);
  const reply: Reply = receiveMessageOnPort(port)!.message;
  if ("error" in reply) throw reply.error;
  return reply.source;
}
