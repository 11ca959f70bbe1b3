import type { NumericType } from "@webidlc/model";

const typedArrays: Partial<Record<NumericType["name"], string>> = {
  byte: "Int8Array",
  octet: "Uint8Array",
  short: "Int16Array",
  "unsigned short": "Uint16Array",
  long: "Int32Array",
  "unsigned long": "Uint32Array",
  float: "Float32Array",
  double: "Float64Array",
};

/** The typed array that holds a typed sequence of such items. The 64-bit integers have none. */
export function typedArrayOf(element: NumericType): string | undefined {
  const isClampedOctet = element.kind === "integer" && element.name === "octet" && element.range === "clamp";
  return isClampedOctet ? "Uint8ClampedArray" : typedArrays[element.name];
}
