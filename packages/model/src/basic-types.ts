import type { BufferName, IntegerName, Type } from "./types.js";

export const INTEGER_RANGES: Readonly<Record<IntegerName, readonly [bigint, bigint]>> = {
  byte: [-(2n ** 7n), 2n ** 7n - 1n],
  octet: [0n, 2n ** 8n - 1n],
  short: [-(2n ** 15n), 2n ** 15n - 1n],
  "unsigned short": [0n, 2n ** 16n - 1n],
  long: [-(2n ** 31n), 2n ** 31n - 1n],
  "unsigned long": [0n, 2n ** 32n - 1n],
  "long long": [-(2n ** 63n), 2n ** 63n - 1n],
  "unsigned long long": [0n, 2n ** 64n - 1n],
};

const BUFFER_NAMES: readonly BufferName[] = [
  "ArrayBuffer",
  "SharedArrayBuffer",
  "DataView",
  "Int8Array",
  "Int16Array",
  "Int32Array",
  "Uint8Array",
  "Uint16Array",
  "Uint32Array",
  "Uint8ClampedArray",
  "BigInt64Array",
  "BigUint64Array",
  "Float16Array",
  "Float32Array",
  "Float64Array",
];

export const KEYWORD_TYPES: ReadonlyMap<string, Type> = new Map<string, Type>([
  ...(["any", "undefined", "boolean", "bigint", "object", "symbol"] as const).map((kind) => [kind, { kind }] as const),
  ...(Object.keys(INTEGER_RANGES) as IntegerName[]).map(
    (name) => [name, { kind: "integer", name, range: "wrap" }] as const,
  ),
  ...(["float", "double"] as const).flatMap((name) => [
    [name, { kind: "float", name, unrestricted: false }] as const,
    [`unrestricted ${name}`, { kind: "float", name, unrestricted: true }] as const,
  ]),
  ...(["DOMString", "ByteString", "USVString"] as const).map((name) => [name, { kind: "string", name }] as const),
  ...BUFFER_NAMES.map((name) => [name, { kind: "buffer", name, allowShared: false, allowResizable: false }] as const),
]);

/** Stands for a type that could not be resolved. The rules keep quiet about it, and the model has `any` for it. */
export const UNKNOWN: Type = Object.freeze({ kind: "any" });

export function withoutNull(type: Type): Type {
  return type.kind === "nullable" ? type.inner : type;
}

/** The flattened member types of a union; of any other type, the type itself without its `?`. */
export function flatten(type: Type): readonly Type[] {
  const inner = withoutNull(type);
  return inner.kind === "union" ? inner.members : [inner];
}

export function partsOf(type: Type): readonly Type[] {
  if (type.kind === "union") return type.members;
  if (type.kind === "nullable") return [type.inner];
  if (type.kind === "record") return [type.key, type.value];
  return "element" in type ? [type.element] : [];
}
