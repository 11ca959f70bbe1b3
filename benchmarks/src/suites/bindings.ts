// Generates bindings for the suites, once a run.
import { cpSync, existsSync, mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { command, dropIn, peer, source } from "../paths.ts";
import { node, worker } from "../processes.ts";
import type { Context } from "../suite.ts";
import type { GenerateJob } from "../workers/generate.ts";
import type { Subject } from "../workers/subject.ts";

/** The generators that follow webidl2js's convention. */
export const generators = { webidl2js: peer("webidl2js"), "drop-in": dropIn };
export type Generator = keyof typeof generators;

export function transform(generator: Generator, job: Omit<GenerateJob, "generator">): void {
  worker<GenerateJob>("generate", { ...job, generator: generators[generator] });
}

export function build(input: string, folder: string, flags: readonly string[] = []): Subject {
  if (!existsSync(folder)) node([command, "build", input, "--out", folder, "--emit", "esm", "--quiet", ...flags]);
  return { kind: "webidlc", folder };
}

export function copyOfPeer(name: string, { scratch }: Context, generator: Generator): string {
  const folder = join(scratch, `${name}-${generator}`);
  cpSync(peer(name), folder, { recursive: true });
  return folder;
}

export function ourWorkload(name: string, { scratch }: Context, backend: "ts" | "wasm", sequences = "array"): Subject {
  const folder = join(scratch, `${name}-${backend}-${sequences}`);
  return build(source(`workloads/${name}.webidl`), folder, ["--backend", backend, "--numeric-sequences", sequences]);
}

export function transformedWorkload(
  name: string,
  interfaces: readonly string[],
  { scratch }: Context,
  generator: Generator,
): Subject {
  const folder = join(scratch, `${name}-${generator}`);
  if (existsSync(folder)) return { kind: "webidl2js", folder };
  mkdirSync(folder);
  for (const each of interfaces) {
    const text = `const { workload } = require(${JSON.stringify(source(`workloads/${name}.ts`))});
const adapted = workload.adapt?.((name) => require(\`./\${name}.js\`));
exports.implementation = adapted?.${each} ?? workload.implementations.${each};\n`;
    writeFileSync(join(folder, `${each}-impl.js`), text);
  }
  transform(generator, { sources: [[source(`workloads/${name}.webidl`), folder]], out: folder });
  return { kind: "webidl2js", folder };
}
