import type { Problem } from "../problem.js";
import type { Source } from "../syntax.js";

declare const TextDecoder: new (label: string) => { decode(bytes: Uint8Array): string };

export function decode(name: string, bytes: Uint8Array): { source?: Source; problem?: Problem } {
  const label = bytes[0] === 0xff ? "utf-16le" : bytes[0] === 0xfe ? "utf-16be" : "utf-8";
  return { source: { name, text: new TextDecoder(label).decode(bytes) } };
}
