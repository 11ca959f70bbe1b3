// `wasmStatus` and `loadWasm`. Every build has them, so that a program need not know which back end it was given.
import { block, type Code } from "../code/code.js";
import type { Module } from "../code/module.js";

const statusType: Code = [
  "/** Whether the WebAssembly fast paths are in use, and why. The bindings behave the same either way. */",
  "export type WasmStatus =",
  {
    indented: [
      '| { readonly active: "wasm"; readonly reason: "ready" }',
      '| { readonly active: "ts"; readonly reason: "not-in-build" | "not-loaded" | "loading" }',
      '| { readonly active: "ts"; readonly reason: "no-webassembly" | "no-simd" | "forbidden" | "big-endian" }',
      '| { readonly active: "ts"; readonly reason: "failed"; readonly error: unknown };',
    ],
  },
];

const statusComment = "/** Which back end converts numeric sequences and chooses overloads at this moment. */";
const loadComment =
  "/** Loads the Wasm module from its own place, a URL or a compiled `WebAssembly.Module`. It never rejects. */";
const parameterTypes = ["string | object", "{ readonly timeout?: number }"];

export const wasmDeclarations: Code = [
  statusType,
  statusComment,
  "export declare function wasmStatus(): WasmStatus;",
  loadComment,
  `export declare function loadWasm(source?: ${parameterTypes[0]}, options?: ${parameterTypes[1]}): Promise<WasmStatus>;`,
];

export function writeWasmExports(entry: Module, link: string | undefined): void {
  if (entry.format === "ts") entry.add(statusType);
  const status = link === undefined ? entry.call("noWasm") : `${link}.status()`;
  entry.add([statusComment, block(`function wasmStatus()${entry.ts(": WasmStatus")} {`, `return ${status};`)]);

  const parameters = ["source", "options"].map(
    (name, i) => `${link === undefined ? "_" : ""}${name}${entry.ts(`?: ${parameterTypes[i]}`)}`,
  );
  const signature = `async function loadWasm(${parameters.join(", ")})${entry.ts(": Promise<WasmStatus>")} {`;
  entry.add([
    loadComment,
    block(signature, `return ${link === undefined ? status : `${link}.load(source, options)`};`),
  ]);
  entry.export("wasmStatus");
  entry.export("loadWasm");
}
