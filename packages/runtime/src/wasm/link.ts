import { uncurry } from "../primordials.js";
import { type Exports, host, type WebAssemblyApi } from "./host.js";
import { loadModule } from "./loader.js";
import { type LoadWasmOptions, obstacleIn, type WasmSource, type WasmStatus } from "./status.js";

/** A build's connection to its module. */
export interface WasmLink {
  /** The module's exports, or `undefined` while the TypeScript paths must do. The first call starts the module. */
  exports(): Exports | undefined;
  /** The buffer of the module's memory, which never grows. Only for a module that has started. */
  memory(): ArrayBuffer;
  status(): WasmStatus;
  /** Never rejects: a failure leaves the bindings working, and is in the status. */
  load(source?: WasmSource, options?: LoadWasmOptions): Promise<WasmStatus>;
}

interface ModuleDescription {
  readonly stamp: string;
  readonly integrity: string;
  /** The bytes of an inline module, without padding. */
  readonly base64?: string;
  /** Where an external module is. */
  readonly url?: () => { readonly href: string };
}

export function linkWasm({ stamp, integrity, base64, url }: ModuleDescription): WasmLink {
  const api = host.WebAssembly && capture(host.WebAssembly);
  const bufferOf = uncurry(host.WebAssembly?.Memory, "buffer");
  const ByteArray = Uint8Array;
  const littleEndian = new ByteArray(new Uint16Array([1]).buffer)[0] === 1;
  const usable = littleEndian ? api : undefined;

  let exports: Exports | undefined;
  let status: WasmStatus = { active: "ts", reason: usable ? "not-loaded" : api ? "big-endian" : "no-webassembly" };
  let started = false;
  let downloads = 0;

  function instantiate(module: object): void {
    const made = new usable!.Instance(module).exports;
    if (made[stamp] === undefined) throw new Error("The WebAssembly module is from another build than these bindings");
    exports ??= made;
    status = { active: "wasm", reason: "ready" };
  }

  function fail(error: unknown): void {
    if (exports) return;
    const obstacle = obstacleIn(usable!, ByteArray);
    status = obstacle ? { active: "ts", reason: obstacle } : { active: "ts", reason: "failed", error };
  }

  function start(): void {
    started = true;
    if (!usable) return;
    if (base64 === undefined) return void load();
    try {
      instantiate(new usable.Module(decode(base64, ByteArray)));
    } catch (error) {
      fail(error);
    }
  }

  async function load(source?: WasmSource, options?: LoadWasmOptions): Promise<WasmStatus> {
    started = true;
    if (!usable || exports) return status;
    downloads++;
    try {
      if (typeof source === "object" && !("href" in source)) instantiate(source);
      else {
        // The call that first needs the module must not run the host's fetch, which script may have replaced.
        await undefined;
        if (source === undefined && base64 !== undefined) instantiate(await usable.compile(decode(base64, ByteArray)));
        else if (obstacleIn(usable, ByteArray)) fail(undefined);
        else instantiate(await loadModule(usable, `${source ?? url!().href}`, integrity, options?.timeout ?? 30_000));
      }
    } catch (error) {
      fail(error);
    }
    downloads--;
    return status;
  }

  return {
    exports() {
      if (!started) start();
      return exports;
    },
    memory: () => bufferOf(exports!["memory"]),
    status() {
      if (!started && base64 !== undefined) start();
      return { ...(downloads > 0 && !exports ? { active: "ts", reason: "loading" } : status) };
    },
    load: async (source, options) => ({ ...(await load(source, options)) }),
  };
}

/** The status of a build without a module. */
export function noWasm(): WasmStatus {
  return { active: "ts", reason: "not-in-build" };
}

function capture({ Module, Instance, compile, validate }: WebAssemblyApi): WebAssemblyApi {
  return { Module, Instance, compile, validate };
}

/** It calls no method, since it may run long after script has had the chance to replace them. */
function decode(base64: string, ByteArray: Uint8ArrayConstructor): Uint8Array {
  const alphabet = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";
  const digits = { __proto__: null } as unknown as Record<string, number>;
  for (let i = 0; i < 64; i++) digits[alphabet[i]!] = i;
  const bytes = new ByteArray((base64.length * 3) >> 2);
  for (let i = 0, count = 0, bits = 0; i < base64.length; i++) {
    bits = (bits << 6) | digits[base64[i]!]!;
    if (i & 3) bytes[count++] = bits >> (6 - 2 * (i & 3));
  }
  return bytes;
}
