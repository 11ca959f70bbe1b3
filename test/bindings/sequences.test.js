import { describe, expect, test } from "vitest";
import { converters, installAgain, setUp, spy, watch } from "./support.js";

const { window, Item, receive, give, refuses } = await converters([
  "sequence<DOMString>",
  "sequence<sequence<Item?>>",
  "record<DOMString, long>",
  "record<USVString, long>",
  "record<ByteString, Item>",
]);
const strings = "sequence<DOMString>";

describe("sequences", () => {
  test("any iterable object converts, and nothing else", () => {
    expect(receive(strings, new Set([1, 2]))).toEqual(["1", "2"]);
    expect(receive(strings, Object("ab"))).toEqual(["a", "b"]);
    expect(receive(strings, Array(1))).toEqual(["undefined"]);
    for (const value of ["ab", null, { length: 0 }, { [Symbol.iterator]: 1 }]) refuses(strings, value);
  });

  test("a broken iterator is a TypeError of the realm", () => {
    for (const iterator of [1, {}, { next: () => 1 }]) refuses(strings, { [Symbol.iterator]: () => iterator });
  });

  test("next is read once, each item converts before the next step, and a failure does not close the iterator", () => {
    const log = [];
    const items = [spy("convert", "a", log), Symbol()];
    const iterator = watch({ next: () => watch({ value: items.shift() }, log), return: () => ({}) }, log);
    refuses(strings, { [Symbol.iterator]: () => iterator });
    expect(log).toEqual(["get next", "get done", "get value", "convert", "get done", "get value"]);
  });

  test("an array is read as its iterator reads it", () => {
    const log = [];
    receive(strings, watch(["a"], log));
    expect(log).toEqual(["get Symbol(Symbol.iterator)", "get length", "get 0", "get length"]);
    const growing = [{ toString: () => growing.push("late") }];
    expect(receive(strings, growing)).toEqual(["2", "late"]);
    expect(receive(strings, Object.assign([1], { [Symbol.iterator]: () => ["own"].values() }))).toEqual(["own"]);
  });

  test("each side gets a fresh array, converted deeply", () => {
    const source = ["a"];
    expect(receive(strings, source)).not.toBe(source);
    expect(give(strings, source)).not.toBe(give(strings, source));
    const [inner] = give("sequence<sequence<Item?>>", [new Set([new Item(), undefined])]);
    expect([inner instanceof window.Array, inner[0] instanceof window.Item, inner[1]]).toEqual([true, true, null]);
  });
});

describe("records", () => {
  test("own enumerable properties are read in the standard's order", () => {
    const log = [];
    const source = Object.create({ inherited: 1 }, { hidden: { value: 1 }, [Symbol.match]: { value: 1 } });
    const record = receive("record<DOMString, long>", watch(Object.assign(source, { a: spy("convert", 2, log) }), log));
    expect(log).toEqual([
      "ownKeys",
      "getOwnPropertyDescriptor hidden",
      "getOwnPropertyDescriptor a",
      "get a",
      "convert",
      "getOwnPropertyDescriptor Symbol(Symbol.match)",
    ]);
    expect([Object.getPrototypeOf(record), Object.entries(record)]).toEqual([null, [["a", 2]]]);
  });

  test("keys convert too", () => {
    const merged = receive("record<USVString, long>", { "\ud800": 1, b: 2, "\ud801": 3 });
    expect(Object.entries(merged).flat()).toEqual(["\ufffd", 3, "b", 2]);
    refuses("record<DOMString, long>", { [Symbol()]: 1 });
    refuses("record<ByteString, Item>", { "\u0100": new window.Item() });
    refuses("record<DOMString, long>", null);
  });

  test("__proto__ is a key like any other, both ways", () => {
    const record = receive("record<ByteString, Item>", { ["__proto__"]: new window.Item() });
    const result = give("record<ByteString, Item>", record);
    expect(Object.getPrototypeOf(result)).toBe(window.Object.prototype);
    expect(Object.entries(result)[0]).toEqual(["__proto__", expect.any(window.Item)]);
  });
});

describe("frozen arrays", async () => {
  class Holder {
    items = [this];
  }
  const holders = await setUp("[Exposed=*] interface Holder { constructor(); attribute FrozenArray<Holder> items; };", {
    Holder,
  });

  test("the same source gives the same frozen array, and a new source a new one", () => {
    const holder = new holders.window.Holder();
    const { items } = holder;
    expect([Object.isFrozen(items), items instanceof holders.window.Array, items[0] === holder]).toEqual([
      true,
      true,
      true,
    ]);
    expect(holder.items).toBe(items);
    holder.items = [holder, holder].values();
    expect([holder.items.length, holder.items === holder.items, Object.isFrozen(holder.items)]).toEqual([
      2,
      true,
      true,
    ]);
  });

  test("another realm's getter gives the same array", () => {
    const other = installAgain(holders.bindings, { implementations: { Holder } });
    const holder = new holders.window.Holder();
    expect(Reflect.get(other.Holder.prototype, "items", holder)).toBe(holder.items);
  });
});
