// The language's own conversions, written out: an error that the engine threw from `+value` would be of the wrong realm.
import { fault, type Place } from "../fault.js";
import { apply, isObject, type Value } from "../primordials.js";

const toPrimitiveSymbol = Symbol.toPrimitive;
const OwnBigInt = BigInt;

export function toPrimitive(value: Value, at: Place, hint: "number" | "string"): unknown {
  if (!isObject(value as unknown)) return value;
  const exotic = value[toPrimitiveSymbol];
  if (exotic === undefined || exotic === null) {
    for (let attempt = 0; attempt < 2; attempt++) {
      const method = (attempt === 0) === (hint === "string") ? value.toString : value.valueOf;
      const result = typeof method === "function" ? apply(method, value, []) : value;
      if (!isObject(result)) return result;
    }
  } else if (typeof exotic === "function") {
    const result = apply(exotic, value, [hint]);
    if (!isObject(result)) return result;
  }
  throw fault(at, "cannot be converted to a primitive value");
}

/** ToNumber, which is also the conversion to `unrestricted double`. */
export function toNumber(value: unknown, at: Place): number {
  if (typeof value === "number") return value;
  const primitive = toPrimitive(value, at, "number");
  if (typeof primitive === "symbol" || typeof primitive === "bigint") {
    throw fault(at, `is a ${typeof primitive}, which cannot be converted to a number`);
  }
  return +(primitive as string);
}

export function toBigInt(value: unknown, at: Place): bigint {
  const primitive = toPrimitive(value, at, "number");
  if (typeof primitive === "bigint") return primitive;
  if (typeof primitive !== "string" && typeof primitive !== "boolean")
    throw fault(at, "cannot be converted to a bigint");
  try {
    return OwnBigInt(primitive);
  } catch {
    throw fault(at, "cannot be converted to a bigint", "SyntaxError");
  }
}

export function toNumeric(value: unknown, at: Place): number | bigint {
  const primitive = toPrimitive(value, at, "number");
  return typeof primitive === "bigint" ? primitive : toNumber(primitive, at);
}

export function toSymbol(value: unknown, at: Place): symbol {
  if (typeof value !== "symbol") throw fault(at, "is not a symbol");
  return value;
}

export function requireObject(value: unknown, at: Place): Value {
  if (!isObject(value)) throw fault(at, "is not an object");
  return value;
}
