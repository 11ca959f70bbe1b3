import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { convertToFloat, convertToInt, convertToString, convertToUnion, integerTypes } from "./reference.js";
import { converters } from "./support.js";

const integers = Object.entries(integerTypes).flatMap(([name, [bits, signed]]) =>
  ["", "Clamp", "EnforceRange"].map((annotation) => [
    annotation ? `[${annotation}] ${name}` : name,
    (value) => convertToInt(value, bits, signed, annotation),
  ]),
);
const floats = ["float", "unrestricted float", "double", "unrestricted double"].map((type) => [
  type,
  (value) => convertToFloat(value, type),
]);
const strings = ["DOMString", "ByteString", "USVString"].map((type) => [type, (value) => convertToString(value, type)]);

const objectTypes = ["Item", "ArrayBuffer", "Uint8Array", "sequence<long>", "Options"];
const memberTypes = [...objectTypes, "object", "undefined", "boolean", "long", "bigint", "DOMString"];
const isLegal = (members) =>
  !(members.includes("object") && members.some((type) => objectTypes.includes(type))) &&
  !(members.includes("undefined") && members.includes("Options"));
const unions = fc
  .sample(fc.shuffledSubarray(memberTypes, { minLength: 2, maxLength: 6 }).filter(isLegal), { seed: 3, numRuns: 60 })
  // An argument cannot be of a type that includes undefined, but a sequence's item can.
  .map((members) => [`sequence<(${members.join(" or ")})>`, members]);

const { window, realm, receive } = await converters(
  [...integers, ...floats, ...strings, ...unions].map(([type]) => type),
  "dictionary Options { long size = 7; };",
);

const nearPowerOfTwo = fc
  .tuple(
    fc.constantFrom(1, -1),
    fc.constantFrom(0, 1, 7, 8, 15, 16, 24, 31, 32, 52, 53, 63, 64, 128, -149, -150),
    fc.constantFrom(1, 1 - 2 ** -25, 1 - 2 ** -53, 1 + 2 ** -24, 1 + 2 ** -52),
    fc.constantFrom(0, 0.5, -0.5, 1, -1, 1.5, -1.5, 0.9, -0.9),
  )
  .map(([sign, exponent, factor, offset]) => sign * 2 ** exponent * factor + offset);
const number = fc.oneof(
  nearPowerOfTwo,
  fc.double(),
  fc.integer({ min: -600, max: 600 }).map((n) => n / 2),
  fc.constantFrom(-0, NaN, Infinity, -Infinity),
);
const codeUnit = fc.constantFrom("a", "\0", "\xff", "\u0100", "\ud83d", "\ude00", "\uffff");
const text = fc.oneof(fc.string({ unit: codeUnit, maxLength: 30, size: "max" }), fc.string({ size: "medium" }));
const oddity = fc.constantFrom(undefined, null, true, false, "", " 12 ", "0x1f", "1e3", 5n, Symbol.iterator);
const primitive = fc.oneof(number, number, number.map(String), text, oddity);
const anyValue = fc.oneof(
  { weight: 4, arbitrary: primitive },
  primitive.map((value) => ({ valueOf: () => value })),
  primitive.map((value) => ({ toString: () => value })),
  primitive.map((value) => ({ [Symbol.toPrimitive]: () => value })),
  fc.constantFrom([], [3], [1, 2], Object.create(null), new Date(5), () => {}),
);

function outcome(convert, global) {
  try {
    return { value: convert() };
  } catch (error) {
    return { error: error.name, isOfRealm: error instanceof global.Error };
  }
}

function agrees(arbitrary, actual, expected) {
  const property = fc.property(arbitrary, (value) => {
    expect(outcome(() => actual(value), window)).toEqual(outcome(() => expected(value), globalThis));
  });
  fc.assert(property, { seed: 20, numRuns: 400 });
}

describe("conversions agree with a plain statement of the standard", () => {
  test.each([...integers, ...floats, ...strings])("%s", (type, reference) => {
    agrees(anyValue, (value) => receive(type, value), reference);
  });

  const objects = [
    new window.Item(),
    new ArrayBuffer(1),
    Uint8Array.of(1),
    Int8Array.of(-1),
    new Set([2.5]),
    { size: "3" },
  ];
  test.each(unions)("%s", (type, members) => {
    agrees(
      fc.oneof(anyValue, oddity, fc.constantFrom(...objects)),
      (value) => receive(type, [value])[0],
      (value) => convertToUnion(value, members, (object) => realm.unwrap(object)),
    );
  });
});
