// Script shares a realm with the bindings, or has one of its own, and breaks every built-in there after they have loaded.
import { describe, expect, test } from "vitest";
import { loadIsolated, newGlobal, runIn } from "./support.js";

const idl = `
  enum Mode { "open" };
  dictionary Options { long size = 1; Thing thing; sequence<long> list = []; DOMString absent; };
  callback Visit = long (Thing thing, optional long depth);
  [Exposed=*] interface Thing {
    constructor();
    attribute Mode mode;
    [Replaceable] readonly attribute long width;
    [SameObject] readonly attribute Thing self;
    readonly attribute FrozenArray<long> frozen;
    attribute ObservableArray<long> observed;
    [Reflect] attribute long start;
    [Default] object toJSON();
    sequence<any> scalars([Clamp] octet a, long long b, float c, USVString d, ByteString e, bigint f, BufferSource g);
    Options options(optional Options options = {});
    sequence<Thing> things(sequence<Thing> things);
    record<DOMString, long> table(record<DOMString, long> table);
    long count((Thing or DOMString)... parts);
    long count(sequence<long> list);
    long visit(Visit visit);
    Promise<Thing> later(Promise<Thing> thing);
    undefined fail();
    iterable<long, Thing>;
  };
  [Exposed=*] interface List {
    constructor();
    getter long (unsigned long index);
    getter long (DOMString name);
    readonly attribute unsigned long length;
  };
  [Exposed=*] interface Table { constructor(); maplike<long, Thing>; };
  [Exposed=*] interface Stream { constructor(); async_iterable<Thing>; };`;

/** These use no built-in once they are made, so whatever breaks is the bindings. */
function implement(scriptError) {
  const [map, OwnPromise] = [new Map(), Promise];
  class Thing {
    mode = "open";
    width = 1;
    self = this;
    frozen = [1];
    observed = [];
    getAttribute = () => " 12px";
    scalars = (a, b, c, d, e, f) => [a, b, c, d, e, `${f}`];
    options = (options) => options;
    things = (things) => things;
    table = (table) => table;
    count = (...parts) => parts.length;
    visit = (visit) => visit(this);
    later = (thing) => thing;
    $pairAt = (index) => (index === 0 ? [5, this] : undefined);
    fail() {
      throw scriptError("NotFoundError");
    }
  }
  class List {
    length = 1;
    $getIndex = () => 7;
    $names = () => ["name"];
    $getName = () => 8;
  }
  class Table {
    $map = map;
  }
  class Stream {
    $iterate = () => ({ next: () => new OwnPromise((resolve) => resolve({ done: false, value: new Thing() })) });
  }
  return { Thing, List, Table, Stream };
}

/** Runs in script's realm: breaks it, uses the bindings, and gives the results and the built-ins that were touched. */
function exercise(done) {
  const { defineProperty, getOwnPropertyDescriptor, getPrototypeOf, ownKeys, apply } = Reflect;
  const { then } = Promise.prototype;
  const { iterator } = Symbol;
  const { next: mapNext } = new Map().keys();
  const [global, RealTypeError, bytes] = [globalThis, TypeError, new Uint8Array(1)];
  let touched = "";
  const trap = (name) => () => {
    touched += ` ${name}`;
    throw name;
  };
  const classes = [Object, Function, Array, String, Number, BigInt, Symbol, RegExp, Map, Set, WeakMap, Promise, Error];
  classes.push(ArrayBuffer, DataView, getPrototypeOf(Uint8Array));
  const iterators = [[].keys(), new Map().keys(), new Set().keys()].map(getPrototypeOf);
  const patches = [Reflect, Math, ...classes, ...classes.map(({ prototype }) => prototype), ...iterators].flatMap(
    (holder) =>
      ownKeys(holder)
        .map((key) => [holder, key, getOwnPropertyDescriptor(holder, key)])
        .filter(([, , { configurable, value, get }]) => configurable && (typeof value === "function" || get))
        .map(([, key]) => [holder, key, { __proto__: null, value: trap(String(key)) }]),
  );
  const pollutions = "get set value writable enumerable has ownKeys apply done size absent thing key 0 1 2".split(" ");
  for (const key of pollutions)
    patches.push([Object.prototype, key, { __proto__: null, get: trap(key), set: trap(key) }]);
  for (const { name } of [...classes, TypeError, Proxy])
    patches.push([global, name, { __proto__: null, value: undefined }]);
  for (let i = 0; i < patches.length; i++) defineProperty(patches[i][0], patches[i][1], patches[i][2]);

  const only = (value, index = 0) => ({ [iterator]: () => ({ next: () => ({ value, done: index++ > 0 }) }) });
  const caught = (action) => {
    try {
      return action();
    } catch (error) {
      return error;
    }
  };
  const thing = new global.Thing();
  const list = new global.List();
  const table = new global.Table().set("1", thing);
  const options = thing.options({ __proto__: null, thing });
  thing.width = 2;
  thing.observed = only("3");
  thing.observed[1] = "4";
  list.expando = 9;
  const results = {
    scalars: thing.scalars(2.5, 2 ** 64 + 4096, "0.5", "\ud800", "a long run of Latin-1", "6", bytes),
    attributes: [thing.width, thing.self === thing, thing.frozen, thing.observed[1], thing.start, thing.toJSON().mode],
    options: [ownKeys(options), options.thing === thing],
    containers: [thing.things(only(thing))[0] === thing, thing.table({ value: "1" }).value],
    calls: [thing.count("a", thing, "b"), thing.count(only(1)), thing.visit((visited) => visited === thing)],
    errors: [caught(() => thing.things(1)) instanceof RealTypeError, caught(() => thing.fail()).code],
    list: [list[0], list.name, ownKeys(list), getOwnPropertyDescriptor(list, 0).value],
    pairs: [thing.entries().next().value[0], table.values().next().value === thing, table.size],
    keys: apply(mapNext, table.keys(), []).value,
  };
  const react = (promise, reaction) => {
    defineProperty(promise, "constructor", { __proto__: null, value: undefined });
    apply(then, promise, [reaction, done]);
  };
  const stream = new global.Stream().values();
  stream.next();
  react(thing.later(thing), (promised) =>
    react(stream.next(), ({ value }) => done({ ...results, promises: [promised === thing, value.width], touched })),
  );
}

const expected = {
  scalars: [2, 4096, 0.5, "\ufffd", "a long run of Latin-1", "6"],
  attributes: [2, true, [1], 4, 12, "open"],
  options: [["list", "size", "thing"], true],
  containers: [true, 1],
  calls: [3, 1, 1],
  errors: [true, 8],
  list: [7, 8, ["0", "name", "expando"], 7],
  pairs: [5, true, 1],
  keys: 1,
  promises: [true, 1],
  touched: "",
};

describe.each(["the bindings' own realm", "another realm"])("with every built-in of %s broken", (where) => {
  test("the bindings work, and touch none", async () => {
    const { home, bindings } = await loadIsolated(idl);
    const window = where === "another realm" ? newGlobal() : home;
    bindings.install(window, { implementations: runIn(home, implement, bindings.scriptError) });
    expect(structuredClone(await new Promise((resolve) => runIn(window, exercise, resolve)))).toEqual(expected);
  });
});

test("an implementation that awaits script's promise does not go through a patched then", async () => {
  class Thing {
    later = async (thing) => await thing;
  }
  const { bindings } = await loadIsolated(idl);
  const { global: window } = bindings.install(newGlobal(), { implementations: { Thing } });
  const { then } = window.Promise.prototype;
  // oxlint-disable-next-line unicorn/no-thenable
  window.Promise.prototype.then = () => expect.unreachable();
  const thing = new window.Thing();
  expect(await new Promise((resolve, reject) => then.call(thing.later(thing), resolve, reject))).toBe(thing);
});

test("bindings load and run without eval, SharedArrayBuffer or WebAssembly", async () => {
  const { home, bindings } = await loadIsolated(
    idl,
    "delete globalThis.SharedArrayBuffer; delete globalThis.WebAssembly",
  );
  bindings.install(home, { implementations: runIn(home, implement, bindings.scriptError) });
  const thing = new home.Thing();
  expect(thing.options({ list: Array(5000).fill(1.5) }).list).toEqual(Array(5000).fill(1));
  const scalars = (bytes) => thing.scalars(1, 2, 3, "", "", 0n, bytes);
  expect([scalars(new Uint8Array(1))[0], thing.count([1])]).toEqual([1, 1]);
  expect(() => scalars(new Uint8Array(new SharedArrayBuffer(1)))).toThrow("shared");
});
