// What the drafts before 2012 said with attributes, and Emscripten's parents.
import { parse } from "@webidlc/parser";
import { expect, test } from "vitest";
import { failure, sourcesOf, starter, testsFor } from "./support.js";
import { load, newGlobal, setUp } from "../support/bindings.js";

const both = testsFor("legacy");
const nested = [
  `[NamespaceObject] module gfx { [Constructor] interface Pen {}; module plain { [NamespaceObject] module text { exception NoFont {}; }; }; };
   [NamespaceObject] module empty {};`,
  `module gfx { interface Brush {}; [NamespaceObject] module paths { [NamespaceObject] module curves { interface Arc {}; }; }; };`,
];

both("namespace objects are enumerable, nest, and can be opened again", nested, async (start) => {
  const { w, realm } = await start();
  expect([Object.keys(w), Object.keys(w.gfx), Object.keys(w.gfx.paths)]).toEqual([
    ["gfx", "empty"],
    ["text", "paths"],
    ["curves"],
  ]);
  const found = [w.gfx.Pen, w.gfx.Brush, w.gfx.text.NoFont, w.gfx.paths.curves.Arc];
  expect(found.map(({ name }) => name)).toEqual(["Pen", "Brush", "NoFont", "Arc"]);
  expect(["Brush", "Arc", "text", "curves"].filter((name) => name in w || name in w.gfx.paths.curves)).toEqual(["Arc"]);
  realm.uninstall();
  expect(Object.keys(w)).toEqual([]);
});

test("what the host has in a nested namespace object is kept", async () => {
  const { install } = await load(sourcesOf(nested), { dialect: "legacy" });
  const w = newGlobal();
  const Arc = class {};
  const curves = { Arc };
  w.gfx = { paths: { curves } };
  const realm = install(w, { existing: "keep" });
  expect([w.gfx.paths.curves === curves, curves.Arc === Arc, typeof w.gfx.text.NoFont]).toEqual([
    true,
    true,
    "function",
  ]);
  realm.uninstall();
  expect(Object.getOwnPropertyNames(w.gfx)).toEqual(["paths"]);
});

test("--only brings the namespaces around an interface", async () => {
  const { window } = await setUp(sourcesOf(nested), {}, { compile: { dialect: "legacy", only: ["Arc"] } });
  expect([window.gfx.paths.curves.Arc.name, "Pen" in window.gfx]).toEqual(["Arc", false]);
});

both(
  "null and undefined can be empty for the older names of strings",
  `typedef wstring Text;
   [Constructor] interface T { DOMString join([TreatNullAs=EmptyString] in string a, [TreatUndefinedAs=EmptyString] in Text b, [TreatNullAs=EmptyString] in bool c); };`,
  async (start) => {
    const { o } = await start({
      T: class {
        join = (...parts) => parts.join("|");
      },
    });
    expect([o.join(null, undefined, null), o.join(undefined, null, 1)]).toEqual(["||false", "undefined|null|true"]);
  },
);

both(
  "a [Callback=PropertyOnly] function is an object like any other",
  `[Callback=PropertyOnly] interface Visitor { any visit(); }; [Constructor] interface T { any walk(in Visitor visitor); };`,
  async (start) => {
    const { o } = await start({
      T: class {
        walk = (visitor) => visitor();
      },
    });
    const visitor = Object.assign(() => "called", {
      visit() {
        return this;
      },
    });
    expect([o.walk(visitor) === visitor, failure(() => o.walk(() => 1))]).toEqual([true, "TypeError"]);
  },
);

both(
  "special operations can be declared on the interface",
  `[Constructor, IndexGetter=at, NameGetter=OverrideBuiltins, NameSetter, NameDeleter, Callable=at]
   interface T { readonly attribute unsigned long length; long at(in unsigned long index); };`,
  async (start) => {
    const map = new Map();
    const { o } = await start({
      T: class {
        length = 2;
        at = (index) => index + 10;
        $names = () => map.keys();
        $getName = (name) => map.get(name);
        $setName = (name, value) => map.set(name, value);
        $deleteName = (name) => map.delete(name);
      },
    });
    o.valueOf = 5;
    expect([o[1], o(0), o.valueOf, delete o.valueOf, typeof o.valueOf]).toEqual([11, 10, 5, true, "function"]);
  },
);

both(
  "[ArrayClass] gives an interface and those derived from it the methods of arrays",
  `[LegacyArrayClass] interface List { readonly attribute unsigned long length; getter DOMString item(unsigned long index); };
   [Constructor] interface T : List {};`,
  async (start) => {
    const { w, o } = await start({
      T: class {
        length = 2;
        item = (index) => "ab"[index];
      },
    });
    expect([o.join("+"), o instanceof w.Array, Array.isArray(o), o.length]).toEqual(["a+b", true, false, 2]);
  },
);

const copied = `interface A { const long N = 1; long f(); long g(); }; interface B : A { long f(); attribute long x; };
  [Constructor, CopyInheritedPrototype] interface T : B { long g(); };`;

both("[CopyInheritedPrototype] copies the nearest of each member", copied, async (start) => {
  const { w, o } = await start({
    T: class {
      f = () => 1;
    },
  });
  const { prototype } = w.T;
  expect(Object.getOwnPropertyNames(prototype).sort()).toEqual(["N", "constructor", "f", "g", "x"]);
  expect([prototype.f === w.B.prototype.f, prototype.g === w.A.prototype.g, prototype.constructor === w.T]).toEqual([
    true,
    false,
    true,
  ]);
  w.B.prototype.f = () => 2;
  expect(o.f()).toBe(1);
});

test("the copies are made at install even where the interfaces are lazy", async () => {
  const overrides = { A: "lazy", B: "lazy", T: "lazy" };
  const { window } = await setUp(sourcesOf(copied), {}, { compile: { dialect: "legacy", overrides } });
  window.B.prototype.f = "patched";
  expect(typeof window.T.prototype.f).toBe("function");
});

both(
  "[ImplementedOn] is an implements statement for each name",
  `module dom { [Constructor] interface T {}; [Constructor] interface U { void take(in events::Target target); }; };
   module events { [ImplementedOn=dom::T, ImplementedOn=U] interface Target { long count(); }; };`,
  async (start) => {
    const { w, o } = await start({
      T: class {
        count = () => 3;
      },
      U: class {
        take() {}
      },
    });
    expect([o.count(), "count" in w.U.prototype, failure(() => new w.U().take(o))]).toEqual([3, true, "nothing"]);
  },
);

both(
  "a [Supplemental] exception adds to the exception, wherever that is defined",
  [
    `[Supplemental] exception Jam { const short PAPER = 2; long tray; }; [Supplemental] exception DOMException { const short LATE_ERR = 90; };`,
    `exception Jam { const short INK = 1; };`,
  ],
  async (start) => {
    const { w } = await start();
    expect([w.Jam.INK, w.Jam.PAPER, "tray" in w.Jam.prototype]).toEqual([1, 2, true]);
    expect([w.DOMException.LATE_ERR, new w.DOMException("", "AbortError").code]).toEqual([
      90,
      w.DOMException.ABORT_ERR,
    ]);
  },
);

both(
  "[JSImplementation] names the parent, or what is implemented beside another parent",
  `interface Base { void Base(); long id(); }; interface Other { void Other(); };
   [JSImplementation="Base"] interface Scripted { void Scripted(); };
   [JSImplementation="Base"] interface Twice { void Twice(); }; Twice implements Base;
   [JSImplementation="Base"] interface Mixed { void Mixed(); }; Mixed implements Other;`,
  async (start) => {
    const { w } = await start();
    expect([w.Scripted, w.Twice, w.Mixed].map((each) => Object.getPrototypeOf(each).name)).toEqual([
      "Base",
      "Base",
      "Other",
    ]);
    expect("id" in w.Mixed.prototype).toBe(true);
  },
);

both(
  "[TreatNonCallableAsNull] on an attribute concerns that attribute alone",
  `callback Handler = long (); [Constructor] interface T {
     [TreatNonCallableAsNull] attribute Function? onload; [TreatNonCallableAsNull] attribute Handler? onstop; attribute Handler? strict;
   };`,
  async (start) => {
    const { o, impl } = await start({ T: class {} });
    o.onstop = () => "7";
    expect(impl.onstop()).toBe(7);
    o.onload = o.onstop = 5;
    expect([o.onload, o.onstop, failure(() => (o.strict = 5))]).toEqual([null, null, "TypeError"]);
  },
);

both(
  "an implemented named getter still overrides built-ins",
  `[Constructor] interface T {};
   [ImplementedOn=T, NoInterfaceObject] interface Named { [NameGetter=OverrideBuiltins] long find(in DOMString name); };`,
  async (start) => {
    const { o } = await start({
      T: class {
        $names = () => ["valueOf"];
        find = () => 1;
      },
    });
    expect(o.valueOf).toBe(1);
  },
);

const redeclaring = {
  T: class {
    length = 1;
    item = () => "parent's";
    $T$item = () => "own";
    describe = () => "parent's";
    $T$describe = () => "own";
  },
};

both(
  "what a derived interface makes of an operation that it declares again calls its own method",
  `interface A { DOMString item(in unsigned long index); DOMString describe(); };
   [Constructor] interface T : A {
     readonly attribute unsigned long length;
     getter DOMString item(in optional unsigned long index);
     stringifier DOMString describe();
   };`,
  async (start) => {
    const { w, o } = await start(redeclaring);
    expect([o.item(0), o[0], `${o}`, w.A.prototype.item.call(o, 0)]).toEqual(["own", "own", "own", "parent's"]);
  },
);

test("WebKit's [IndexedGetter] does too", async () => {
  const idl = `interface A { DOMString item(in unsigned long index); };
    interface [Constructor, IndexedGetter] T : A { readonly attribute unsigned long length; DOMString item(in unsigned long index); };`;
  const { o } = await starter(sourcesOf(idl), "webkit")(redeclaring);
  expect(o[0]).toBe("own");
});

both(
  "an inherited getter keeps its method beside a custom setter",
  `interface A { getter DOMString item(in unsigned long i); readonly attribute unsigned long length; };
   interface B : A { getter DOMString item(in unsigned long i); };
   [Constructor, CustomIndexedSetter] interface T : A { DOMString item(in DOMString name); };
   [Constructor, CustomIndexedSetter] interface U : B {};`,
  async (start) => {
    class T {
      length = 1;
      item = () => "A";
      $B$item = () => "B";
      $T$item = () => "T";
      $setIndex(index, value) {
        this.stored = value;
      }
    }
    const { w, o, impl } = await start({ T, U: class extends T {} });
    o[0] = 5;
    expect([o[0], o.item("x"), new w.U()[0], impl.stored]).toEqual(["A", "T", "B", 5]);
  },
);

test("undefined cannot be empty for a nullable string, and that is reported", () => {
  const idl = "interface T { [TreatUndefinedAs=EmptyString] attribute string? a; };";
  expect(parse(sourcesOf(idl), { dialect: "legacy" }).problems).toMatchObject([{ code: "no-equivalent" }]);
});
