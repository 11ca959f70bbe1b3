// The packed root package carries the others, so it must depend on all that they do.
import { manifestOf, workspacePackages } from "./workspace.js";

const carried = manifestOf(".").dependencies ?? {};
for (const { name, manifest } of workspacePackages(".")) {
  for (const [dependency, range] of Object.entries(manifest.dependencies ?? {})) {
    if (dependency.startsWith("@webidlc/") || carried[dependency] === range) continue;
    console.log(`package.json: the root package carries ${name}, so it must depend on "${dependency}": "${range}"`);
    process.exitCode = 1;
  }
}
