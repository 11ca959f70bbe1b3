import { expect, test } from "vitest";
import { converters, expectRejection, expectThrow, reasonOf, watch } from "./support.js";

const longs = "async_sequence<long>";
const union = "(async_sequence<DOMString> or DOMString)";
const { window, bindings, Item, receive, give, refuses } = await converters([longs, "async_sequence<Item>", union]);

async function collect(iterable) {
  const values = [];
  for await (const value of iterable) values.push(value);
  return values;
}

async function* generate(...values) {
  yield* values;
}

test("async and sync iterables give converted values", async () => {
  expect(await collect(receive(longs, generate("1", 2.5)))).toEqual([1, 2]);
  expect(await collect(receive(longs, [Promise.resolve("3"), 4]))).toEqual([3, 4]);
  expect(await collect(receive("async_sequence<Item>", [new window.Item()]))).toEqual([expect.any(Item)]);
  for (const value of ["12", {}, null, { [Symbol.asyncIterator]: 1 }]) refuses(longs, value);
});

test("the method is read at the call, and the object is opened only by iterating", () => {
  const log = [];
  const sequence = receive(longs, watch({ [Symbol.iterator]: () => (log.push("open"), [].values()) }, log));
  expect(log).toEqual(["get Symbol(Symbol.asyncIterator)", "get Symbol(Symbol.iterator)"]);
  sequence[Symbol.asyncIterator]();
  expect(log.slice(2)).toEqual(["open"]);
});

test("a bad value or a broken iterator rejects with the realm's TypeError", async () => {
  await expectRejection(collect(receive(longs, [1n])), window.TypeError);
  for (const iterator of [1, {}, { next: async () => 1 }]) {
    await expectRejection(collect(receive(longs, { [Symbol.asyncIterator]: () => iterator })), window.TypeError);
  }
});

test("closing passes the reason on, and checks the result", async () => {
  const open = (iterator) => receive(longs, { [Symbol.asyncIterator]: () => iterator })[Symbol.asyncIterator]();
  let reason;
  await open({ return: (value) => ((reason = value), {}) }).return(new Item());
  expect(reason).toBeInstanceOf(window.Item);
  await expectRejection(open({ return: () => 1 }).return(), window.TypeError);
  expect(await open({}).return()).toEqual({ value: undefined, done: true });
});

test("a rejected value of a sync iterator closes it", async () => {
  let closed = false;
  const iterator = { next: () => ({ value: Promise.reject("no") }), return: () => (closed = true) };
  expect(await reasonOf(collect(receive(longs, { [Symbol.iterator]: () => iterator })))).toBe("no");
  expect(closed).toBe(true);
});

test("beside a string type, a String object is a string", async () => {
  expect(receive(union, Object("ab"))).toBe("ab");
  expect(await collect(receive(union, [1]))).toEqual(["1"]);
});

test("script gets its own object back, and an implementation's values converted", async () => {
  const source = generate();
  expect(give(longs, receive(longs, source))).toBe(source);
  expect(await collect(give("async_sequence<Item>", generate(new Item())))).toEqual([expect.any(window.Item)]);
  expect(await collect(give(union, generate("a")))).toEqual(["a"]);
});

test("an implementation's errors reach script in its realm", async () => {
  const fail = () => {
    throw bindings.scriptError("RangeError", "no");
  };
  const open = (method) => give(longs, { [Symbol.asyncIterator]: method })[Symbol.asyncIterator]();
  expectThrow(() => open(fail), window.RangeError);
  await expectRejection(open(() => ({ next: fail })).next(), window.RangeError);
});
