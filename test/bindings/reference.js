// The standard's conversions, stated plainly and with exact arithmetic, for the property tests to compare against.

export const integerTypes = {
  byte: [8, true],
  octet: [8, false],
  short: [16, true],
  "unsigned short": [16, false],
  long: [32, true],
  "unsigned long": [32, false],
  "long long": [64, true],
  "unsigned long long": [64, false],
};

function refuse() {
  throw new TypeError("The standard throws here");
}

/** A finite number as a numerator over a power of two. */
function fraction(x) {
  let denominator = 1n;
  for (; !Number.isInteger(x); x *= 2) denominator *= 2n;
  return [BigInt(x), denominator];
}

function roundHalfToEven(numerator, denominator) {
  if (numerator < 0n) return -roundHalfToEven(-numerator, denominator);
  const floor = numerator / denominator;
  const twiceRest = 2n * (numerator % denominator);
  return twiceRest > denominator || (twiceRest === denominator && floor % 2n === 1n) ? floor + 1n : floor;
}

export function convertToInt(value, bitLength, signed, annotation) {
  const size = 2n ** BigInt(bitLength);
  const upper = bitLength === 64 ? 2n ** 53n - 1n : signed ? size / 2n - 1n : size - 1n;
  const lower = !signed ? 0n : bitLength === 64 ? -upper : -size / 2n;
  const x = +value;
  if (annotation === "Clamp" && !Number.isNaN(x)) {
    return Number(x <= lower ? lower : x >= upper ? upper : roundHalfToEven(...fraction(x)));
  }
  if (!Number.isFinite(x)) return annotation === "EnforceRange" ? refuse() : 0;
  const [numerator, denominator] = fraction(x);
  const integerPart = numerator / denominator;
  if (annotation === "EnforceRange") return integerPart < lower || integerPart > upper ? refuse() : Number(integerPart);
  const wrapped = ((integerPart % size) + size) % size;
  return Number(signed && wrapped >= size / 2n ? wrapped - size : wrapped);
}

function nearestSingle(x) {
  if (x === 0 || !Number.isFinite(x)) return x;
  // The distance between neighbouring floats at this magnitude.
  let step = 2 ** -149;
  while (Math.abs(x) >= step * 2 ** 24) step *= 2;
  const magnitude = Number(roundHalfToEven(...fraction(Math.abs(x) / step))) * step;
  return Math.sign(x) * (magnitude >= 2 ** 128 ? Infinity : magnitude);
}

export function convertToFloat(value, type) {
  const y = type.endsWith("float") ? nearestSingle(+value) : +value;
  return Number.isFinite(y) || type.startsWith("unrestricted") ? y : refuse();
}

export function convertToString(value, type) {
  const characters = [...`${value}`];
  if (type === "ByteString" && characters.some((character) => character.codePointAt(0) > 255)) refuse();
  const isLone = (character) => character.codePointAt(0) >= 0xd800 && character.codePointAt(0) <= 0xdfff;
  return characters.map((character) => (type === "USVString" && isLone(character) ? "\ufffd" : character)).join("");
}

/** The union algorithm over the member types that its property test uses. `platform` gives an Item's implementation. */
export function convertToUnion(value, members, platform) {
  const has = (type) => members.includes(type);
  const long = (item) => convertToInt(item, 32, true);
  const dictionary = () => ({ size: value?.size === undefined ? 7 : long(value.size) });
  if (has("undefined") && value === undefined) return undefined;
  if (has("Options") && (value === undefined || value === null)) return dictionary();
  if (Object(value) === value) {
    if (has("Item") && platform(value)) return platform(value);
    if (has("ArrayBuffer") && value instanceof ArrayBuffer) return value;
    if (has("Uint8Array") && value instanceof Uint8Array) return value;
    if (has("sequence<long>") && value[Symbol.iterator] !== undefined) return Array.from(value, long);
    if (has("Options")) return dictionary();
    if (has("object")) return value;
  }
  if (has("boolean") && typeof value === "boolean") return value;
  if (has("long") && typeof value === "number") return long(value);
  if (has("bigint") && typeof value === "bigint") return value;
  if (has("DOMString")) return `${value}`;
  if (has("long") && has("bigint")) {
    const numeric = -(-value);
    return typeof numeric === "bigint" ? numeric : long(numeric);
  }
  if (has("long")) return long(value);
  if (has("boolean")) return Boolean(value);
  if (has("bigint")) return BigInt.asIntN(4096, value);
  return refuse();
}
