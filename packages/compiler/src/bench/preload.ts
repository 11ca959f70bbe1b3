// Runs before a workload, in each of its threads and processes.
import { readFileSync, writeFileSync } from "node:fs";
import Module from "node:module";
import { dirname, isAbsolute, resolve } from "node:path";
import { isMainThread } from "node:worker_threads";
import { initialize, isBindings, type Redirection, resolveSync } from "./redirect.js";

// Not from the environment, which a program may replace for a worker or a child.
const redirection: Redirection = JSON.parse(
  readFileSync(new URL(import.meta.url).searchParams.get("redirection")!, "utf8"),
);
initialize(redirection);

const { registerHooks } = Module as { registerHooks?(hooks: { resolve: typeof resolveSync }): void };
// Node 26 deprecates `register`.
if (registerHooks && Number.parseInt(process.versions.node) >= 26) registerHooks({ resolve: resolveSync });
else Module.register("./redirect.js", import.meta.url, { data: redirection });

// On Node 20, no hook reaches `require`.
type Parent = { readonly filename?: string | null } | undefined;
const loader = Module as unknown as { _resolveFilename(request: string, parent: Parent, ...rest: unknown[]): string };
const resolveFilename = loader._resolveFilename;
loader._resolveFilename = function (request, parent, ...rest) {
  const asked = /^\.\.?[/\\]/.test(request) && parent?.filename ? resolve(dirname(parent.filename), request) : request;
  if (isAbsolute(asked) && [asked, `${asked}.js`, resolve(asked, "index.js")].some(isBindings))
    return redirection.entry;
  const path = resolveFilename.call(this, request, parent, ...rest);
  return isAbsolute(path) && isBindings(path) ? redirection.entry : path;
};

// A module that cannot be loaded is for `bench` to explain. Node would print a stack of its own loader.
const loadingCodes = ["ERR_MODULE_NOT_FOUND", "MODULE_NOT_FOUND", "ERR_UNKNOWN_FILE_EXTENSION"];
process.on("uncaughtExceptionMonitor", (error: NodeJS.ErrnoException | undefined) => {
  if (!isMainThread || !loadingCodes.includes(error?.code ?? "") || process.listenerCount("uncaughtException") > 0)
    return;
  writeFileSync(redirection.complaint, error!.message.split("\n")[0]);
  process.exit(1);
});
