import { expect, test } from "vitest";
import { converters, spy, watch } from "./support.js";

const { window, Item, receive, give, refuses } = await converters(
  ["Heir", "Defaults", "Needs", "Outer", "Tree"],
  `dictionary Base { long z; long b; };
   partial dictionary Base { long c; };
   dictionary Heir : Base { long a; long B; Item item; DOMString valueOf; };
   dictionary Defaults { sequence<long> list = []; Base inner = {}; long? none = null; float third = 0.1; bigint big = 5; };
   dictionary Needs { long a; required long m; long z; };
   dictionary Outer { Needs needs; };
   dictionary Tree { sequence<Item> items; (Item or DOMString)? either; };`,
);
const bare = (members) => Object.assign(Object.create(null), members);

test("members are read once each: ancestors first, partials merged, in code unit order", () => {
  const log = [];
  receive("Heir", watch(bare({ b: spy("convert b", 1, log) }), log));
  expect(log).toEqual(["get b", "convert b", "get c", "get z", "get B", "get a", "get item", "get valueOf"]);
});

test("the implementation gets a fresh object on which an absent member is undefined", () => {
  const source = bare({ a: "1", other: 2 });
  const received = receive("Heir", source);
  expect(Object.entries(received)).toEqual([["a", 1]]);
  expect(received.valueOf).toBeUndefined();
  expect(receive("Heir", source)).not.toBe(received);
});

test("inherited properties count, functions are objects, and primitives are refused", () => {
  expect(receive("Needs", Object.create({ m: 4 })).m).toBe(4);
  expect(
    receive(
      "Needs",
      Object.assign(() => {}, { m: 5 }),
    ).m,
  ).toBe(5);
  for (const value of [1, "", true, Symbol()]) refuses("Defaults", value);
});

test("defaults fit their types and are never shared", () => {
  const [first, second] = [receive("Defaults", undefined), receive("Defaults", null)];
  expect(first).toEqual({ list: [], inner: {}, none: null, third: Math.fround(0.1), big: 5n });
  expect([first.list === second.list, first.inner === second.inner]).toEqual([false, false]);
});

test("a missing required member stops the reading where it stands", () => {
  const log = [];
  refuses("Needs", watch({}, log), "member 'm' of 'Needs' in parameter 1 is required");
  expect(log).toEqual(["get a", "get m"]);
  refuses("Needs", null);
});

test("an error names the path to the member", () => {
  refuses("Outer", { needs: { m: 1n } }, "member 'm' of 'Needs' in member 'needs' of 'Outer' in parameter 1");
});

test("a result is an ordered object of the realm, with nothing but its members", () => {
  const result = give("Heir", { item: new Item(), a: 1, z: 2, b: undefined, secret: 3 });
  expect(Object.getPrototypeOf(result)).toBe(window.Object.prototype);
  expect(Reflect.ownKeys(result)).toEqual(["z", "a", "item"]);
  expect(result.item).toBeInstanceOf(window.Item);
});

test("a result has its defaults, and is converted deeply", () => {
  const { list, inner, none } = give("Defaults", {});
  expect([list instanceof window.Array, inner instanceof window.Object, none]).toEqual([true, true, null]);
  const { items, either } = give("Tree", { items: [new Item()], either: new Item() });
  expect([items[0] instanceof window.Item, either instanceof window.Item]).toEqual([true, true]);
});

test("a result keeps a member of type any that is undefined, unless it has a default", async () => {
  const { give } = await converters(["Step"], "dictionary Step { any value; any hint = null; long count; };");
  const entries = (step) => Object.entries(give("Step", step));
  expect(entries({ value: undefined, hint: undefined, count: undefined })).toEqual([
    ["hint", null],
    ["value", undefined],
  ]);
  expect(entries({})).toEqual([["hint", null]]);
});
