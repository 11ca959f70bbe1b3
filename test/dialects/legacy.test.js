import { expect } from "vitest";
import { failure, plain, recorder, testsFor } from "./support.js";

const both = testsFor("legacy");

both(
  "modules, scoped names, [Prefix], imports by typedef and forward declarations",
  `[Prefix=::org::example] module gfx {
     interface T;
     module geom { [Constructor] interface Shape {}; };
     module paint {
       typedef geom::Shape Shape;
       [Constructor] interface T { void fill(in Shape a, in geom::Shape b, in ::gfx::geom::Shape c); };
     };
   };`,
  async (start) => {
    class Shape {}
    const { w, o, impl } = await start({ Shape, T: recorder("fill") });
    const shape = new w.Shape();
    expect(o.fill(shape, shape, shape)).toBeUndefined();
    expect(impl.calls[0].map((each) => each instanceof Shape)).toEqual([true, true, true]);
    expect(failure(() => o.fill(shape, shape, {}))).toBe("TypeError");
    expect("gfx" in w).toBe(false);
  },
);

both(
  "one name in two modules stays two interfaces",
  `module a { [Constructor] interface Item {}; };
   module b { [Constructor] interface Item {}; [Constructor] interface T { void near(Item i); void far(a::Item i); }; };`,
  async (start) => {
    const { w, o } = await start({ Item: class {}, b_Item: class {}, T: recorder("near", "far") });
    const outcomes = [new w.Item(), new w.b_Item()].map((item) => [
      failure(() => o.near(item)),
      failure(() => o.far(item)),
    ]);
    expect(outcomes).toEqual([
      ["TypeError", "nothing"],
      ["nothing", "TypeError"],
    ]);
  },
);

both("[NamespaceObject]", `[NamespaceObject] module gfx { [Constructor] interface Shape {}; };`, async (start) => {
  const { w } = await start({ Shape: class {} });
  expect(new w.gfx.Shape()).toBeInstanceOf(w.gfx.Shape);
  expect("Shape" in w).toBe(false);
});

both(
  "exceptions have fields and constants, and are errors",
  `exception Bad { const unsigned short WORSE = 2; unsigned short level; DOMString why; };
   exception Worst : Bad {};
   [Constructor] interface T {
     void f() raises (Bad, Worst);
     attribute long a getraises (Bad) setraises (Bad);
     readonly attribute long b raises (Bad);
   };`,
  async (start) => {
    class Bad {
      level = 2;
      constructor(message) {
        this.message = message;
      }
    }
    const { w, o } = await start({
      Bad,
      Worst: class extends Bad {},
      T: class {
        a = 1;
        b = 2;
      },
    });
    const error = new w.Worst("no");
    expect([w.Bad.WORSE, error.WORSE, error.level, error.message]).toEqual([2, 2, 2, "no"]);
    expect([error instanceof w.Bad, error instanceof w.Error]).toEqual([true, true]);
    expect(failure(() => (error.level = 3))).toBe("TypeError");
    expect([o.a, o.b]).toEqual([1, 2]);
  },
);

both(
  "the constants that follow an exception are its codes",
  `module m { exception Bad {}; const short WORSE = 2; };`,
  async (start) => {
    expect((await start()).w.Bad.WORSE).toBe(2);
  },
);

both(
  "an implementation throws an exception by its class",
  `exception Bad { unsigned short level; }; [Constructor] interface T { void f() raises (Bad); };`,
  async (start) => {
    class Bad {
      level = 3;
    }
    const { w, o } = await start({
      Bad,
      T: class {
        f() {
          throw new Bad();
        }
      },
    });
    expect(() => o.f()).toThrow(expect.toSatisfy((error) => error instanceof w.Bad && error.level === 3));
  },
);

both(
  "implements, of hidden interfaces in other files, is transitive",
  [
    `[Constructor] interface T {}; T implements Named;`,
    `[NoInterfaceObject] interface Named : Base { const short KIND = 1; attribute DOMString name; }; Named implements Sized;`,
    `[NoInterfaceObject] interface Base { void f(); }; [Supplemental, NoInterfaceObject] interface Sized { readonly attribute long size; };`,
  ],
  async (start) => {
    const { w, o } = await start({
      T: class {
        name = "n";
        size = 4;
      },
    });
    expect(Object.keys(w.T.prototype).sort()).toEqual(["KIND", "f", "name", "size"]);
    expect([o.name, o.size, w.T.KIND]).toEqual(["n", 4, 1]);
    expect(["Named", "Base", "Sized"].filter((name) => name in w)).toEqual([]);
  },
);

both(
  "an implemented interface that is also a type takes its implementers",
  `[Constructor] interface Target { void listen(); getter long (unsigned long i); readonly attribute long length; };
   [Constructor] interface Other {};
   [Constructor] interface T { void take(Target? t); Target self(); };
   T implements Target;`,
  async (start) => {
    class T extends recorder("take", "listen") {
      length = 1;
      $getIndex = () => 7;
      self = () => this;
    }
    const { w, o, impl } = await start({ T, Target: class {}, Other: class {} });
    o.take(o);
    expect(impl.calls[0][0]).toBe(impl);
    expect([new w.Target(), null, new w.Other()].map((each) => failure(() => o.take(each)))).toEqual([
      "nothing",
      "nothing",
      "TypeError",
    ]);
    expect([o[0], o.self() === o, Object.hasOwn(w.T.prototype, "listen")]).toEqual([7, true, true]);
    expect(Object.getPrototypeOf(w.T.prototype)).toBe(w.Object.prototype);
  },
);

both(
  "several parents",
  `interface Root { attribute long r; }; interface A : Root { attribute long a; }; interface B : Root { attribute long b; };
   [NoInterfaceObject] interface C { attribute long c; };
   [Constructor] interface T : A, B, C {};`,
  async (start) => {
    const { w, o } = await start({
      T: class {
        r = 0;
        a = 1;
        b = 2;
        c = 3;
      },
    });
    expect([o.r, o.a, o.b, o.c]).toEqual([0, 1, 2, 3]);
    expect(Object.getPrototypeOf(w.T.prototype)).toBe(w.A.prototype);
    expect(Object.keys(w.T.prototype).sort()).toEqual(["b", "c"]);
  },
);

both(
  "T[] is a sequence, or a frozen array on an attribute",
  `typedef DOMString[] Names;
   [Constructor] interface T { void f(in long[] a, octet[][] b, long?[]? c); attribute long[] list; readonly attribute Names names; };`,
  async (start) => {
    const { o, impl } = await start({
      T: class extends recorder("f") {
        list = [1];
        names = ["a"];
      },
    });
    o.f(["1", 2.5], [[257]], [null]);
    expect(plain(impl.calls)).toEqual([[[1, 2], [[1]], [null]]]);
    o.list = ["3"];
    expect([plain(o.list), plain(o.names), Object.isFrozen(o.list), o.list === o.list]).toEqual([
      [3],
      ["a"],
      true,
      true,
    ]);
  },
);

both("Date", `[Constructor] interface T { attribute Date? when; void f(Date d); };`, async (start) => {
  const { w, o, impl } = await start({
    T: class extends recorder("f") {
      when = new Date(5);
    },
  });
  expect([o.when instanceof w.Date, o.when.getTime(), o.when === o.when]).toEqual([true, 5, false]);
  const date = new w.Date(9);
  o.f(date);
  date.setTime(0);
  expect(impl.calls[0][0].getTime()).toBe(9);
  expect([{}, 5, null].map((each) => failure(() => o.f(each)))).toEqual(["TypeError", "TypeError", "TypeError"]);
  o.when = null;
  expect(o.when).toBeNull();
});

both("a returned Date", `[Constructor] interface T { Date? now(); Promise<Date> later(); };`, async (start) => {
  const { w, o } = await start({
    T: class {
      now = () => new Date(1);
      later = async () => new Date(2);
    },
  });
  expect([o.now(), await o.later()].map((date) => date instanceof w.Date && date.getTime())).toEqual([1, 2]);
});

class Store {
  map = new Map([["a", "1"]]);
  $names = () => this.map.keys();
  get = (name) => this.map.get(name);
  set = (name, value) => void this.map.set(name, value);
  remove = (name) => void this.map.delete(name);
  $getName = this.get;
  $setName = this.set;
  text = () => "text";
}

both(
  "omittable special operations have no method",
  `[Constructor] interface T {
     omittable getter DOMString get(in DOMString name);
     omittable setter creator void set(in DOMString name, in DOMString value);
     deleter void remove(in DOMString name);
     omittable stringifier DOMString text();
   };`,
  async (start) => {
    const { w, o } = await start({ T: Store });
    o.b = 2;
    delete o.a;
    expect([{ ...o }, `${o}`]).toEqual([{ b: "2" }, "text"]);
    expect(Object.keys(w.T.prototype).sort()).toEqual(["remove", "toString"]);
  },
);

for (const members of [
  "creator void (DOMString n, DOMString v);",
  "creator void (DOMString n, DOMString v); setter void (DOMString n, DOMString v);",
]) {
  both(members, `[Constructor] interface T { getter DOMString (DOMString n); ${members} };`, async (start) => {
    const { o, impl } = await start({ T: Store });
    o.fresh = 5;
    expect(impl.map.get("fresh")).toBe("5");
  });
}

both(
  "legacycaller",
  `[Constructor] interface T { legacycaller getter DOMString get(DOMString name); };
   [Constructor] interface U { legacycaller long (long a, long b); };
   [Constructor] interface V { omittable caller DOMString text(); };`,
  async (start) => {
    const { w, o } = await start({
      T: Store,
      U: class {
        legacyCall = (a, b) => a + b;
      },
      V: class extends Store {},
    });
    expect([o("a"), o.get("a"), o.a]).toEqual(["1", "1", "1"]);
    expect([new w.U()("1", 2), new w.V()()]).toEqual([3, "text"]);
    expect([Object.keys(w.U.prototype), Object.keys(w.V.prototype)]).toEqual([[], []]);
  },
);

for (const [serializer, expected] of [
  ["serializer;", "own"],
  ["jsonifier;", { x: 1, y: 2 }],
  ["serializer = { attribute };", { x: 1, y: 2 }],
  ["serializer = { y };", { y: 2 }],
  ["serializer = [y, x];", [2, 1]],
  ["serializer = y;", 2],
  ["serializer DOMString text();", "text"],
]) {
  both(
    serializer,
    `[Constructor] interface T { attribute long x; attribute long y; ${serializer} };`,
    async (start) => {
      const { o } = await start({
        T: class {
          x = 1;
          y = 2;
          toJSON = () => "own";
          text = () => "text";
        },
      });
      expect(plain(o)).toEqual(expected);
    },
  );
}

both(
  "a serializer inherits only where it says so",
  `interface A { attribute long a; attribute long hidden; serializer = { a }; };
   [Constructor] interface T : A { attribute long b; serializer = { inherit, attribute }; };
   interface P { attribute long a; serializer = { attribute }; };
   [Constructor] interface Q : P { attribute long b; serializer = { attribute }; };`,
  async (start) => {
    const values = () =>
      class {
        a = 1;
        b = 2;
        hidden = 3;
      };
    const { w, o } = await start({ T: values(), Q: values() });
    expect([plain(o), plain(new w.Q())]).toEqual([{ a: 1, b: 2 }, { b: 2 }]);
  },
);

both(
  "legacyiterable gives only Symbol.iterator",
  `[Constructor] interface T { getter long item(unsigned long i); readonly attribute unsigned long length; legacyiterable<long>; };`,
  async (start) => {
    const { o } = await start({
      T: class {
        length = 2;
        item = (i) => i + 5;
      },
    });
    expect([[...o], "forEach" in o]).toEqual([[5, 6], false]);
  },
);

both(
  "[Supplemental] adds to the interface of the same name",
  [`[Supplemental] interface T { attribute long b; };`, `[Constructor] interface T { attribute long a; };`],
  async (start) => {
    const { o } = await start({
      T: class {
        a = 1;
        b = 2;
      },
    });
    expect([o.a, o.b]).toEqual([1, 2]);
  },
);

both(
  "[Constructor], [NamedConstructor] and [NoInterfaceObject]",
  `[Constructor, Constructor(in long a, in DOMString b), NamedConstructor=Make(in optional long a), NamedConstructor=Plain]
   interface T { readonly attribute Hidden hidden; };
   [NoInterfaceObject] interface Hidden { readonly attribute long n; };`,
  async (start) => {
    class Hidden {
      n = 1;
    }
    class T extends recorder() {
      hidden = new Hidden();
      static $Make = (a) => new T("made", a);
      static $Plain = () => new T("plain");
    }
    const { w, o, realm } = await start({ T, Hidden });
    const given = [new w.T("1", 2), new w.Make("3"), new w.Plain()].map((each) => realm.unwrap(each).given);
    expect(given).toEqual([[1, "2"], ["made", 3], ["plain"]]);
    expect([o.hidden.n, "Hidden" in w]).toEqual([1, false]);
  },
);

both(
  "[Callback]",
  `[Callback, NoInterfaceObject] interface Listener { long handle(in long n); };
   [Callback=FunctionOnly, NoInterfaceObject] interface Task { long run(in long n); };
   [Callback] interface Options { attribute long size; };
   [Constructor] interface T { long a(Listener l); long b(Task t); long c(optional Options o); };`,
  async (start) => {
    const { o } = await start({
      T: class {
        a = (f) => f(1);
        b = (f) => f(2);
        c = ({ size = -1 }) => size;
      },
    });
    expect([o.a({ handle: (n) => n + 1 }), o.a((n) => n + 2), o.b((n) => `${n}0`), o.c({ size: "4" }), o.c()]).toEqual([
      2, 3, 20, 4, -1,
    ]);
    expect(failure(() => o.b({ run() {} }))).toBe("TypeError");
  },
);

both("[AllowAny]", `[Constructor] interface T { void f(in T t); void f([AllowAny] in long n); };`, async (start) => {
  const { o, impl } = await start({ T: recorder("f") });
  o.f(o);
  o.f({ valueOf: () => 3 });
  expect(impl.calls.map(([each]) => (each === impl ? "T" : each))).toEqual(["T", 3]);
});

both(
  "[Unforgeable] and [OverrideBuiltins]",
  `[Constructor, OverrideBuiltins] interface T { [Unforgeable] readonly attribute long size; attribute long a; getter DOMString (DOMString n); };`,
  async (start) => {
    const { w, o } = await start({ T: Store });
    expect(Object.getOwnPropertyDescriptor(o, "size").configurable).toBe(false);
    expect([Object.keys(w.T.prototype), o.a]).toEqual([["a"], "1"]);
  },
);

both(
  "[TreatNullAs] and [TreatUndefinedAs]",
  `[Constructor] interface T {
     [TreatNullAs=EmptyString] attribute DOMString a;
     void f([TreatNullAs=EmptyString] DOMString a, [TreatUndefinedAs=EmptyString] DOMString b, [TreatUndefinedAs=Null] DOMString? c, DOMString d);
     [TreatNullAs=EmptyString] void g(DOMString a, long b);
   };`,
  async (start) => {
    const { o, impl } = await start({ T: recorder("f", "g") });
    o.a = null;
    o.f(null, undefined, undefined, null);
    o.f(undefined, null, null, undefined);
    o.g(null, null);
    expect([impl.a, ...impl.calls]).toEqual([
      "",
      ["", "", null, "null"],
      ["undefined", "null", null, "undefined"],
      ["", 0],
    ]);
  },
);

both(
  "preprocessor lines",
  `#ifndef _T_IDL_
   #define _T_IDL_
   #include "other.idl"
   #pragma prefix "example.org"
   #define SIZE (1 << \\
     3)
   [Constructor] interface T {
     const long A = SIZE;
     const long B = A | 1;
   #ifdef EXTRA
     void extra();
   #elif LEVEL > 1
     void high();
   #else
     void low();
   #endif
   #if 0
     it isn't IDL at all;
   #endif
   };
   #endif`,
  async (start) => {
    const keys = async (...define) =>
      Object.keys((await start({}, { define })).w.T.prototype).filter((key) => key.length > 1);
    expect([await keys(), await keys("EXTRA", "LEVEL=2"), await keys("LEVEL=2")]).toEqual([
      ["low"],
      ["extra"],
      ["high"],
    ]);
    const { w } = await start();
    expect([w.T.A, w.T.B]).toEqual([8, 9]);
  },
);

both(
  "Emscripten's constructors and base classes",
  `enum Mode { "ns::Fast" };
   [NoDelete, Prefix="ns::"] interface Base { [Const] long id(); };
   interface T { void T(); void T(float x); void take([Const, Ref] Base b, VoidPtr p, Mode m); };
   T implements Base;`,
  async (start) => {
    const { w, o, impl, realm } = await start({
      T: class extends recorder("take") {
        id = () => 1;
      },
    });
    o.take(o, 16, "ns::Fast");
    expect([o instanceof w.Base, o.id(), impl.calls[0].slice(1), realm.unwrap(new w.T("2")).given]).toEqual([
      true,
      1,
      [16, "ns::Fast"],
      [2],
    ]);
  },
);

both(
  "the 2008 draft's attributes",
  `[Constructor, Stringifies=label] interface T {
     [NameGetter] DOMString get(in DOMString name);
     attribute DOMString label;
     void f([Null=Empty] in DOMString a, [Optional] in long b, [Variadic] in long rest);
   };`,
  async (start) => {
    const { o, impl } = await start({
      T: class extends Store {
        label = "l";
        f = (...given) => void (this.given = given);
      },
    });
    o.f(null, "1", "2", "3");
    expect([o.a, `${o}`, o.f.length, impl.given]).toEqual(["1", "l", 1, ["", 1, 2, 3]]);
  },
);

both(
  "an interface without [Exposed] is everywhere, unless there is a primary global",
  [`interface A {}; [Exposed=Window] interface B {}; interface C : B {};`],
  async (start) => {
    const { w } = await start({}, { exposure: "Worker" });
    expect(["A", "B", "C"].filter((name) => name in w)).toEqual(["A"]);
  },
);

both(
  "[PrimaryGlobal]",
  `[PrimaryGlobal] interface Window {}; [Global=Worker] interface Scope {}; interface A {};`,
  async (start) => {
    const has = async (exposure) => "A" in (await start({}, { exposure })).w;
    expect([await has("Window"), await has("Worker")]).toEqual([true, false]);
  },
);

both(
  "names that are keywords today",
  `[Constructor] interface T { attribute long record; void async(long or, long _in); };`,
  async (start) => {
    const { w } = await start();
    expect(Object.keys(w.T.prototype).sort()).toEqual(["async", "record"]);
  },
);
