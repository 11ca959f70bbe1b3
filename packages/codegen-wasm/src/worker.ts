// The entry of the thread that thread.ts starts.
/// <reference types="node" />
import { assemble } from "./assemble.js";
import type { Reply } from "./thread.js";

const port = process.getBuiltinModule("node:worker_threads").parentPort!;
const reply = (message: Reply): void => port.postMessage(message);

port.on("message", (source: string) =>
  assemble(source).then(
    (bytes) => reply({ bytes }),
    (error: unknown) => reply({ error }),
  ),
);
port.postMessage("started");
