import type { WebAssemblyApi } from "./host.js";

/** Why a host can never compile the module. */
export type Obstacle = "no-webassembly" | "no-simd" | "forbidden" | "big-endian";

/** Whether the bindings' WebAssembly fast paths are in use. They behave the same either way. */
export type WasmStatus =
  | { readonly active: "wasm"; readonly reason: "ready" }
  | { readonly active: "ts"; readonly reason: "not-in-build" | "not-loaded" | "loading" | Obstacle }
  | { readonly active: "ts"; readonly reason: "failed"; readonly error: unknown };

/** A URL, or a compiled `WebAssembly.Module`. */
export type WasmSource = string | object;

export interface LoadWasmOptions {
  /** How long a download may take, in milliseconds. Defaults to 30,000. */
  readonly timeout?: number;
}

/** Tells a host that cannot compile any such module from a failure of this one. */
export function obstacleIn(api: WebAssemblyApi, ByteArray: Uint8ArrayConstructor): Obstacle | undefined {
  // A module that only declares the type of a function that returns a v128.
  const probe = new ByteArray([0, 97, 115, 109, 1, 0, 0, 0, 1, 5, 1, 96, 0, 1, 123]);
  try {
    if (!api.validate(probe)) return "no-simd";
    void new api.Module(probe);
    return undefined;
  } catch {
    return "forbidden";
  }
}
