// Runs webidl2js, or the drop-in, as a project's build script does.
import { mkdirSync } from "node:fs";
import { require } from "../paths.ts";
import { jsdomOptions } from "../idl/jsdom-hooks.ts";
import { readJob, report } from "./job.ts";

export interface GenerateJob {
  readonly generator: string;
  readonly sources: readonly (readonly [idl: string, implementations: string])[];
  readonly out: string;
  readonly suppressErrors?: boolean;
  readonly hooks?: "jsdom";
}

const { generator, sources, out, suppressErrors, hooks } = readJob<GenerateJob>();
const Transformer = require(generator);
const transformer = new Transformer({ implSuffix: "-impl", suppressErrors, ...(hooks && jsdomOptions) });
for (const [idl, implementations] of sources) transformer.addSource(idl, implementations);
mkdirSync(out, { recursive: true });
await transformer.generate(out);
report({});
