import { describe, expect, test } from "vitest";
import { expectThrow, flags, setUp, spy } from "./support.js";

const echo = (...args) => args;
class Calls {
  optional = echo;
  many = echo;
  nothing = () => new Calls();
  broken = () => undefined.member;
  realm = echo;
}
class Point {
  x = 1;
  z = 3;
  y = 2;
  secure = 4;
  anything = 5;
  names = ["a"];
  next = null;
}
class Middle extends Point {
  skipped = 6;
}
class Last extends Middle {
  last = new Point();
}
class Text {
  value = "by attribute";
  toString() {
    return "by method";
  }
}
const { window, realm } = await setUp(
  `[Exposed=*] interface Calls {
     constructor();
     any _optional(long a, optional long b, optional DOMString c = "c", optional sequence<long> d = []);
     any many(long a, optional long b, long... rest);
     undefined nothing();
     undefined broken();
     [CallWith=Realm] any realm(long a);
   };
   [Exposed=*] interface Point {
     readonly attribute long z;
     readonly attribute long x;
     readonly attribute any anything;
     readonly attribute FrozenArray<DOMString> names;
     readonly attribute Point? next;
     [SecureContext] readonly attribute long secure;
     static readonly attribute long shared;
     [Default] object toJSON();
   };
   interface mixin Flat { readonly attribute long y; };
   Point includes Flat;
   [Exposed=*] interface Middle : Point { readonly attribute long skipped; };
   [Exposed=*] interface Last : Middle { readonly attribute Point last; [Default] object toJSON(); };
   [Exposed=*] interface Bare { constructor(); stringifier; };
   [Exposed=*] interface Valued { constructor(); stringifier attribute DOMString value; };
   [Exposed=*] interface Fixed { constructor(); [LegacyUnforgeable] stringifier attribute DOMString value; };`,
  { Calls, Point, Middle, Last, Bare: Text, Valued: Text, Fixed: Text },
  { install: { secureContext: false } },
);
const calls = new window.Calls();

describe("operations", () => {
  test("are functions of the realm, and no constructors", () => {
    const { optional, many } = calls;
    expect([optional.name, optional.length, many.length]).toEqual(["optional", 1, 1]);
    expect([Reflect.ownKeys(many), flags(window.Calls.prototype, "many")]).toEqual([["length", "name"], "wec"]);
    expect(Object.getPrototypeOf(many)).toBe(window.Function.prototype);
    expect(() => new many(1)).toThrow("not a constructor");
  });

  test("check the receiver, then the count, then convert", () => {
    expectThrow(() => calls.many.call(undefined), window.TypeError, "Illegal invocation");
    const message = "Failed to execute 'many' on 'Calls': 1 argument required, but only 0 present.";
    expectThrow(() => calls.many(), window.TypeError, message);
    const log = [];
    expectThrow(
      () => calls.many(spy("a", 1, log), spy("b", 1, log), 3, 4n, spy("e", 1, log)),
      window.TypeError,
      "parameter 4",
    );
    expect(log).toEqual(["a", "b"]);
  });

  test("a missing optional argument is its default, else undefined, and variadic ones arrive spread", () => {
    expect(calls.optional(undefined)).toEqual([0, undefined, "c", []]);
    expect(calls.optional(1, null, undefined, ["2"], "extra")).toEqual([1, 0, "c", [2]]);
    expect(calls.many(1)).toEqual([1, undefined]);
    expect(calls.many(1, undefined, undefined, "4", 5.5)).toEqual([1, undefined, 0, 4, 5]);
  });

  test("undefined gives nothing away", () => {
    expect(calls.nothing()).toBeUndefined();
  });

  test("an implementation's own mistake is not taken for a missing operation", () => {
    expectThrow(() => calls.broken(), TypeError, "reading 'member'");
  });

  test("[CallWith=Realm] passes the realm first", () => {
    const [first, second] = calls.realm("1");
    expect([first === realm, second]).toEqual([true, 1]);
  });
});

describe("[Default] toJSON", () => {
  test("has the exposed attributes of JSON types, in the order of declaration", () => {
    const result = realm.wrap(new Point()).toJSON();
    expect(Object.getPrototypeOf(result)).toBe(window.Object.prototype);
    expect(JSON.stringify(result)).toBe('{"z":3,"x":1,"names":["a"],"next":null,"y":2}');
  });

  test("takes in the ancestors that have one too, and runs no getter of script's", () => {
    const result = Object.defineProperty(realm.wrap(new Last()), "x", { value: "shadow" }).toJSON();
    expect(Object.keys(result)).toEqual(["z", "x", "names", "next", "y", "last"]);
    expect([result.x, result.last instanceof window.Point]).toEqual([1, true]);
  });
});

test("stringifiers", () => {
  expect([`${new window.Bare()}`, `${new window.Valued()}`]).toEqual(["by method", "by attribute"]);
  expect([flags(window.Bare.prototype, "toString"), flags(new window.Fixed(), "toString")]).toEqual(["wec", "e"]);
  expectThrow(() => window.Bare.prototype.toString(), window.TypeError, "Illegal invocation");
});

test("an operation that a derived interface declares again may have a method of its own", async () => {
  class Plain {
    $names = () => ["key"];
    find = (...args) => `plain ${args.length}`;
  }
  class Both extends Plain {
    $Both$find = (...args) => `own ${args.length}`;
  }
  class Getter extends Plain {
    $Getter$find = () => "own";
  }
  const { window: global } = await setUp(
    `[Exposed=*] interface Base { getter DOMString find(DOMString name); };
     [Exposed=*] interface Plain : Base { constructor(); DOMString find(long a, long... rest); };
     [Exposed=*] interface Both : Base { constructor(); DOMString find(long a, long b); DOMString find(); };
     [Exposed=*] interface Getter : Base { constructor(); getter DOMString find(DOMString name); };`,
    { Plain, Both, Getter },
  );
  const [both, getter] = [new global.Both(), new global.Getter()];
  expect([both.find(1, 2), both.find(), both.key]).toEqual(["own 2", "own 0", "plain 1"]);
  expect(global.Base.prototype.find.call(both, 1, 2)).toBe("plain 1");
  expect([new global.Plain().find(1, 2, 3, 4), getter.find(""), getter.key]).toEqual(["plain 4", "own", "own"]);
});
