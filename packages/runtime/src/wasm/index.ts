export { linkWasm, noWasm, type WasmLink } from "./link.js";
export { type WasmRoute, wasmRoute } from "./sequences.js";
export type { LoadWasmOptions, WasmSource, WasmStatus } from "./status.js";
export { tagOf, type WasmTree } from "./tags.js";
