// The entry of the thread that node-thread.ts starts.
import { workerData } from "node:worker_threads";
import type { Line, Reply } from "./node-thread.js";

const { port, signal }: Line = workerData;

function wake(): void {
  Atomics.store(signal, 0, 1);
  Atomics.notify(signal, 0);
}

function reply(message: Reply): void {
  port.postMessage(message);
  wake();
}

port.on("message", async (url: string) => {
  try {
    const { sourceFor } = await import("./node-import.js");
    reply({ source: await sourceFor(url) });
  } catch (error) {
    reply({ error });
  }
});
// A config file can end the thread, and the program must not wait for it then.
process.on("exit", () => reply({ error: new Error("webidlc's worker thread ended before it had compiled the IDL.") }));
wake();
