import { setImmediate } from "node:timers/promises";
import { inspect } from "node:util";
import { expect, test } from "vitest";
import { setUp } from "./support.js";

class Base {
  id = 1;
  secret = "never shown";
}
class Point extends Base {
  x = 2;
  tags = ["a"];
  get broken() {
    throw new Error("no value");
  }
  get ready() {
    throw new Error("no promise");
  }
}
class Loop {
  next = this;
}
class List {
  length = 1;
  $getIndex = () => "first";
}
const { window } = await setUp(
  `[Exposed=*] interface Base { readonly attribute long id; undefined method(); };
   [Exposed=*] interface Point : Base {
     constructor();
     attribute long x;
     attribute ObservableArray<DOMString> tags;
     readonly attribute long broken;
   };
   [Exposed=*] interface Waiting { constructor(); readonly attribute Promise<long> ready; };
   [Exposed=*] interface Loop { constructor(); readonly attribute Loop next; };
   [Exposed=*] interface List { constructor(); getter DOMString (unsigned long index); readonly attribute unsigned long length; };`,
  { Base, Point, Waiting: Point, Loop, List },
);
const show = (value, options) => inspect(value, { breakLength: Infinity, compact: true, ...options });

test("a wrapper shows its own properties and its attributes, less those that throw", () => {
  expect(show(Object.assign(new window.Point(), { expando: 3 }))).toBe(
    "Point { expando: 3, x: 2, tags: [ 'a' ], id: 1 }",
  );
  expect(show(new window.List())).toBe("List { '0': 'first', length: 1 }");
});

test("a cycle ends, at any depth", () => {
  expect(show(new window.Loop(), { depth: 1 })).toBe("Loop { next: Loop { next: [Loop] } }");
  expect(show(new window.Loop(), { depth: null })).toContain("[Loop]");
});

test("a prototype, or an object that only inherits from one, shows as usual", () => {
  expect(show(window.Point.prototype)).toContain("x: [Getter/Setter]");
  expect(show(Object.create(window.Point.prototype))).toBe("Point {}");
});

test("looking at a promise attribute that rejects leaves nothing unhandled", async () => {
  const unhandled = [];
  const listener = (reason) => unhandled.push(reason);
  process.on("unhandledRejection", listener);
  expect(show(new window.Waiting())).toContain("<rejected>");
  await setImmediate();
  process.off("unhandledRejection", listener);
  expect(unhandled).toEqual([]);
});

test("a subclass shows under its own name", () => {
  class Corner extends window.Loop {}
  expect(show(new Corner(), { depth: 0 })).toBe("Corner { next: [Corner] }");
});

test("collections show their entries, before their attributes", async () => {
  class Entries {
    id = 1;
    $map = new Map([["a", new Base()]]);
    $set = new Set(["x", "y"]);
    $pairAt = (index) => [["k", 2]][index];
  }
  const { window: w } = await setUp(
    `[Exposed=*] interface Base { readonly attribute long id; };
     [Exposed=*] interface Table : Base { constructor(); maplike<DOMString, Base>; };
     [Exposed=*] interface Bag { constructor(); setlike<DOMString>; };
     [Exposed=*] interface Pairs { constructor(); iterable<DOMString, long>; };`,
    { Base, Table: Entries, Bag: Entries, Pairs: Entries },
  );
  expect(show(new w.Table())).toBe("Table { 'a' => Base { id: 1 }, size: 1, id: 1 }");
  expect(show(new w.Pairs())).toBe("Pairs { 'k' => 2 }");
  expect(show(new w.Bag())).toBe("Bag { 'x', 'y', size: 2 }");
  expect(show(new w.Bag(), { maxArrayLength: 1 })).toBe("Bag { 'x', ... more items, size: 2 }");
  expect(inspect(new w.Bag(), { breakLength: 5 })).toBe("Bag {\n  'x',\n  'y',\n  size: 2\n}");
});

test("an observable array shows its items, and script does not see how", () => {
  const { tags } = new window.Point();
  expect(show(tags)).toBe("[ 'a' ]");
  expect([Reflect.ownKeys(tags), inspect.custom in tags]).toEqual([["0", "length"], false]);
});
