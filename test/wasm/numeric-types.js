// The numeric types that have bulk conversions, each with the standard's algorithm written out as a reference.
const integers = [
  ["byte", Int8Array, 8, true],
  ["octet", Uint8Array, 8, false],
  ["short", Int16Array, 16, true],
  ["unsigned short", Uint16Array, 16, false],
  ["long", Int32Array, 32, true],
  ["unsigned long", Uint32Array, 32, false],
];

function refuse() {
  throw new TypeError("invalid item");
}

function integerTypes([name, Type, bits, signed]) {
  const lowest = signed ? -(2 ** (bits - 1)) : 0;
  const highest = lowest + 2 ** bits - 1;
  const wrap = (x) =>
    Number.isFinite(x) ? Number(BigInt[signed ? "asIntN" : "asUintN"](bits, BigInt(Math.trunc(x)))) : 0;
  const clamp = (x) => {
    if (Number.isNaN(x)) return 0;
    const bounded = Math.min(Math.max(x, lowest), highest);
    const floor = Math.floor(bounded);
    const up = bounded === floor + 0.5 ? floor % 2 !== 0 : bounded > floor + 0.5;
    return floor + Number(up);
  };
  const enforce = (x) => (Math.trunc(x) >= lowest && Math.trunc(x) <= highest ? Math.trunc(x) + 0 : refuse());
  return [
    { idl: name, Type, convert: wrap },
    { idl: `[Clamp] ${name}`, Type: name === "octet" ? Uint8ClampedArray : Type, convert: clamp },
    { idl: `[EnforceRange] ${name}`, Type, convert: enforce },
  ];
}

const finite = (x) => (Number.isFinite(x) ? x : refuse());

export const numericTypes = [
  ...integers.flatMap(integerTypes),
  { idl: "float", Type: Float32Array, convert: (x) => finite(Math.fround(x)) },
  { idl: "unrestricted float", Type: Float32Array, convert: Math.fround },
  { idl: "double", Type: Float64Array, convert: finite },
  { idl: "unrestricted double", Type: Float64Array, convert: (x) => x },
].map((type) => ({ ...type, method: type.idl.replace(/\W/g, "").replace(/^/, "take_") }));

const powers = [7, 8, 15, 16, 24, 31, 32, 51, 52, 53, 63, 64, 84, 127].map((exponent) => 2 ** exponent);

/** Numbers on both sides of every bound and tie. */
export const edges = [
  ...[0, 1, 2, ...powers].flatMap((x) => [-1.5, -1, -0.5, -0.25, 0, 0.5, 1, 1.5].map((step) => x + step)),
  0.49999999999999994,
  0.5000000000000001,
  0.9999999999999999,
  4294967295.9999995,
  3.4028234663852886e38,
  3.4028235677973362e38,
  3.4028235677973366e38,
  1e-46,
  Number.MIN_VALUE,
  Number.MAX_VALUE,
  Infinity,
  NaN,
].flatMap((x) => [x, -x]);
