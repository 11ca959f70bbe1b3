import { expect, test } from "vitest";
import { expectThrow, setUp, spy, watch } from "./support.js";

const sets = {
  kind: [
    "Item? v",
    "ArrayBuffer v",
    "Uint8Array v",
    "Action v",
    "sequence<long> v",
    "boolean v",
    "long v",
    "DOMString v",
  ],
  absent: ["optional long v", "Item? v"],
  options: ["optional Options v = {}", "DOMString v"],
  fallback: ["boolean v", "long v"],
  strict: ["Item v", "sequence<long> v"],
  count: ["", "long a, long b", "long a, long b, long c, optional long d = 4"],
  middle: ["long a, Item b, long c", "long a, sequence<long> b, long c"],
  many: ["long a, DOMString... rest", "long a, Item b, optional long c = 9"],
  lists: ["sequence<long>... lists", "Item item, long n"],
  streams: ["async_sequence<long> v", "DOMString v"],
};

class Item {}
class Chooser {}
const members = Object.entries(sets).flatMap(([name, overloads]) =>
  overloads.map((list, index) => {
    Chooser.prototype[`${name}${index}`] = (...args) => [list, ...args];
    return `[ImplementedAs=${name}${index}] any ${name}(${list});`;
  }),
);
const { window } = await setUp(
  `dictionary Options { long size = 7; };
   callback Action = undefined ();
   [Exposed=*] interface Item { constructor(); };
   [Exposed=*] interface Chooser { constructor(); ${members.join("\n")} };`,
  { Item, Chooser },
);
const chooser = new window.Chooser();
const item = new window.Item();

test.each([
  ["kind", undefined, "Item? v"],
  ["kind", item, "Item? v"],
  ["kind", new ArrayBuffer(1), "ArrayBuffer v"],
  ["kind", new Uint8Array(1), "Uint8Array v"],
  ["kind", new Int8Array(1), "sequence<long> v"],
  ["kind", () => {}, "Action v"],
  ["kind", false, "boolean v"],
  ["kind", NaN, "long v"],
  ["kind", 1n, "DOMString v"],
  ["kind", Object(1), "DOMString v"],
  ["absent", undefined, "optional long v"],
  ["absent", null, "Item? v"],
  ["options", null, "optional Options v = {}"],
  ["options", [], "optional Options v = {}"],
  ["options", 1, "DOMString v"],
  ["fallback", "", "long v"],
  ["streams", [], "async_sequence<long> v"],
  ["streams", Object("a"), "DOMString v"],
])("%s(%o) is (%s)", (name, value, chosen) => {
  expect(chooser[name](value)[0]).toBe(chosen);
});

test("a value that no overload takes is an error that names the argument", () => {
  expectThrow(() => chooser.strict({}), window.TypeError, "'strict' on 'Chooser': parameter 1");
});

test("the count decides first: undefined counts, extra arguments do not, and a gap is an error", () => {
  expect(chooser.count()).toEqual([""]);
  expect(chooser.count(undefined, undefined).slice(1)).toEqual([0, 0]);
  expect(chooser.count(1, 2, 3).slice(1)).toEqual([1, 2, 3, 4]);
  expect(chooser.count(1, 2, 3, 5, Symbol()).slice(1)).toEqual([1, 2, 3, 5]);
  const log = [];
  expectThrow(() => chooser.count(spy("a", 1, log)), window.TypeError);
  expect(log).toEqual([]);
});

test("each argument converts once, left to right, and the iterator method is read once", () => {
  const log = [];
  chooser.middle(spy("a", 1, log), watch([spy("b", 2, log)], log), spy("c", 3, log));
  expect(log).toEqual(["a", "get Symbol(Symbol.iterator)", "get length", "get 0", "b", "get length", "c"]);
});

test("variadic overloads", () => {
  expect(chooser.many(1).slice(1)).toEqual([1]);
  expect(chooser.many(1, item).slice(1)).toEqual([1, expect.any(Item), 9]);
  expect(chooser.many(1, 2, 3).slice(1)).toEqual([1, "2", "3"]);
  expect(chooser.many(1, item, 3, undefined).slice(1)).toEqual([1, "[object Item]", "3", "undefined"]);
  expect(chooser.lists(["1"], ["2"]).slice(1)).toEqual([[1], [2]]);
  expect(chooser.lists().slice(1)).toEqual([]);
});

test("length is the shortest argument list", () => {
  expect(["kind", "absent", "count", "middle", "many"].map((name) => chooser[name].length)).toEqual([1, 0, 0, 3, 1]);
});
