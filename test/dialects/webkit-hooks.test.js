// WebKit's attributes for access checks, deletable attributes, and steps that it wrote by hand.
import { isProxy } from "node:util/types";
import { expect } from "vitest";
import { failure, testsFor } from "./support.js";

const both = testsFor("webkit");

both(
  "[CheckAccessToFrame] has exemptions, and guards a string under any name",
  `interface [Constructor, CheckAccessToFrame] T {
     attribute [DoNotCheckAccessToFrameOnGetter] long a; attribute [DoNotCheckAccessToFrameOnSetter] long b;
     [DoNotCheckAccessToFrame] void f();
   };
   interface [Constructor] U { attribute [CheckAccessToFrame] String secret; };`,
  async (start) => {
    const { w, o } = await start(
      {
        T: class {
          f() {}
        },
        U: class {
          secret = "s";
        },
      },
      { checkAccess: () => false },
    );
    const allowed = [() => o.a, () => (o.b = 1), () => o.f()];
    const refused = [() => (o.a = 1), () => o.b, () => new w.U().secret];
    expect(allowed.map(failure)).toEqual(["nothing", "nothing", "nothing"]);
    expect(refused.map(failure)).toEqual(["SecurityError", "SecurityError", "SecurityError"]);
  },
);

both(
  "a [Deletable] attribute is each instance's own, unless it is replaceable",
  `interface A { attribute [Deletable] long a; attribute [Deletable] long again; attribute [Deletable, Replaceable] long r; };
   interface [Constructor] T : A { attribute [V8Unforgeable] DOMString again; };`,
  async (start) => {
    const { w, o, impl } = await start({
      T: class {
        a = 1;
        r = 3;
      },
    });
    o.a = "2";
    o.again = 4;
    expect([impl.a, impl.again, Object.keys(o).sort()]).toEqual([2, "4", ["a", "again"]]);
    expect([delete o.a, "a" in o, new w.T().a, delete o.r, o.r]).toEqual([true, false, 1, true, 3]);
  },
);

both(
  "a deleted attribute's name is free for a named property",
  `interface [Constructor, CustomNamedGetter, CustomNamedSetter] T { attribute [Deletable] long all; };`,
  async (start) => {
    const named = new Map();
    const { o } = await start({
      T: class {
        $names = () => named.keys();
        $getName = (name) => named.get(name);
        $setName = (name, value) => named.set(name, value);
      },
    });
    delete o.all;
    Object.defineProperty(o, "all", { value: 7, configurable: true });
    expect([o.all, named.get("all")]).toEqual([7, 7]);
  },
);

both(
  "a global's [Deletable] attribute is its own",
  `interface [ExtendsDOMGlobalObject] DOMWindow { attribute [Deletable] long a; };`,
  async (start) => {
    const { w } = await start(
      {
        DOMWindow: class {
          a = 1;
        },
      },
      { global: "DOMWindow" },
    );
    expect([w.a, delete w.a, "a" in w]).toEqual([1, true, false]);
  },
);

const hooked = `interface [Constructor, JSCustomDefineOwnProperty, JSCustomNamedGetterOnPrototype, JSCustomDefineOwnPropertyOnPrototype] T {
  const long N = 1; long f(); };
  interface [Constructor] U : T {};`;

both("$define sees each definition", hooked, async (start) => {
  const seen = [];
  class T {
    $define(key, { value }) {
      seen.push([key, value]);
      return { refused: false, taken: true }[key];
    }
  }
  const { w } = await start({ T, U: class extends T {} });
  const o = new w.U();
  const results = ["refused", "taken", "usual", Symbol.iterator].map((key) =>
    Reflect.defineProperty(o, key, { value: 1 }),
  );
  o.assigned = 2;
  expect([results, Object.getOwnPropertyNames(o)]).toEqual([
    [false, true, true, true],
    ["usual", "assigned"],
  ]);
  expect(seen).toEqual([
    ["refused", 1],
    ["taken", 1],
    ["usual", 1],
    ["assigned", 2],
  ]);
});

both("the class's hooks take over the prototype's steps", hooked, async (start) => {
  const { w, o } = await start({
    T: class {
      static $prototypeGet = (key) => (key === "extra" ? 42 : undefined);
      static $prototypePut = (key) => key === "valueOf";
      static $prototypeDefine = () => false;
      f = () => 1;
    },
    U: class {},
  });
  const { prototype } = w.T;
  expect([prototype.extra, o.extra, "extra" in new w.U(), o.f(), o.N]).toEqual([42, 42, true, 1, 1]);
  expect([o instanceof w.T, o.constructor === w.T]).toEqual([true, true]);
  expect([Reflect.set(prototype, "valueOf", 1), Reflect.set(prototype, "other", 1), typeof o.valueOf]).toEqual([
    true,
    false,
    "function",
  ]);
  o.valueOf = 2;
  expect(o.valueOf).toBe(2);
});

both("without the hooks, nothing is a proxy", hooked, async (start) => {
  const { w, o } = await start({ T: class {} });
  expect([isProxy(o), isProxy(w.T.prototype)]).toEqual([false, false]);
});

both(
  "$unwrap converts what would be refused",
  `interface [Constructor, JSCustomToNativeObject] Names { readonly attribute long length; };
   interface [Constructor] T {
     any one(Names names); any many(sequence<Names?> lists); any either((Names or T) value); any orText((Names or DOMString) value);
     any pick(T other); any pick(Names names);
   };`,
  async (start) => {
    let asked = 0;
    class Names {
      length = 0;
      static $unwrap(value) {
        asked++;
        return Array.isArray(value) ? Object.assign(new Names(), { length: value.length }) : undefined;
      }
    }
    const size = (names) => names.length;
    const { w, o } = await start({
      Names,
      T: class {
        one = size;
        either = size;
        pick = size;
        orText = (value) => value;
        many = (lists) => size(lists[1]);
      },
    });
    expect([o.one(new w.Names()), o.orText([1, 2]), asked]).toEqual([0, "1,2", 0]);
    expect([o.one([1]), o.many([null, [1, 2]]), o.either([1, 2, 3]), o.pick([1]), asked]).toEqual([1, 2, 3, 1, 4]);
    const refused = [() => o.one({}), () => o.pick({}), () => Reflect.get(w.Names.prototype, "length", [])];
    expect(refused.map(failure)).toEqual(["TypeError", "TypeError", "TypeError"]);
  },
);
