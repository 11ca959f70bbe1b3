import { describe, expect, test } from "vitest";
import { expectThrow, flags, installAgain, setUp } from "./support.js";

class Pairs {
  pairs = [
    ["a", this],
    ["b", this],
  ];
  $pairAt(index) {
    return this.pairs[index];
  }
}
class List {
  length = 2;
  $getIndex(index) {
    return index * 10;
  }
}
const indexed = "constructor(); getter long (unsigned long index); readonly attribute unsigned long length;";
const implementations = { Pairs, Others: Pairs, List, Indexed: List, Guarded: List };
const { window, realm, bindings } = await setUp(
  `[Exposed=*] interface Pairs { constructor(); iterable<DOMString, Pairs>; };
   [Exposed=*] interface Others { constructor(); iterable<DOMString, any>; };
   [Exposed=*] interface List { ${indexed} iterable<long>; };
   [Exposed=*] interface Indexed { ${indexed} };
   [Exposed=*] interface Guarded { ${indexed} };
   [SecureContext] partial interface Guarded { iterable<long>; };`,
  implementations,
);

describe("value iterators", () => {
  test("are the realm's own array methods", () => {
    for (const key of ["entries", "keys", "values", "forEach", Symbol.iterator]) {
      expect(window.List.prototype[key]).toBe(window.Array.prototype[key]);
      expect(flags(window.List.prototype, key)).toBe(key === Symbol.iterator ? "wc" : "wec");
    }
    expect([...new window.List()]).toEqual([0, 10]);
  });

  test("an indexed getter alone gives only Symbol.iterator", () => {
    expect([[...new window.Indexed()], "values" in window.Indexed.prototype]).toEqual([[0, 10], false]);
  });

  test("a declaration has its partial's exposure", () => {
    const insecure = installAgain(bindings, { secureContext: false });
    expect(["keys" in window.Guarded.prototype, "keys" in insecure.Guarded.prototype]).toEqual([true, false]);
  });
});

describe("pair iterators", () => {
  const { prototype } = window.Pairs;

  test("have the standard's methods", () => {
    expect(Object.keys(prototype).map((key) => `${key}/${prototype[key].length}`)).toEqual([
      "entries/0",
      "keys/0",
      "values/0",
      "forEach/1",
    ]);
    expect([prototype[Symbol.iterator] === prototype.entries, flags(prototype, Symbol.iterator)]).toEqual([true, "wc"]);
    expectThrow(() => prototype.keys.call(new window.Others()), window.TypeError, "Illegal invocation");
  });

  test("give converted pairs in the realm's objects", () => {
    const pairs = new window.Pairs();
    const result = pairs.entries().next();
    expect([Object.keys(result), result instanceof window.Object]).toEqual([["value", "done"], true]);
    expect([result.value instanceof window.Array, result.value[1] === pairs]).toEqual([true, true]);
    expect([[...pairs.keys()], [...pairs.values()][1] === pairs]).toEqual([["a", "b"], true]);
  });

  test("have an iterator prototype object, whose next checks its receiver", () => {
    const iterator = new window.Pairs().keys();
    const own = Object.getPrototypeOf(iterator);
    expect([Reflect.ownKeys(iterator), `${iterator}`, flags(own, "next")]).toEqual([
      [],
      "[object Pairs Iterator]",
      "wec",
    ]);
    expect(Object.getPrototypeOf(own)).toBe(Object.getPrototypeOf(Object.getPrototypeOf(new window.Array().keys())));
    expectThrow(() => own.next.call(new window.Others().keys()), window.TypeError);
    const other = installAgain(bindings, { implementations });
    expect(own.next.call(new other.Pairs().keys()).value).toBe("a");
  });

  test("are live, and go on after an end if there is more", () => {
    const pairs = new window.Pairs();
    const iterator = pairs.keys();
    expect([...iterator]).toEqual(["a", "b"]);
    realm.unwrap(pairs).pairs.push(["c", realm.unwrap(pairs)]);
    expect([...iterator]).toEqual(["c"]);
  });

  test("forEach passes value, key, object and this, and sees changes", () => {
    const pairs = new window.Pairs();
    const seen = [];
    pairs.forEach(function (value, key, object) {
      seen.push([this, value === pairs, key, object === pairs]);
      realm.unwrap(pairs).pairs.pop();
    }, "this");
    expect(seen).toEqual([["this", true, "a", true]]);
    expectThrow(() => pairs.forEach({}), window.TypeError, "parameter 1 is not a function");
  });
});
