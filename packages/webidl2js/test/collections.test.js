import { beforeAll, expect, test } from "vitest";
import { newGlobal } from "../../../test/support/bindings.js";
import { generated, implementation, installed } from "./support.js";

const idl = `
[Exposed=Window] interface List {
  constructor();
  getter DOMString (unsigned long index);
  setter undefined (unsigned long index, DOMString value);
  readonly attribute unsigned long length;
  iterable<DOMString>;
};
[Exposed=Window] interface Found {
  constructor();
  [WebIDL2JSValueAsUnsupported=_null] getter DOMString? item(unsigned long index);
  [WebIDL2JSValueAsUnsupported=_undefined] getter any (DOMString name);
  readonly attribute unsigned long length;
};
[Exposed=Window, LegacyOverrideBuiltins] interface Bag {
  constructor();
  getter DOMString (DOMString name);
  setter undefined (DOMString name, DOMString value);
  deleter undefined (DOMString name);
};
[Exposed=Window] interface Pairs { constructor(); iterable<DOMString, Pairs>; attribute ObservableArray<long> numbers; };
[Exposed=Window] interface Feed { constructor(); [WebIDL2JSHasReturnSteps] async iterable<long>(optional long from = 0); };`;

const implementations = {
  List: implementation(`items = ["a"]; log = [];
    get length() { return this.items.length; }
    [utils.supportsPropertyIndex](index) { return index < this.length; }
    get [utils.supportedPropertyIndices]() { return this.items.keys(); }
    [utils.indexedGet](index) { return this.items[index]; }
    [utils.indexedSetNew](index, value) { this.log.push("new"); this.items[index] = value; }
    [utils.indexedSetExisting](index, value) { this.log.push("existing"); this.items[index] = value; }`),
  Found: implementation(`length = 1;
    item(index) { return index === 0 ? "first" : null; }
    [utils.namedGet](name) { return name === "nothing" ? null : undefined; }`),
  Bag: implementation(`map = new Map();
    [utils.supportsPropertyName](name) { return this.map.has(name); }
    get [utils.supportedPropertyNames]() { return this.map.keys(); }
    [utils.namedGet](name) { return this.map.get(name); }
    [utils.namedSetNew](name, value) { this.map.set(name, value); }
    [utils.namedSetExisting](name, value) { this.map.set(name, value + "!"); }
    [utils.namedDelete](name) { this.map.delete(name); }`),
  Pairs: `const api = require("./out/webidl2js-api.js");
    ${implementation(`pairs = [["me", this]]; numbers = []; log = [];
      [Symbol.iterator]() { return this.pairs[Symbol.iterator](); }
      [api.observableArraySet("numbers")](value, index) { this.log.push(["set", value, index]); }
      [api.observableArrayDelete("numbers")](value, index) { this.log.push(["delete", value, index]); }`)}`,
  Feed: implementation(`
    [utils.asyncIteratorInit](iterator, [from]) { this.next = from; this.iterator = iterator; }
    async [utils.asyncIteratorNext]() { return this.next < 3 ? this.next++ : utils.asyncIteratorEOI; }
    async [utils.asyncIteratorReturn](iterator, value) { this.returned = [iterator, value]; }`),
};

let module, window, implOf;
beforeAll(async () => {
  module = await generated(idl, implementations);
  window = installed(module, Object.keys(implementations), newGlobal());
  implOf = module("utils").implForWrapper;
});

test("indexed properties use the symbols, and tell new from existing", () => {
  const list = new window.List();
  list[0] = 1;
  list[1] = 2;
  expect([[...list], Object.keys(list), list[2], implOf(list).log]).toEqual([
    ["1", "2"],
    ["0", "1"],
    undefined,
    ["existing", "new"],
  ]);
});

test("[WebIDL2JSValueAsUnsupported] spares the implementation its tests", () => {
  const found = new window.Found();
  expect([found[0], 1 in found, found.nothing, "nothing" in found, "other" in found]).toEqual([
    "first",
    false,
    null,
    true,
    false,
  ]);
});

test("named properties, with the older spelling of [LegacyOverrideBuiltIns]", () => {
  const bag = new window.Bag();
  bag.toString = 1;
  bag.toString = 2;
  expect([bag.toString, Object.keys(bag)]).toEqual(["2!", ["toString"]]);
  delete bag.toString;
  expect(typeof bag.toString).toBe("function");
});

test("pair iteration is live and wraps its values", () => {
  const pairs = new window.Pairs();
  const iterator = module("Pairs").createDefaultIterator(window, pairs, "value");
  expect(iterator.next().value).toBe(pairs);
  implOf(pairs).pairs.push(["again", implOf(pairs)]);
  expect([iterator.next().done, iterator.next().done, [...pairs.keys()]]).toEqual([false, true, ["me", "again"]]);
});

test("an observable array tells the implementation the value, then the index", () => {
  const pairs = new window.Pairs();
  pairs.numbers.push("5");
  pairs.numbers = [6];
  expect(implOf(pairs).log).toEqual([
    ["set", 5, 0],
    ["delete", 5, 0],
    ["set", 6, 0],
  ]);
});

test("async iteration runs the init, next and return steps", async () => {
  const feed = new window.Feed();
  const seen = [];
  for await (const value of feed.values("1")) seen.push(value);
  expect(seen).toEqual([1, 2]);
  const iterator = feed.values();
  await iterator.return("why");
  expect(implOf(feed).returned[0]).toBe(iterator);
  expect(implOf(feed).returned[1]).toBe("why");
});
