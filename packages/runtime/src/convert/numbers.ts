// ConvertToInt and the floating-point types. Integers of up to 32 bits wrap through the bitwise operators, inline.
import { fault, type Place } from "../fault.js";
import { toNumber } from "./primitives.js";

const fround = Math.fround;
const round = Math.round;
const trunc = Math.trunc;
const OwnBigInt = BigInt;
const OwnNumber = Number;
const asIntN = BigInt.asIntN;
const asUintN = BigInt.asUintN;
const largestSafeInteger = 9007199254740991;

export function toLongLong(value: unknown, at: Place): number {
  const x = trunc(toNumber(value, at));
  if (x >= -largestSafeInteger && x <= largestSafeInteger) return x + 0;
  return x - x === 0 ? OwnNumber(asIntN(64, OwnBigInt(x))) : 0;
}

export function toUnsignedLongLong(value: unknown, at: Place): number {
  const x = trunc(toNumber(value, at));
  if (x >= 0 && x <= largestSafeInteger) return x + 0;
  return x - x === 0 ? OwnNumber(asUintN(64, OwnBigInt(x))) : 0;
}

/** `[Clamp]`. Adding zero turns -0 into +0. */
export function toClamped(value: unknown, at: Place, lowest: number, highest: number): number {
  const x = toNumber(value, at);
  if (!(x > lowest)) return x <= lowest ? lowest : 0;
  if (x >= highest) return highest;
  const nearest = round(x);
  return (nearest - x === 0.5 && nearest % 2 !== 0 ? nearest - 1 : nearest) + 0;
}

/** `[EnforceRange]`. */
export function toEnforced(value: unknown, at: Place, lowest: number, highest: number): number {
  const x = trunc(toNumber(value, at));
  if (x >= lowest && x <= highest) return x + 0;
  throw outOfRange(x, at, lowest, highest);
}

function outOfRange(x: number, at: Place, lowest: number, highest: number): unknown {
  return fault(at, x - x === 0 ? `is outside the range ${lowest} to ${highest}` : "is not a finite number");
}

export function toDouble(value: unknown, at: Place): number {
  const x = toNumber(value, at);
  if (x - x !== 0) throw fault(at, "is not a finite number");
  return x;
}

export function toFloat(value: unknown, at: Place): number {
  const x = fround(toNumber(value, at));
  if (x - x !== 0) throw fault(at, "is not a finite single-precision number");
  return x;
}

export function toUnrestrictedFloat(value: unknown, at: Place): number {
  return fround(toNumber(value, at));
}
