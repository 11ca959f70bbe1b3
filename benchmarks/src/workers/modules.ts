// Loads, links and evaluates one graph, once: Node's own loader cannot forget a module.
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { createContext } from "node:vm";
import { createModuleLoader } from "@webidlc/modules";
import { check, readJob, report } from "./job.ts";

export interface ModulesJob {
  readonly loader: "node" | "webidlc";
  readonly folder: string;
  readonly size: number;
}

const { loader, folder, size } = readJob<ModulesJob>();
const entry = pathToFileURL(join(folder, "0.mjs")).href;
const global = loader === "node" ? globalThis : createContext();

const start = performance.now();
await (loader === "node" ? import(entry) : createModuleLoader(global, { baseURL: entry }).import(entry));
const time = (performance.now() - start) * 1e6;

check("modules evaluated", Reflect.get(global, "evaluated"), size);
report({ time });
