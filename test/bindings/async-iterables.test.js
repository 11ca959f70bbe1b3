import { setImmediate } from "node:timers/promises";
import { expect, test } from "vitest";
import { expectRejection, expectThrow, flags, installAgain, runIn, setUp } from "./support.js";

class Stream {
  constructor(iterate) {
    this.$iterate = iterate;
  }
}
const { window, bindings } = await setUp(
  `dictionary Options { long from = 1; };
   [Exposed=*] interface Stream { constructor(any iterate); async_iterable<any>(optional Options options = {}, optional long to); };
   [Exposed=*] interface Folder { constructor(any iterate); async_iterable<DOMString, Stream>; };`,
  { Stream, Folder: class extends Stream {} },
);
const iteratorOver = (source) => new window.Stream(() => source).values();

test("a value declaration has values, and a pair declaration entries and keys too", () => {
  const [stream, folder] = [window.Stream.prototype, window.Folder.prototype];
  expect([Object.keys(stream), Object.keys(folder)]).toEqual([["values"], ["entries", "keys", "values"]]);
  expect(stream[Symbol.asyncIterator]).toBe(stream.values);
  expect(folder[Symbol.asyncIterator]).toBe(folder.entries);
  expect([stream.values.length, flags(stream, Symbol.asyncIterator)]).toEqual([0, "wc"]);
  expectThrow(() => stream.values(), window.TypeError, "Illegal invocation");
});

test("arguments convert at the call", () => {
  const seen = [];
  const stream = new window.Stream((options, to) => seen.push([options.from, to]));
  stream.values();
  stream.values({ from: "2" }, "3");
  expect(seen).toEqual([
    [1, undefined],
    [2, 3],
  ]);
  expectThrow(() => stream.values(1), window.TypeError, "parameter 1");
});

test("results are converted, in the realm's promises and objects", async () => {
  const folder = new window.Folder(async function* () {
    yield ["a", new Stream()];
  });
  const promise = folder.entries().next();
  const result = await promise;
  expect([promise instanceof window.Promise, result instanceof window.Object]).toEqual([true, true]);
  expect([result.value instanceof window.Array, result.value[1] instanceof window.Stream]).toEqual([true, true]);
  const keys = [];
  for await (const key of folder.keys()) keys.push(key);
  expect(keys).toEqual(["a"]);
});

test("the iterator's prototype rejects for another receiver", async () => {
  const iterator = iteratorOver({});
  expect([`${iterator}`, iterator.next.length, iterator.return.length]).toEqual([
    "[object Stream AsyncIterator]",
    0,
    1,
  ]);
  expect([iterator[Symbol.asyncIterator]() === iterator, iterator instanceof window.Object]).toEqual([true, true]);
  await expectRejection(iterator.next.call(new window.Folder(() => ({})).keys()), window.TypeError);
  await expectRejection(iterator.return.call(undefined), window.TypeError);
});

test("install can be given the realm's %AsyncIteratorPrototype%", () => {
  const asyncIteratorPrototype = runIn(window, () =>
    Object.getPrototypeOf(Object.getPrototypeOf(async function* () {}.prototype)),
  );
  const other = installAgain(bindings, { implementations: { Stream }, asyncIteratorPrototype });
  const iterator = new other.Stream(() => ({})).values();
  expect(Object.getPrototypeOf(Object.getPrototypeOf(iterator))).toBe(asyncIteratorPrototype);
});

test("the implementation is asked one thing at a time, in order", async () => {
  const log = [];
  let count = 0;
  const slowly = async (name, result) => {
    log.push(`start ${name}`);
    await setImmediate();
    log.push(`end ${name}`);
    return result;
  };
  const iterator = iteratorOver({
    next: () => slowly(++count, { value: count }),
    return: (why) => slowly(why, "ignored"),
  });
  const calls = [iterator.next(), iterator.next()];
  await calls[0];
  calls.push(iterator.return("stop"), iterator.next(), iterator.return("again"));
  expect((await Promise.all(calls)).map(({ value, done }) => [value, done])).toEqual([
    [1, false],
    [2, false],
    ["stop", true],
    [undefined, true],
    ["again", true],
  ]);
  expect(log).toEqual(["start 1", "end 1", "start 2", "end 2", "start stop", "end stop"]);
});

test("an error, thrown or rejected, finishes the iterator", async () => {
  const fail = () => {
    throw bindings.scriptError("RangeError");
  };
  for (const next of [fail, async () => fail()]) {
    const iterator = iteratorOver({ next, return: fail });
    await expectRejection(iterator.next(), window.RangeError);
    expect([(await iterator.next()).done, (await iterator.return()).done]).toEqual([true, true]);
  }
  await expectRejection(iteratorOver({ return: fail }).return(), window.RangeError);
});
