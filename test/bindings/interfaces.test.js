import { describe, expect, test } from "vitest";
import { descriptor, expectThrow, flags, installAgain, setUp } from "./support.js";

class Shape {
  static count = 2;
  static make(name) {
    return name === "circle" ? new Circle(1) : new (class extends Shape {})();
  }
}
class Circle extends Shape {
  static $Ring(radius) {
    return new Circle(radius);
  }
  constructor(radius, announce) {
    super();
    this.radius = radius;
    announce?.(this);
  }
}
class Hidden {}
const implementations = { Shape, Circle, Hidden, Tools: { version: 3, twice: (n) => n * 2 } };
const { window, realm, bindings } = await setUp(
  `callback Announce = undefined (Circle circle);
   [Exposed=Window] interface Shape {
     const octet SIDES = 0x10;
     undefined draw();
     readonly attribute long area;
     static attribute long count;
     static Shape make(DOMString name);
   };
   partial interface Shape { [Unscopable] undefined remove(); };
   interface mixin Named { [Unscopable] attribute DOMString label; };
   Shape includes Named;
   [Exposed=Window, LegacyFactoryFunction=Ring(optional long radius = 5), LegacyWindowAlias=(Disc, Round)]
   interface Circle : Shape { constructor(long radius, optional Announce announce); readonly attribute long radius; };
   [Exposed=Window, LegacyNoInterfaceObject] interface Hidden {};
   [Exposed=Window] interface Absent { constructor(long n); static undefined run(); };
   [Exposed=Window] namespace Tools { const long LIMIT = -1; readonly attribute long version; long twice(long n); };
   partial namespace Tools { undefined missing(); };
   [Exposed=Window, LegacyNamespace=Tools] interface Hammer {};`,
  implementations,
);

describe("interface objects", () => {
  test("have the standard's properties and prototype", () => {
    expect(Reflect.ownKeys(window.Shape)).toEqual(["length", "name", "prototype", "SIDES", "count", "make"]);
    expect(Reflect.ownKeys(window.Shape).map((key) => flags(window.Shape, key))).toEqual([
      "c",
      "c",
      "",
      "e",
      "ec",
      "wec",
    ]);
    expect([flags(window, "Shape"), window.Shape.length, window.Circle.length]).toEqual(["wc", 0, 1]);
    expect(Object.getPrototypeOf(window.Shape)).toBe(window.Function.prototype);
    expect(Object.getPrototypeOf(window.Circle)).toBe(window.Shape);
  });

  test("throw without a constructor, or without new", () => {
    expectThrow(() => new window.Shape(), window.TypeError, "Illegal constructor");
    expectThrow(() => window.Shape(), window.TypeError);
    expectThrow(() => window.Circle(1), window.TypeError, "use the 'new' operator");
    expectThrow(() => new window.Circle(), window.TypeError, "Failed to construct 'Circle': 1 argument required");
  });

  test("static members need no receiver", () => {
    const { make } = window.Shape;
    expect(make("circle")).toBeInstanceOf(window.Circle);
    window.Circle.count = "9";
    expect([Shape.count, window.Shape.count]).toEqual([9, 9]);
  });

  test("without an implementation, arguments are checked and then the error names what is missing", () => {
    expectThrow(() => new window.Absent(1n), window.TypeError, "parameter 1");
    expectThrow(() => new window.Absent(1), window.TypeError, "'Absent' is not implemented");
    expectThrow(() => window.Absent.run(), window.TypeError, "'Absent' is not implemented");
    expectThrow(() => new window.Circle(1).draw(), window.TypeError, "'Shape.draw' is not implemented");
  });
});

describe("interface prototype objects", () => {
  const { prototype } = window.Shape;

  test("have attributes, operations, constants and constructor, with partials and mixins merged", () => {
    expect(Object.getOwnPropertyNames(prototype)).toEqual(["area", "label", "draw", "remove", "SIDES", "constructor"]);
    expect(["constructor", "SIDES", Symbol.toStringTag].map((key) => flags(prototype, key))).toEqual(["wc", "e", "c"]);
    expect([prototype.SIDES, "Named" in window]).toEqual([16, false]);
    expect(Object.getPrototypeOf(prototype)).toBe(window.Object.prototype);
    expect(Object.getPrototypeOf(window.Circle.prototype)).toBe(prototype);
  });

  test("[Unscopable]", () => {
    const unscopables = prototype[Symbol.unscopables];
    expect([{ ...unscopables }, Object.getPrototypeOf(unscopables)]).toEqual([{ label: true, remove: true }, null]);
    expect(flags(prototype, Symbol.unscopables)).toBe("c");
  });
});

describe("platform objects", () => {
  test("an instance has no properties of its own", () => {
    const circle = new window.Circle("2");
    expect([Reflect.ownKeys(circle), circle.radius, `${circle}`]).toEqual([[], 2, "[object Circle]"]);
  });

  test("a wrapper is of the nearest registered class, and stays the same", () => {
    expect(Object.getPrototypeOf(window.Shape.make("other"))).toBe(window.Shape.prototype);
    const impl = Object.freeze(new Circle(1));
    expect(realm.wrap(impl)).toBe(realm.wrap(impl));
    expect(Reflect.ownKeys(impl)).toEqual(["radius"]);
  });

  test("new.target gives the prototype, also to an instance that gives itself out early", () => {
    class Wheel extends window.Circle {}
    let early;
    const wheel = new Wheel(3, (circle) => (early = circle));
    expect([wheel instanceof Wheel, wheel === early, wheel.radius]).toEqual([true, true, 3]);
    expect(new Wheel(1)).toBeInstanceOf(Wheel);
  });

  test("a new.target whose prototype is no object falls back on the interface's", () => {
    const target = Object.assign(function () {}, { prototype: 1 });
    expect(Object.getPrototypeOf(Reflect.construct(window.Circle, [1], target))).toBe(window.Circle.prototype);
  });

  test("a brand holds across realms and prototypes, and cannot be forged", () => {
    const { get } = descriptor(installAgain(bindings, { implementations }).Circle.prototype, "radius");
    const circle = new window.Circle(4);
    for (const forged of [
      Object.create(circle),
      new Proxy(circle, {}),
      realm.unwrap(circle),
      window.Shape.make(""),
      1,
    ]) {
      expect(() => get.call(forged)).toThrow("Illegal invocation");
      expect(realm.is("Circle", forged)).toBe(false);
    }
    expect(get.call(Object.setPrototypeOf(circle, null))).toBe(4);
    expect([realm.is("Shape", circle), realm.is("Unknown", circle)]).toEqual([true, false]);
  });
});

describe("legacy extended attributes", () => {
  test("[LegacyFactoryFunction]", () => {
    const { Ring } = window;
    expect([Ring.name, Ring.length, flags(Ring, "prototype"), flags(window, "Ring")]).toEqual(["Ring", 0, "", "wc"]);
    expect(Ring.prototype).toBe(window.Circle.prototype);
    expect(Object.getPrototypeOf(Ring)).toBe(window.Function.prototype);
    class Hoop extends Ring {}
    expect([new Ring().radius, new Hoop() instanceof Hoop]).toEqual([5, true]);
    expectThrow(() => Ring(), window.TypeError);
  });

  test("[LegacyWindowAlias] is for windows only", () => {
    expect([window.Disc === window.Circle, window.Round === window.Circle]).toEqual([true, true]);
    expect("Disc" in installAgain(bindings, { exposure: "Worker" })).toBe(false);
  });

  test("[LegacyNoInterfaceObject]", () => {
    const prototype = Object.getPrototypeOf(realm.wrap(new Hidden()));
    expect(["Hidden" in window, Object.hasOwn(prototype, "constructor")]).toEqual([false, false]);
    expect(prototype[Symbol.toStringTag]).toBe("Hidden");
  });

  test("[LegacyNamespace]", () => {
    const { Hammer } = window.Tools;
    expect(["Hammer" in window, flags(window.Tools, "Hammer"), Hammer.name]).toEqual([false, "wc", "Hammer"]);
    expect(Hammer.prototype[Symbol.toStringTag]).toBe("Tools.Hammer");
  });
});

test("a namespace is an ordinary object whose members need no receiver", () => {
  const { Tools } = window;
  const { twice } = Tools;
  expect(Object.keys(Tools)).toEqual(["version", "twice", "missing", "LIMIT"]);
  expect([twice("4"), descriptor(Tools, "version").get(), Tools.LIMIT, `${Tools}`]).toEqual([
    8,
    3,
    -1,
    "[object Tools]",
  ]);
  expect(Object.getPrototypeOf(Tools)).toBe(window.Object.prototype);
  expectThrow(() => Tools.missing(), window.TypeError, "'Tools.missing' is not implemented");
});
