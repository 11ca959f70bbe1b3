import { describe, expect, test } from "vitest";
import { descriptor, expectThrow, flags, setUp } from "./support.js";

class Item {}
class Backed {
  $map = new Map();
  $set = new Set();
  add() {
    return "own";
  }
}
const declarations = {
  Registry: "maplike<DOMString, Item>;",
  Counts: "maplike<double, long>;",
  Lists: "readonly maplike<DOMString, sequence<long>>;",
  Items: "setlike<Item>;",
  Names: "setlike<DOMString>; DOMString add(DOMString name);",
  Fixed: "readonly setlike<long>;",
};
const { window, realm } = await setUp(
  `[Exposed=*] interface Item { constructor(); };
   ${Object.entries(declarations)
     .map(([name, members]) => `[Exposed=*] interface ${name} { constructor(); ${members} };`)
     .join("\n")}`,
  { Item, ...Object.fromEntries(Object.keys(declarations).map((name) => [name, Backed])) },
);

function shape({ prototype }) {
  return Object.keys(prototype)
    .map((key) => descriptor(prototype, key))
    .map(({ get, value = get }) => `${value.name}/${value.length}`)
    .join(" ");
}

describe("maplike", () => {
  test("has the standard's members", () => {
    const readers = "get size/0 entries/0 keys/0 values/0 forEach/1 get/1 has/1";
    expect([shape(window.Lists), shape(window.Registry)]).toEqual([readers, `${readers} set/2 delete/1 clear/0`]);
    const { prototype } = window.Registry;
    expect([prototype[Symbol.iterator] === prototype.entries, flags(prototype, Symbol.iterator)]).toEqual([true, "wc"]);
    expectThrow(() => prototype.size, window.TypeError, "read the 'size' property from 'Registry': Illegal invocation");
    expectThrow(() => prototype.get.call(new Map(), ""), window.TypeError);
  });

  test("converts keys and values both ways", () => {
    const [registry, item] = [new window.Registry(), new window.Item()];
    expect(registry.set(1, item)).toBe(registry);
    expect(realm.unwrap(registry).$map.get("1")).toBeInstanceOf(Item);
    expect([registry.get(["1"]) === item, registry.get("2"), registry.has(1), registry.size]).toEqual([
      true,
      undefined,
      true,
      1,
    ]);
    expectThrow(() => registry.set("a"), window.TypeError, "parameter 2 is not of type 'Item'");
    expect([registry.delete(1), registry.delete(1), registry.clear()]).toEqual([true, false, undefined]);
    expect([...new window.Counts().set(-0, "1")]).toEqual([[0, 1]]);
  });

  test.each([
    ["Counts", () => 1],
    ["Registry", () => new window.Item()],
  ])("the iterators of %s are live Map iterators of the realm, and stay finished", (name, value) => {
    const map = new window[name]().set(1, value());
    const iterator = map.entries();
    expect(Object.getPrototypeOf(iterator)).toBe(Object.getPrototypeOf(new window.Map().keys()));
    const result = iterator.next();
    expect([result instanceof window.Object, result.value instanceof window.Array]).toEqual([true, true]);
    expect(result.value[1]).toBe(map.get(1));
    map.set(2, value());
    expect([...iterator]).toHaveLength(1);
    map.set(3, value());
    expect(iterator.next().done).toBe(true);
  });

  test("an iterator that converts nothing is the engine's own", () => {
    const iterator = new window.Registry().set("a", new window.Item()).keys();
    expect([Reflect.ownKeys(iterator), new window.Map().keys().next.call(iterator).value]).toEqual([[], "a"]);
  });

  test("forEach passes value, key, object and this", () => {
    const item = new window.Item();
    const registry = new window.Registry().set("a", item);
    const seen = [];
    registry.forEach(function (value, key, object) {
      seen.push(this, value === item, key, object === registry);
    }, "this");
    expect(seen).toEqual(["this", true, "a", true]);
    expectThrow(() => new window.Registry().forEach(), window.TypeError);
  });

  test("a subclass of Map keeps its overrides", () => {
    const counts = new window.Counts();
    realm.unwrap(counts).$map = new (class extends Map {
      set(key, value) {
        return super.set(key, value * 2);
      }
    })();
    expect([...counts.set(1, 2).values()]).toEqual([4]);
  });

  test("an implementation's mistakes are errors of the realm", () => {
    const lists = new window.Lists();
    realm.unwrap(lists).$map.set("a", {});
    expectThrow(() => lists.values().next(), window.TypeError, "cannot be converted to a sequence");
    realm.unwrap(lists).$map = null;
    expectThrow(() => lists.size, window.TypeError, "no backing Map");
  });
});

describe("setlike", () => {
  test("has the standard's members, and keys is values", () => {
    const readers = "get size/0 entries/0 values/0 values/0 forEach/1 has/1";
    expect([shape(window.Fixed), shape(window.Items)]).toEqual([readers, `${readers} add/1 delete/1 clear/0`]);
    const { keys, values, [Symbol.iterator]: iterate } = window.Items.prototype;
    expect([keys === values, iterate === values]).toEqual([true, true]);
  });

  test("converts its values both ways", () => {
    const [items, item] = [new window.Items(), new window.Item()];
    expect([items.add(item).add(item).size, items.has(item), `${items.values()}`]).toEqual([
      1,
      true,
      "[object Set Iterator]",
    ]);
    const seen = [...items, ...items.entries()].flat();
    items.forEach((value, key) => seen.push(value, key));
    expect(seen.map((value) => value === item)).toEqual(Array(5).fill(true));
    expectThrow(() => items.has({}), window.TypeError);
  });

  test("a declared member takes the place of the supplied one", () => {
    const names = new window.Names();
    expect([names.add("a"), names.size, names.delete("a")]).toEqual(["own", 0, false]);
  });
});
