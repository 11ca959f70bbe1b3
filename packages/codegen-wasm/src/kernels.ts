import type { FloatType, IntegerType, NumericType } from "@webidlc/model";

const integers: Partial<Record<IntegerType["name"], { readonly bits: 8 | 16 | 32; readonly signed: boolean }>> = {
  byte: { bits: 8, signed: true },
  octet: { bits: 8, signed: false },
  short: { bits: 16, signed: true },
  "unsigned short": { bits: 16, signed: false },
  long: { bits: 32, signed: true },
  "unsigned long": { bits: 32, signed: false },
};

/** The export that converts a chunk to this type. The 64-bit integers have none. */
export function kernelName(type: NumericType): string | undefined {
  if (type.kind === "float") return `${type.unrestricted ? "unrestricted" : "finite"}_${type.name}`;
  return integers[type.name] && `${type.range}_${type.name.replace(" ", "_")}`;
}

/** How a kernel turns one group of doubles into one vector of results. */
interface Steps {
  readonly groupLength: number;
  /** Vectors, by name. */
  readonly constants: Readonly<Record<string, string>>;
  /** They leave the results in `result`, and clear bits of `valid` where the standard throws. */
  readonly statements: readonly string[];
}

/** A kernel converts `count` doubles in place, and says whether all of them were valid. */
export function kernelSource(type: NumericType): string {
  const { groupLength, constants, statements } = type.kind === "float" ? floatSteps(type) : integerSteps(type);
  // V8 builds a vector constant anew at each use, inside the loop. Mixing in the padding, which it cannot know to be
  // zero, keeps each in a register.
  const declarations = Object.entries(constants).map(
    ([name, vector]) => `const ${name} = v128.or(${vector}, padding);`,
  );
  return `
export function ${kernelName(type)}(count: usize): bool {
  pad(count);
  const end = numbers + (count << 3);
  const padding = v128.load(end);
  ${declarations.join("\n  ")}
  let valid = i32x4.splat(-1);
  for (let from = numbers, to = numbers; from < end; from += ${groupLength * 8}, to += 16) {
    ${statements.join("\n    ")}
    v128.store(to, result);
  }
  return i32x4.all_true(valid);
}`;
}

function floatSteps({ name, unrestricted }: FloatType): Steps {
  const lanes = name === "float" ? "f32x4" : "f64x2";
  const demoted = (offset: number) => `f32x4.demote_f64x2_zero(v128.load(from, ${offset}))`;
  const load = `const x = ${name === "float" ? `i64x2.shuffle(${demoted(0)}, ${demoted(16)}, 0, 2)` : "v128.load(from)"};`;
  const groupLength = name === "float" ? 4 : 2;
  if (unrestricted) {
    // A typed array shows a NaN's bits, and the standard says which they are.
    const nan = name === "float" ? "i32x4.splat(0x7fc00000)" : "i64x2.splat(0x7ff8000000000000)";
    return {
      groupLength,
      constants: { nan },
      statements: [load, `const result = v128.bitselect(x, nan, ${lanes}.eq(x, x));`],
    };
  }
  return {
    groupLength,
    constants: { zero: `${lanes}.splat(0)` },
    statements: [load, `valid = v128.and(valid, ${lanes}.eq(${lanes}.sub(x, x), zero));`, "const result = x;"],
  };
}

function integerSteps({ name, range }: IntegerType): Steps {
  const { bits, signed } = integers[name]!;
  const min = signed ? -(2 ** (bits - 1)) : 0;
  const max = min + 2 ** bits - 1;
  const groupLength = 128 / bits;

  // Adding 2^52 + 2^51 rounds half to even and leaves the integer, in two's complement, in a double's low 32 bits.
  const constants: Record<string, string> = { shifter: "f64x2.splat(6755399441055744)" };
  if (range === "wrap") {
    constants.modulus = "f64x2.splat(4294967296)";
    constants.inverse = "f64x2.splat(1.0 / 4294967296)";
    if (bits < 32) constants.mask = `i32x4.splat(${2 ** bits - 1})`;
  } else {
    constants.min = `f64x2.splat(${min})`;
    constants.max = `f64x2.splat(${max})`;
  }

  const statements: string[] = [];
  const quads: string[] = [];
  for (let pair = 0; pair < groupLength / 2; pair += 2) {
    const [low, high] = [`x${pair}`, `x${pair + 1}`];
    statements.push(`let ${low} = v128.load(from, ${pair * 16}), ${high} = v128.load(from, ${pair * 16 + 16});`);
    statements.push(...fitToRange(low, range, signed), ...fitToRange(high, range, signed));
    const quad = `i32x4.shuffle(f64x2.add(${low}, shifter), f64x2.add(${high}, shifter), 0, 2, 4, 6)`;
    statements.push(`const quad${quads.length} = ${range === "wrap" && bits < 32 ? `v128.and(${quad}, mask)` : quad};`);
    quads.push(`quad${quads.length}`);
  }

  // Narrowing saturates, which changes nothing: every lane is in range by now.
  const sign = signed && range !== "wrap" ? "s" : "u";
  const halves = (at: number) => `i16x8.narrow_i32x4_${sign}(${quads[at]}, ${quads[at + 1]})`;
  const result =
    bits === 32 ? quads[0] : bits === 16 ? halves(0) : `i8x16.narrow_i16x8_${sign}(${halves(0)}, ${halves(2)})`;
  return { groupLength, constants, statements: [...statements, `const result = ${result};`] };
}

/** The steps of ConvertToInt that come before rounding, for the two doubles in `x`. */
function fitToRange(x: string, range: IntegerType["range"], signed: boolean): string[] {
  const zeroNaN = `${x} = v128.and(${x}, f64x2.eq(${x}, ${x}));`;
  switch (range) {
    case "clamp":
      // pmax gives its first operand for a NaN, which is the zero that an unsigned type needs.
      return [...(signed ? [zeroNaN] : []), `${x} = f64x2.pmin(max, f64x2.pmax(min, ${x}));`];
    case "enforce":
      return [
        `${x} = f64x2.trunc(${x});`,
        `valid = v128.and(valid, v128.and(f64x2.ge(${x}, min), f64x2.le(${x}, max)));`,
      ];
    case "wrap":
      // Scaling by a power of two is exact. An infinity becomes NaN here, and so zero.
      return [
        `${x} = f64x2.trunc(${x});`,
        `${x} = f64x2.sub(${x}, f64x2.mul(f64x2.trunc(f64x2.mul(${x}, inverse)), modulus));`,
        zeroNaN,
      ];
  }
}
