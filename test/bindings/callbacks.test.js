import { describe, expect, test } from "vitest";
import {
  converters,
  descriptor,
  expectRejection,
  expectThrow,
  installAgain,
  reasonOf,
  setUp,
  thrown,
} from "./support.js";

const { window, Item, receive, give, refuses } = await converters(
  ["Visit", "Optional", "Many", "Later", "Make", "Filter", "Tail"],
  `callback Visit = long (Item item, sequence<Item> rest);
   callback Optional = undefined (long a, optional Item? b, optional long c);
   callback Many = Item (long first, Item... items);
   callback Tail = undefined (optional any first, any... rest);
   callback Later = Promise<long> ();
   callback Make = Item ();
   [Exposed=*] callback interface Filter { const short SKIP = 3; short accept(Item item); };`,
);

function argumentsOf(type, ...args) {
  let seen;
  receive(type, (...given) => ((seen = given), new window.Item()))(...args);
  return seen;
}

describe("callback functions", () => {
  test("this and the arguments go to script, and the result comes from it", () => {
    const item = new Item();
    const wrapper = give("Visit", item);
    const visit = receive("Visit", function (first, rest) {
      return this === wrapper && first === wrapper && rest instanceof window.Array && rest[0] === wrapper ? "7.5" : 0;
    });
    expect(visit.call(item, item, [item])).toBe(7);
    expect(receive("Many", (_, __, second) => second)(0, new Item(), item)).toBe(item);
  });

  test("one function gives one callback, which script gets back as the original", () => {
    const original = () => {};
    expect(receive("Visit", original)).toBe(receive("Visit", original));
    expect(give("Visit", receive("Visit", original))).toBe(original);
    expect(Reflect.ownKeys(original)).toEqual(["length", "name"]);
    refuses("Visit", { call() {} }, "parameter 1 is not a function");
  });

  test("that holds after a long run of new closures, for each type, and for a frozen function", () => {
    const original = Object.freeze(() => {});
    const [visit, make] = [receive("Visit", original), receive("Make", original)];
    const adapters = new Set(Array.from({ length: 2000 }, () => receive("Visit", () => {})));
    expect([adapters.size, visit === make]).toEqual([2000, false]);
    expect([receive("Visit", original) === visit, receive("Make", original) === make]).toEqual([true, true]);
  });

  test("missing optional arguments are dropped from the end only, and extra ones never pass", () => {
    expect(argumentsOf("Optional", 1)).toEqual([1]);
    expect(argumentsOf("Optional", 1, null)).toEqual([1, null]);
    expect(argumentsOf("Optional", 1, undefined, 3, new Item())).toEqual([1, undefined, 3]);
    expect(argumentsOf("Many", 1)).toEqual([1]);
    expect(argumentsOf("Tail")).toEqual([]);
  });

  test("an undefined that was passed is not missing", () => {
    expect(argumentsOf("Optional", 1, undefined)).toStrictEqual([1, undefined]);
    expect(argumentsOf("Tail", undefined)).toStrictEqual([undefined]);
  });

  test("the implementation catches a real error, or exactly what script threw", () => {
    expectThrow(
      receive("Make", () => 1),
      window.TypeError,
      "callback 'Make'",
    );
    const error = {};
    const fail = () => {
      throw error;
    };
    expect(thrown(receive("Make", fail))).toBe(error);
  });

  test("one that returns a promise rejects instead", async () => {
    expect(await receive("Later", () => "3")()).toBe(3);
    expect(await reasonOf(receive("Later", () => JSON.parse("{"))())).toBeInstanceOf(SyntaxError);
    await expectRejection(receive("Later", async () => 1n)(), window.TypeError);
  });

  test("new constructs script's class", () => {
    expect(new (receive("Make", class extends window.Item {}))()).toBeInstanceOf(Item);
    const Arrow = receive("Make", () => new window.Item());
    expectThrow(() => new Arrow(), window.TypeError, "not a constructor");
  });
});

describe("callback interfaces", () => {
  test("an object's operation is looked up at each call, with the object as this", () => {
    const object = { verdict: "2" };
    const filter = receive("Filter", object);
    expectThrow(() => filter(new Item()), window.TypeError, "'accept' is not a function");
    object.accept = function (item) {
      return item instanceof window.Item && this.verdict;
    };
    expect(filter.call(new Item(), new Item())).toBe(2);
    expect(give("Filter", filter)).toBe(object);
    refuses("Filter", "text");
  });

  test("a function is the operation itself", () => {
    const callable = Object.assign(() => 1, { accept: () => 2 });
    expect(receive("Filter", callable)(new Item())).toBe(1);
  });

  test("one with constants has a legacy callback interface object", () => {
    const { Filter } = window;
    expect([Filter.name, Filter.length, "prototype" in Filter]).toEqual(["Filter", 0, false]);
    expect(Object.getPrototypeOf(Filter)).toBe(window.Function.prototype);
    expect(descriptor(Filter, "SKIP")).toEqual({ value: 3, writable: false, enumerable: true, configurable: false });
    expectThrow(Filter, window.TypeError);
  });
});

test("[LegacyTreatNonObjectAsNull] loosens assignment, and only that", async () => {
  class Target {
    handler = null;
    fire() {
      return this.handler();
    }
    take() {}
  }
  const handlers = await setUp(
    `[LegacyTreatNonObjectAsNull] callback Handler = any ();
     [Exposed=*] interface Target { constructor(); attribute Handler? handler; any fire(); undefined take(Handler? h); };`,
    { Target },
  );
  const target = new handlers.window.Target();
  const object = {};
  target.handler = object;
  expect([target.handler === object, target.fire()]).toEqual([true, undefined]);
  target.handler = "text";
  expect(target.handler).toBeNull();
  expectThrow(() => target.take(object), handlers.window.TypeError);
});

test("a class or a namespace that calls a callback as its method stays hidden", async () => {
  function run(action) {
    this.action = action;
    return this.action();
  }
  const implementations = { Space: { run }, Runner: Object.assign(class {}, { run }) };
  const first = await setUp(
    `callback Action = any ();
     [Exposed=*] namespace Space { any run(Action action); };
     [Exposed=*] interface Runner { static any run(Action action); };`,
    implementations,
  );
  for (const { Space, Runner } of [first.window, installAgain(first.bindings, { implementations })]) {
    for (const holder of [Space, Runner]) {
      const isHolder = function () {
        return this === holder;
      };
      expect(holder.run(isHolder)).toBe(true);
    }
  }
});
