import { expect, test } from "vitest";
import { converters, expectThrow, thrown, watch } from "./support.js";

const { window, realm, Item, receive, give, refuses } = await converters(
  [
    "any",
    "object",
    "symbol",
    "boolean",
    "bigint",
    "long",
    "long?",
    "DOMString",
    "[LegacyNullToEmptyString] DOMString",
    "[LegacyNullToEmptyString] USVString",
    "Mode",
    "Item",
    "Item?",
  ],
  'enum Mode { "", "open" };',
);

test("any and object are script's value, untouched", () => {
  const log = [];
  const watched = watch({}, log);
  for (const type of ["any", "object"]) expect(give(type, receive(type, watched)) === watched).toBe(true);
  expect(log).toEqual([]);
  const item = new window.Item();
  expect(receive("any", item)).toBe(item);
  expect(receive("any", -0)).toBe(-0);
  refuses("object", null, "parameter 1 is not an object");
});

test("an instance in a result of type any or object is wrapped, and nothing is searched inside", () => {
  const item = new Item();
  expect(realm.unwrap(give("any", item))).toBe(item);
  expect(give("object", new Item())).toBeInstanceOf(window.Item);
  const holder = [item];
  expect(give("any", holder)).toBe(holder);
});

test("symbol and boolean", () => {
  expect(receive("symbol", Symbol.iterator)).toBe(Symbol.iterator);
  refuses("symbol", Object(Symbol.iterator));
  expect([0, "", NaN, null, 0n, "0", Object(false)].map((value) => receive("boolean", value))).toEqual([
    ...Array(5).fill(false),
    true,
    true,
  ]);
});

test("bigint is ToBigInt", () => {
  expect([true, "12", Object(3n)].map((value) => receive("bigint", value))).toEqual([1n, 12n, 3n]);
  for (const value of [1, undefined, null, Symbol()]) refuses("bigint", value);
  expectThrow(() => receive("bigint", "1.5"), window.SyntaxError);
});

test("ToPrimitive reads what the language reads, in its order", () => {
  const log = [];
  refuses("long", watch({ valueOf: () => ({}), toString: null }, log));
  refuses("DOMString", watch(Object.create(null), log));
  const exotic = "get Symbol(Symbol.toPrimitive)";
  expect(log).toEqual([exotic, "get valueOf", "get toString", exotic, "get toString", "get valueOf"]);
  expect(receive("DOMString", { [Symbol.toPrimitive]: (hint) => hint })).toBe("string");
  refuses("long", { [Symbol.toPrimitive]: 1 });
});

test("what script throws passes through", () => {
  for (const error of [new RangeError("mine"), undefined, "text"]) {
    const value = {
      valueOf() {
        throw error;
      },
    };
    expect(thrown(() => receive("long", value))).toBe(error);
  }
});

test.each(["DOMString", "USVString"])("[LegacyNullToEmptyString] on %s changes only null", (name) => {
  const type = `[LegacyNullToEmptyString] ${name}`;
  expect([receive(type, null), receive(type, undefined)]).toEqual(["", "undefined"]);
});

test("an enumeration takes exactly its values", () => {
  expect([receive("Mode", ["open"]), receive("Mode", "")]).toEqual(["open", ""]);
  refuses("Mode", "Open", "'Open', which is not a valid enum value of type Mode");
  refuses("Mode", "toString");
});

test("a nullable type takes undefined as null, both ways", () => {
  expect([undefined, null, "2"].map((value) => receive("long?", value))).toEqual([null, null, 2]);
  expect([give("long?", undefined), give("Item?", undefined), give("long?", 0)]).toEqual([null, null, 0]);
});

test("an interface arrives as its implementation, and nothing else passes for it", () => {
  const item = new window.Item();
  expect(receive("Item", item)).toBeInstanceOf(Item);
  expect(give("Item", receive("Item", item))).toBe(item);
  for (const value of [null, new Item(), Object.create(item), new Proxy(item, {}), window.Item.prototype]) {
    refuses("Item", value, "parameter 1 is not of type 'Item'");
  }
});
