// The order of the algorithm's steps is covered by conversion-properties.test.js.
import { expect, test } from "vitest";
import { converters, watch } from "./support.js";

const listOrRecord = "(sequence<Item> or record<DOMString, Item> or DOMString)";
const itemOrOptions = "(Item or Options or boolean)";
const { window, Item, receive, give, refuses } = await converters(
  [
    listOrRecord,
    itemOrOptions,
    "(Item or long?)",
    "(Action or Mode)",
    "(Listener or sequence<long>)",
    "(Item or sequence<long>)",
    "(BufferSource or Options)",
    "([Clamp] octet or bigint)",
    "([LegacyDate] object or DOMString)",
  ],
  `dictionary Options { Item item; };
   enum Mode { "open" };
   callback Action = undefined ();
   callback interface Listener { undefined handleEvent(); };`,
);

test("the iterator method is read once", () => {
  const log = [];
  receive(listOrRecord, watch([], log));
  receive(listOrRecord, watch({}, log));
  expect(log).toEqual(["get Symbol(Symbol.iterator)", "get length", "get Symbol(Symbol.iterator)", "ownKeys"]);
  refuses(listOrRecord, { [Symbol.iterator]: 1 });
});

test("a nullable member makes the union nullable", () => {
  expect([undefined, null, "1"].map((value) => receive("(Item or long?)", value))).toEqual([null, null, 1]);
});

test("a function is the callback, and anything else the enumeration", () => {
  const action = () => {};
  expect(give("(Action or Mode)", receive("(Action or Mode)", action))).toBe(action);
  expect(receive("(Action or Mode)", ["open"])).toBe("open");
  refuses("(Action or Mode)", {});
});

test("an iterable is the sequence before it is a callback interface", () => {
  const type = "(Listener or sequence<long>)";
  const listener = {};
  expect(receive(type, ["1"])).toEqual([1]);
  expect(give(type, receive(type, listener))).toBe(listener);
});

test("ToNumeric chooses between a number and a bigint, and runs once", () => {
  let calls = 0;
  expect(receive("([Clamp] octet or bigint)", { valueOf: () => (calls++, 300) })).toBe(255);
  expect([receive("([Clamp] octet or bigint)", Object(300n)), calls]).toEqual([300n, 1]);
});

test("a value that no member takes is an error that names the union", () => {
  refuses("(Item or sequence<long>)", 1, "parameter 1 is not of type '(Item or sequence<long>)'");
});

test("a result is converted as the member that it is", () => {
  const item = new Item();
  const wrapper = give(itemOrOptions, item);
  expect(wrapper).toBeInstanceOf(window.Item);
  expect(give(itemOrOptions, { item, secret: 1 })).toEqual({ item: wrapper });
  expect(give(listOrRecord, [item])[0]).toBe(wrapper);
  expect(give(listOrRecord, { item }).item).toBe(wrapper);
  expect([give(itemOrOptions, false), give(listOrRecord, "text")]).toEqual([false, "text"]);
  const bytes = new Uint8Array(1);
  expect(give("(BufferSource or Options)", bytes)).toBe(bytes);
  expect(give("([LegacyDate] object or DOMString)", new Date(5))).toBeInstanceOf(window.Date);
});
