/** What the compiled overload trees know about an argument. `codegen-wasm` tests the same bits. */
export function tagOf(value: unknown): number {
  if (typeof value === "object") return value === null ? 2 : 64;
  if (typeof value === "number") return 8;
  if (typeof value === "string") return 32;
  if (typeof value === "function") return 128;
  if (typeof value === "boolean") return 4;
  if (typeof value === "bigint") return 16;
  return value === undefined ? 1 : 32;
}

/** The position of the branch that a value takes, or -1. */
export type WasmTree = (tag: number, brand: number, from: number) => number;
