import Module from "node:module";
import { isIdlUrl } from "./node-hooks.js";
import { sourceForSync } from "./node-thread.js";

type LoadSync = (url: string, context: object, nextLoad: (url: string, context: object) => object) => object;

const { registerHooks } = Module as { registerHooks?(hooks: { load: LoadSync }): void };

const load: LoadSync = (url, context, nextLoad) =>
  isIdlUrl(url) ? { format: "module", source: sourceForSync(url), shortCircuit: true } : nextLoad(url, context);

// Node 26 deprecates `register`. Until then it is the one that leaves `require` and other tools' hooks as they are.
if (registerHooks && Number.parseInt(process.versions.node) >= 26) registerHooks({ load });
else Module.register("./node-hooks.js", import.meta.url);
