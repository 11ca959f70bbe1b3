import type { IntegerName } from "@webidlc/model";

type Description = readonly [lowest: number, highest: number, wrap?: (number: string) => string];

const largestSafe = Number.MAX_SAFE_INTEGER;

/** Each integer type's bounds, and the operators that wrap a number into it. The 64-bit types have no such operators. */
export const integers: Record<IntegerName, Description> = {
  byte: [-128, 127, (x) => `(${x} << 24) >> 24`],
  octet: [0, 255, (x) => `${x} & 255`],
  short: [-32768, 32767, (x) => `(${x} << 16) >> 16`],
  "unsigned short": [0, 65535, (x) => `${x} & 65535`],
  long: [-2147483648, 2147483647, (x) => `${x} | 0`],
  "unsigned long": [0, 4294967295, (x) => `${x} >>> 0`],
  "long long": [-largestSafe, largestSafe],
  "unsigned long long": [0, largestSafe],
};
