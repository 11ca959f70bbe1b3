import { describe, expect, test } from "vitest";
import { descriptor, expectThrow, flags, setUp } from "./support.js";

class Store {
  items = [10, 20];
  named = new Map(Object.entries({ a: 1, length: 2, toString: 3, fixed: 4 }));
  fixed = 0;
  get length() {
    return this.items.length;
  }
  item = (index) => this.items[index];
  remove = (name) => name !== "a" && this.named.delete(name);
  $getIndex = (index) => -this.items[index];
  $setIndex = (index, value) => (this.items[index] = value);
  $names = () => this.named.keys();
  $getName = (name) => this.named.get(name);
  $setName = (name, value) => this.named.set(name, value);
  $deleteName = (name) => void this.named.delete(name);
}
class Scanless extends Store {
  $hasName = (name) => name === "a";
  $names = () => expect.unreachable();
}
const indexed = "getter long item(unsigned long index); readonly attribute unsigned long length;";
const getter = "getter long (DOMString name);";
const setter = "setter undefined (DOMString name, long value);";
const { window, realm } = await setUp(
  `[Exposed=*] interface List { constructor(); ${indexed} };
   [Exposed=*] interface Writable : List {
     constructor();
     getter long (unsigned long index);
     setter undefined (unsigned long index, long value);
   };
   [Exposed=*, LegacyUnenumerableNamedProperties] interface Collection { constructor(); ${indexed} ${getter} };
   [Exposed=*] interface Options : Collection { constructor(); };
   [Exposed=*] interface Storage { constructor(); ${getter} ${setter} deleter undefined (DOMString name); };
   [Exposed=*, LegacyOverrideBuiltIns] interface Form {
     constructor();
     ${getter} ${setter}
     deleter boolean remove(DOMString name);
     [LegacyUnforgeable] readonly attribute long fixed;
   };
   [Exposed=*] interface Scanless { constructor(); ${getter} };`,
  { List: Store, Writable: Store, Collection: Store, Options: Store, Storage: Store, Form: Store, Scanless },
);

describe("indexed properties", () => {
  test("supported indices are read-only own properties", () => {
    const list = new window.List();
    expect([list[1], list[2], 1 in list, 2 in list, flags(list, 0)]).toEqual([20, undefined, true, false, "ec"]);
    expect([Reflect.set(list, 0, 1), Reflect.set(list, 5, 1), Reflect.defineProperty(list, 5, { value: 1 })]).toEqual([
      false,
      false,
      false,
    ]);
    expect([Reflect.deleteProperty(list, 0), Reflect.deleteProperty(list, 5)]).toEqual([false, true]);
    expect(Reflect.set(Object.create(list), 0, 1)).toBe(false);
  });

  test.each(["-0", "01", "1.0", "-1", "1e0", "4294967295", ""])("%j is no index", (key) => {
    const list = new window.List();
    list[key] = "expando";
    expect(list[key]).toBe("expando");
  });

  test("an unsupported index goes on to the prototype", () => {
    const list = Object.setPrototypeOf(new window.List(), { 0: "hidden", 5: "inherited" });
    expect([list[0], list[5]]).toEqual([10, "inherited"]);
  });

  test("a derived interface's getter and setter serve, and the setter converts", () => {
    const list = new window.Writable();
    list[2] = "3";
    Object.defineProperty(list, 0, { value: 1.5 });
    expect([realm.unwrap(list).items, list[2], flags(list, 0)]).toEqual([[1, 20, 3], -3, "wec"]);
    expect(Reflect.defineProperty(list, 0, { get: () => 1 })).toBe(false);
    expectThrow(() => (list[0] = Symbol()), window.TypeError, "set the '0' property on 'Writable'");
  });

  test("a setter is not for an object that inherits from the instance", () => {
    const list = new window.Writable();
    const derived = Object.assign(Object.create(list), { 0: "own" });
    expect([derived[0], list[0]]).toEqual(["own", -10]);
  });
});

describe("named properties", () => {
  test("are hidden by anything on the prototype chain", () => {
    const collection = new window.Collection();
    expect([collection.a, collection.length, typeof collection.toString, "b" in collection]).toEqual([
      1,
      2,
      "function",
      false,
    ]);
  });

  test("without a setter they cannot be changed, and other names are expandos", () => {
    const collection = new window.Collection();
    const changes = [
      Reflect.set(collection, "a", 2),
      Reflect.defineProperty(collection, "a", {}),
      Reflect.deleteProperty(collection, "a"),
    ];
    expect(changes).toEqual([false, false, false]);
    collection.b = "expando";
    realm.unwrap(collection).named.set("b", 5);
    expect(collection.b).toBe("expando");
    delete collection.b;
    expect(collection.b).toBe(5);
  });

  test("[LegacyUnenumerableNamedProperties] holds for derived interfaces", () => {
    expect([flags(new window.Collection(), "a"), Object.keys(new window.Options())]).toEqual(["c", ["0", "1"]]);
  });

  test("a setter takes every string, even a hidden one, and no symbol", () => {
    const storage = new window.Storage();
    Object.assign(storage, { b: "5", 7: "6", valueOf: "7", [Symbol.match]: "8" });
    expect([storage.b, storage[7], typeof storage.valueOf, storage[Symbol.match]]).toEqual([5, 6, "function", "8"]);
    expect([realm.unwrap(storage).named.get("valueOf"), flags(storage, "b")]).toEqual([7, "wec"]);
    expect(Reflect.defineProperty(storage, "c", { get: () => 1 })).toBe(false);
  });

  test("a deleter gets visible names only, and a boolean one can fail", () => {
    const [storage, form] = [new window.Storage(), new window.Form()];
    expect([delete storage.a, delete storage.toString]).toEqual([true, true]);
    expect([...realm.unwrap(storage).named.keys()]).toEqual(["length", "toString", "fixed"]);
    expect([Reflect.deleteProperty(form, "a"), Reflect.deleteProperty(form, "length")]).toEqual([false, true]);
  });

  test("[LegacyOverrideBuiltIns] hides the prototype, but nothing unforgeable", () => {
    const form = new window.Form();
    expect([form.toString, form.fixed, Reflect.defineProperty(form, "fixed", { value: 1 })]).toEqual([3, 0, false]);
    expect(Reflect.ownKeys(form)).toEqual(["a", "length", "toString", "fixed"]);
  });

  test("$hasName spares the scan", () => {
    const scanless = new window.Scanless();
    expect([scanless.a, descriptor(scanless, "length")]).toEqual([1, undefined]);
  });
});

test("own keys are indices, visible names, strings and symbols", () => {
  const collection = Object.assign(new window.Collection(), { [Symbol.match]: 1 }, { expando: 1 });
  expect(Reflect.ownKeys(collection)).toEqual(["0", "1", "a", "fixed", "expando", Symbol.match]);
});

test("an instance stays extensible, and a subclass's keeps its properties", () => {
  class Sub extends window.List {}
  const list = new Sub();
  expect([Reflect.preventExtensions(list), list instanceof Sub, list[0], list.item(1)]).toEqual([false, true, 10, 20]);
});

test("length follows every change to the object and its prototypes", async () => {
  class Sized {
    length = 2;
    $getIndex = () => 0;
  }
  const { window: w } = await setUp(
    "[Exposed=*] interface Sized { constructor(); getter long (unsigned long index); readonly attribute unsigned long length; };",
    { Sized },
  );
  const list = new w.Sized();
  const seen = [list.length];
  const steps = [
    () => Object.defineProperty(list, "length", { value: "own", configurable: true }),
    () => delete list.length,
    () =>
      Object.defineProperty(w.Sized.prototype, "length", {
        get() {
          return this === list;
        },
      }),
    () => Object.setPrototypeOf(list, { length: "inherited" }),
    () => (list.length = "assigned"),
    () => delete list.length,
    () => Object.setPrototypeOf(list, null),
  ];
  for (const step of steps) seen.push((step(), list.length));
  expect(seen).toEqual([2, "own", 2, true, "inherited", "assigned", "inherited", undefined]);
});
