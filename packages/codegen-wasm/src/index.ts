import type { Branch, NumericType } from "@webidlc/model";
import { compilerFlags, compilerVersion } from "./assemble.js";
import { sha256 } from "./hash.js";
import { kernelName, kernelSource } from "./kernels.js";
import { memorySource } from "./memory.js";
import { assembleApart } from "./thread.js";
import { treeBody, treeSource } from "./trees.js";
import { widenSource } from "./widen.js";

export { kernelName };

type Tree = readonly Branch<unknown>[];

/** What a build wants in Wasm. Order and repeats make no difference. */
export interface WasmRequest {
  /** Element types of sequences; each has a `kernelName`. */
  readonly numericTypes: readonly NumericType[];
  /** The branches of choices among overloads. */
  readonly trees: readonly Tree[];
}

/** Keeps compiled modules from one process to the next. A key is a hash in hexadecimal. */
export interface WasmCache {
  get(key: string): Uint8Array | undefined;
  set(key: string, bytes: Uint8Array): void;
}

export interface WasmModule {
  readonly bytes: Uint8Array;
  /** The hash of the bytes, in the form of Subresource Integrity. */
  readonly integrity: string;
  /** An export that only modules with this content have. It identifies a module whose bytes are out of reach. */
  readonly stamp: string;
  /** The export for each requested tree. */
  readonly treeNames: ReadonlyMap<Tree, string>;
}

/** By cache key. A watching build can meet any number of modules, so only the latest are kept. */
const recent = new Map<string, Promise<Uint8Array>>();
const recentLimit = 32;

export async function generateWasm(request: WasmRequest, cache?: WasmCache): Promise<WasmModule> {
  const kernels = [...new Set(request.numericTypes.map(kernelSource))].sort();
  const bodyOf = new Map(request.trees.map((tree) => [tree, treeBody(tree)]));
  const nameOf = new Map([...new Set(bodyOf.values())].sort().map((body, index) => [body, `choose${index}`]));
  const code = [
    ...(kernels.length > 0 ? [memorySource, widenSource, ...kernels] : []),
    ...Array.from(nameOf, ([body, name]) => treeSource(name, body)),
  ].join("\n");

  const stamp = `build_${(await sha256(code, "hex")).slice(0, 16)}`;
  const bytes = await assembleOnce(`export const ${stamp}: i32 = 1;\n${code}\n`, cache);
  return {
    bytes: bytes.slice(),
    integrity: `sha256-${await sha256(bytes, "base64")}`,
    stamp,
    treeNames: new Map(Array.from(bodyOf, ([tree, body]) => [tree, nameOf.get(body)!])),
  };
}

async function assembleOnce(source: string, cache: WasmCache | undefined): Promise<Uint8Array> {
  const key = await sha256(JSON.stringify([compilerVersion, compilerFlags, source]), "hex");
  const stored = cache?.get(key);
  if (stored) return stored;

  const pending = recent.get(key) ?? assembleApart(source);
  recent.delete(key);
  if (recent.size === recentLimit) recent.delete(recent.keys().next().value!);
  recent.set(key, pending);
  const bytes = await pending.catch((error: unknown) => {
    recent.delete(key);
    throw error;
  });
  cache?.set(key, bytes);
  return bytes;
}
