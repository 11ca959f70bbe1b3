// Converting a number to each numeric type, as expressions short enough to sit inside a loop.
import type { FloatType, IntegerType, NumericType } from "@webidlc/model";
import { integers } from "../code/integers.js";
import type { Module } from "../code/module.js";
import { typedArrayOf } from "../queries/typed-arrays.js";

export interface Arithmetic {
  /** Fit for an identifier. */
  readonly name: string;
  /** The typed array that holds such items. */
  readonly view: string;
  /** Whether a typed array's own conversion of an integer is the right one. */
  readonly takesIntegers: boolean;
  /** The condition on the number `x` without which the conversion throws. */
  readonly valid?: string;
  /** The item for a valid `x`, to be stored in a plain array or in a typed one. */
  item(typed: boolean): string;
  /** The whole conversion of `x`, whatever it is, at the place `at`. */
  convert(): string;
}

/** Adding 2^52 + 2^51 and taking it away again rounds half to even. */
const shifter = "6755399441055744";

/** The least magnitude that rounds to an infinite `float`. */
const floatOverflow = "3.4028235677973366e38";

export function nameOf(type: NumericType): string {
  const prefix =
    type.kind === "float"
      ? type.unrestricted
        ? "unrestricted "
        : ""
      : { wrap: "", clamp: "clamped ", enforce: "enforced " }[type.range];
  return (prefix + type.name).replace(/ (\w)/g, (_, letter: string) => letter.toUpperCase());
}

/** The 64-bit integers have none, and take the general loop. */
export function arithmeticOf(module: Module, type: NumericType): Arithmetic | undefined {
  return type.kind === "float" ? float(module, type) : integer(module, type);
}

function integer(module: Module, type: IntegerType): Arithmetic | undefined {
  const [lowest, highest, wrap] = integers[type.name];
  if (wrap === undefined) return undefined;
  const common = { name: nameOf(type), view: typedArrayOf(type)!, takesIntegers: type.range === "wrap" };
  const whole = (x: string) => (highest > 2147483647 ? `${x} >>> 0` : `${x} | 0`);
  const bounded = (name: string) => module.call(name, "x", "at", `${lowest}`, `${highest}`);
  switch (type.range) {
    case "wrap":
      return {
        ...common,
        item: (typed) => (typed ? "x" : wrap("x")),
        convert: () => wrap(module.call("toNumber", "x", "at")),
      };
    case "enforce":
      return {
        ...common,
        valid: `x > ${lowest - 1} && x < ${highest + 1}`,
        item: (typed) => (typed ? "x" : whole("x")),
        convert: () => bounded("toEnforced"),
      };
    case "clamp": {
      const below = lowest === 0 ? "0" : `x === x ? ${lowest} : 0`;
      const rounded = whole(`(x + ${shifter} - ${shifter})`);
      const item = `x > ${lowest} ? (x < ${highest} ? ${rounded} : ${highest}) : ${below}`;
      const convert = () => bounded("toClamped");
      if (type.name !== "octet") return { ...common, item: () => item, convert };
      return {
        ...common,
        takesIntegers: true,
        item: (typed) => (typed ? "x" : item),
        convert,
      };
    }
  }
}

function float(module: Module, type: FloatType): Arithmetic {
  const single = type.name === "float";
  const common = { name: nameOf(type), view: typedArrayOf(type)!, takesIntegers: true };
  const plain = () => (single ? `${module.constant("roundToFloat")}(x)` : "x");
  if (type.unrestricted) {
    return {
      ...common,
      // A typed array shows a NaN's bits, and the standard says which they are.
      item: (typed) => (typed ? "x === x ? x : NaN" : plain()),
      convert: () => module.call(single ? "toUnrestrictedFloat" : "toNumber", "x", "at"),
    };
  }
  return {
    ...common,
    valid: single ? `${module.constant("magnitude")}(x) < ${floatOverflow}` : "x - x === 0",
    item: (typed) => (typed ? "x" : plain()),
    convert: () => module.call(single ? "toFloat" : "toDouble", "x", "at"),
  };
}
