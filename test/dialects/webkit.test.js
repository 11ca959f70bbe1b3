import { expect } from "vitest";
import { collectGarbage, failure, plain, recorder, testsFor } from "./support.js";

const both = testsFor("webkit");
const T = (attributes, members, others = "") =>
  `module core { ${others} interface [Constructor, ${attributes}] T {\n${members}\n}; }`;
const keysOf = (w) => Object.keys(w.T.prototype).sort();

both(
  "[Conditional]",
  T(
    "",
    "[Conditional=A] void a(); [Conditional=A&B] void both(); attribute [Conditional=A|B] long either;",
    "interface [Conditional=B] U {};",
  ),
  async (start) => {
    const present = async (...define) => {
      const { w } = await start({}, { define });
      return [...keysOf(w), ...("U" in w ? ["U"] : [])];
    };
    expect(await present()).toEqual([]);
    expect(await present("ENABLE_A")).toEqual(["a", "either"]);
    expect(await present("ENABLE_B")).toEqual(["either", "U"]);
    expect(await present("ENABLE_A", "ENABLE_B")).toEqual(["a", "both", "either", "U"]);
  },
);

both(
  "#if, wherever it cuts",
  `module core {
     interface Base {};
     interface [
   #if defined(ENABLE_A) && ENABLE_A
       Constructor,
   #endif
       JSNoStaticTables
     ] T
   #if defined(LANGUAGE_OBJECTIVE_C) && LANGUAGE_OBJECTIVE_C
       : Object
   #elif ENABLE(B)
       : Base
   #endif
     {
   #if !defined(ENABLE_B)
       readonly
   #endif
       attribute long size;
   #if defined(LANGUAGE_JAVASCRIPT) && LANGUAGE_JAVASCRIPT
       void script(in long a
   #if ENABLE_A
         , in long b
   #endif
       );
   #else
       void native();
   #endif
     };
   }`,
  async (start) => {
    const shape = async (...define) => {
      const { w } = await start({}, { define });
      const writable = Object.getOwnPropertyDescriptor(w.T.prototype, "size").set !== undefined;
      return [keysOf(w), w.T.prototype.script.length, writable, w.T.prototype instanceof w.Base];
    };
    expect(await shape()).toEqual([["script", "size"], 1, false, false]);
    expect(await shape("ENABLE_A")).toEqual([["script", "size"], 2, false, false]);
    expect(await shape("ENABLE_B")).toEqual([["script", "size"], 1, true, true]);
    expect((await start({ T: class {} }, { define: ["ENABLE_A"] })).o).toBeDefined();
  },
);

both(
  "runtime switches",
  T(
    "",
    "[EnabledAtRuntime] void a(); attribute [V8EnabledAtRuntime=two] long b; [EnabledBySetting=two&three] void c();",
    "interface [EnabledAtRuntime] U {}; interface [Supplemental=T, EnabledAtRuntime] Extra { void d(); };",
  ),
  async (start) => {
    const present = async (...features) => {
      const { w } = await start({}, { features });
      return [...keysOf(w), ...("U" in w ? ["U"] : [])];
    };
    expect(await present()).toEqual([]);
    expect(await present("a", "two", "U")).toEqual(["a", "b", "U"]);
    expect(await present("two", "three", "Extra")).toEqual(["b", "c", "d"]);
  },
);

both(
  "a switch on one overload does not hide the others",
  T("", "[EnabledAtRuntime=x] void f(in T t); void f(in long n);"),
  async (start) => {
    const { o, impl } = await start({ T: recorder("f") });
    o.f("1");
    expect(impl.calls).toEqual([[1]]);
  },
);

both(
  "null and undefined for strings",
  T(
    "",
    `attribute [TreatNullAs=NullString] DOMString a;
     void f(in [TreatNullAs=NullString] DOMString a, in [TreatNullAs=NullString, TreatUndefinedAs=NullString] DOMString b);`,
  ),
  async (start) => {
    const { o, impl } = await start({ T: recorder("f") });
    o.a = null;
    o.f(null, null);
    o.f(undefined, undefined);
    expect([impl.a, ...impl.calls]).toEqual([null, [null, null], ["undefined", null]]);
  },
);

both(
  "a returned null string",
  T(
    "",
    `readonly attribute [TreatReturnedNullStringAs=Null] DOMString a;
     readonly attribute [TreatReturnedNullStringAs=Undefined] DOMString b;
     [TreatReturnedNullStringAs=False] DOMString c();
     readonly attribute DOMString d; DOMString e(); readonly attribute DOMString? f;`,
    "interface [Supplemental=T] Extra { readonly attribute DOMString g; };",
  ),
  async (start) => {
    const { o } = await start({
      T: class {
        a = null;
        b = null;
        c = () => null;
        d = null;
        e = () => null;
        f = null;
      },
      Extra: class {
        g = null;
      },
    });
    expect([o.a, o.b, o.c(), o.d, o.e(), o.f, o.g]).toEqual([null, undefined, false, "", "", null, ""]);
  },
);

both(
  "optional arguments",
  T(
    "",
    `void f(in long a, in [Optional] long b, in long c);
     void g(in [Optional=DefaultIsUndefined] DOMString a, in [Optional=DefaultIsNullString] DOMString b,
            in [Optional=DefaultIsUndefined] float c, in [Optional=DefaultIsUndefined] T d);
     void h([Default=Undefined] optional long a, [Default=NullString] optional DOMString b);`,
  ),
  async (start) => {
    const { o, impl } = await start({ T: recorder("f", "g", "h") });
    o.f(1);
    o.g();
    o.h();
    o.h("2", 3);
    expect(impl.calls).toEqual([
      [1, undefined, undefined],
      ["undefined", null, NaN, null],
      [0, null],
      [2, "3"],
    ]);
    expect([o.f.length, o.g.length, failure(() => o.f())]).toEqual([1, 0, "TypeError"]);
  },
);

both("in a module, any object may be null", T("", "attribute T next; void f(in T other);"), async (start) => {
  const { o, impl } = await start({
    T: class extends recorder("f") {
      next = null;
    },
  });
  o.f(null);
  expect([o.next, impl.calls, failure(() => o.f({}))]).toEqual([null, [[null]], "TypeError"]);
});

both(
  "outside a module, types are today's",
  `[Constructor] interface T { undefined f(T other, float x); };`,
  async (start) => {
    const { o } = await start({ T: recorder("f") });
    expect([failure(() => o.f(null, 1)), failure(() => o.f(o, NaN))]).toEqual(["TypeError", "TypeError"]);
  },
);

both(
  "[Reflect] and [URL]",
  T(
    "",
    `attribute [Reflect] DOMString title; attribute [Reflect=accept_charset] DOMString acceptCharset;
     attribute [Reflect] boolean noWrap; attribute [Reflect, URL] DOMString src;`,
  ),
  async (start) => {
    class Element {
      map = new Map();
      getAttribute = (name) => this.map.get(name) ?? null;
      hasAttribute = (name) => this.map.has(name);
      setAttribute = (name, value) => this.map.set(name, value);
      removeAttribute = (name) => this.map.delete(name);
      getURLAttribute = (name) => `https://example.test/${this.map.get(name)}`;
    }
    const { o, impl } = await start({ T: Element });
    Object.assign(o, { acceptCharset: "utf-8", noWrap: true, src: "a.png" });
    expect(Object.fromEntries(impl.map)).toEqual({ "accept-charset": "utf-8", nowrap: "", src: "a.png" });
    expect([o.title, o.noWrap, o.src]).toEqual(["", true, "https://example.test/a.png"]);
  },
);

both(
  "constructors and their length",
  `module core {
     interface [Constructor(in long a, in [Optional] long b), ConstructorRaisesException, NamedConstructor=Make(in DOMString s)] A {};
     interface [Constructor(in [Optional] long a), ConstructorParameters=3] B {};
     interface [JSCustomConstructor, V8CustomConstructor, ConstructorParameters=2] C {};
     interface [OmitConstructor] D {};
   }`,
  async (start) => {
    const A = Object.assign(recorder(), { $Make: (s) => new A(s) });
    const { w, realm } = await start({ A, B: recorder(), C: recorder() });
    const raw = {};
    expect([w.A.length, w.Make.length, w.B.length, w.C.length, "D" in w]).toEqual([1, 1, 3, 2, false]);
    expect([new w.A("1"), new w.Make(1), new w.C(raw)].map((each) => realm.unwrap(each).given)).toEqual([
      [1, undefined],
      ["1"],
      [raw],
    ]);
  },
);

both(
  "[ConstructorTemplate=Event], across files",
  [
    `module e { interface [ConstructorTemplate=Event] KeyEvent : UIEvent {
       readonly attribute [InitializedByEventConstructor] DOMString key; readonly attribute long unmarked; }; }`,
    `module e { interface UIEvent : Event { readonly attribute [InitializedByEventConstructor] long detail; }; }`,
    `module e { interface [ConstructorTemplate=Event] Event { readonly attribute [InitializedByEventConstructor] boolean bubbles; }; }`,
  ],
  async (start) => {
    const { w, realm } = await start({ KeyEvent: recorder() });
    const given = (...values) => plain(realm.unwrap(new w.KeyEvent(...values)).given);
    expect(given(1, { key: 2, detail: "3", bubbles: 1, unmarked: 4 })).toEqual([
      "1",
      { key: "2", detail: 3, bubbles: true },
    ]);
    expect(given("a")).toEqual(["a", {}]);
    expect([w.KeyEvent.length, failure(() => new w.KeyEvent())]).toEqual([1, "TypeError"]);
  },
);

both(
  "[CallWith]",
  T(
    "CallWith=ScriptExecutionContext",
    `[CallWith=ScriptState] void a(in long n); [CallWith=ScriptArguments|CallStack] void b(in long n);
     [CallWith=ScriptArguments|ScriptState] void c(); readonly attribute [CallWith=ScriptExecutionContext] any home;`,
  ),
  async (start) => {
    const { w, o, impl, realm } = await start({
      T: class extends recorder("a", "b", "c") {
        $get$home = (given) => given.global;
      },
    });
    o.a("1");
    o.b("1", "2");
    o.c(3);
    const shown = (values) =>
      values.map((each) => (each === realm ? "realm" : typeof each === "object" ? [...each] : each));
    expect([impl.given, ...impl.calls].map(shown)).toEqual([["realm"], ["realm", 1], [["1", "2"], 1], ["realm", [3]]]);
    expect(o.home === w).toBe(true);
  },
);

for (const prefix of ["", "JS", "V8"]) {
  both(
    `[${prefix}Custom] members`,
    T(
      "",
      `[${prefix}Custom] long f(in long a, in long b); [${prefix}Custom] void f(in DOMObject a); attribute [${prefix}Custom] long a;
       attribute [${prefix}CustomGetter] long b; attribute [${prefix}CustomSetter] long c;`,
    ),
    async (start) => {
      const { o, impl } = await start({
        T: class {
          f = (...given) => given;
        },
      });
      Object.assign(o, { a: "1", b: "2", c: "3" });
      expect([impl.a, impl.b, impl.c]).toEqual(["1", 2, "3"]);
      impl.b = "raw";
      expect([o.a, o.b, o.f(), o.f("x", "y", "z")]).toEqual(["1", "raw", [], ["x", "y", "z"]]);
    },
  );
}

both(
  "[IndexedGetter] and [NamedGetter]",
  T(
    "IndexedGetter, NamedGetter",
    `
     readonly attribute unsigned long length;
     [TreatReturnedNullStringAs=Null] DOMString item(in [Optional=DefaultIsUndefined] unsigned long index);
     T namedItem(in DOMString name);`,
    "interface [Constructor, IndexedGetter] Heir : T {};",
  ),
  async (start) => {
    class List {
      length = 2;
      item = (index) => ["a", null][index];
      namedItem = (name) => (name === "self" ? this : null);
    }
    const { w, o } = await start({ T: List, Heir: class extends List {} });
    expect([o[0], o[1], o[2], o.item(), o.self === o, o.other]).toEqual(["a", null, undefined, "a", true, undefined]);
    expect(new w.Heir()[0]).toBe("a");
  },
);

both(
  "custom indexed and named access, enumeration and deletion",
  T(
    "NumericIndexedGetter, CustomIndexedSetter, CustomNamedGetter, CustomNamedSetter, CustomDeleteProperty",
    "readonly attribute unsigned long length; void shadowed();",
  ),
  async (start) => {
    class Bag {
      items = [0];
      map = new Map([["shadowed", 1]]);
      length = 1;
      $getIndex = (index) => this.items[index];
      $setIndex = (index, value) => (this.items[index] = value);
      $names = () => this.map.keys();
      $getName = (name) => this.map.get(name);
      $setName = (name, value) => this.map.set(name, value);
      $deleteName = (name) => this.map.delete(name);
    }
    const { o } = await start({ T: Bag });
    const raw = {};
    o[0] = raw;
    o.name = raw;
    expect([o[0] === raw, o.name === raw, o.shadowed]).toEqual([true, true, 1]);
    delete o.shadowed;
    expect(Object.keys(o)).toEqual(["0", "name"]);
  },
);

both(
  "custom steps without a getter",
  T(
    "CustomGetOwnPropertySlot, CustomNamedSetter, CustomEnumerateProperty, CustomDeleteProperty, CustomCall",
    "attribute long size;",
  ),
  async (start) => {
    class Bag {
      map = new Map();
      $get = (key) => this.map.get(key);
      $put = (key, value) => key !== "size" && !!this.map.set(key, value);
      $ownKeys = () => [...this.map.keys()];
      $delete = (key) => key !== "kept" && this.map.delete(key);
      legacyCall = (...given) => given.length;
    }
    const { o } = await start({ T: Bag });
    Object.assign(o, { a: "1", kept: "2", size: "3" });
    expect([o.a, o.size, Object.keys(o), o(1, 2)]).toEqual(["1", 3, ["a", "kept"], 2]);
    expect([Reflect.deleteProperty(o, "a"), Reflect.deleteProperty(o, "kept"), Object.keys(o)]).toEqual([
      true,
      false,
      ["kept"],
    ]);
  },
);

both("[CustomToJSObject]", T("", "U get(in boolean custom);", "interface [CustomToJSObject] U {};"), async (start) => {
  const standIn = {};
  class U {
    $wrap = () => (this.custom ? standIn : undefined);
  }
  const { w, o } = await start({
    U,
    T: class {
      get = (custom) => Object.assign(new U(), { custom });
    },
  });
  expect([o.get(true) === standIn, o.get(false) instanceof w.U]).toEqual([true, true]);
});

both(
  "the shape of properties",
  T(
    "",
    `attribute [Replaceable] long a; attribute [NotEnumerable] long b; attribute [V8ReadOnly] long c; attribute [V8Unforgeable] long d;
     attribute [V8OnProto, Deletable] long e; [V8ReadOnly] void f(); [NotEnumerable] DOMString toString();`,
  ),
  async (start) => {
    const { w, o, impl } = await start({
      T: class {
        a = 1;
        b = 2;
        toString = () => "text";
      },
    });
    o.a = "mine";
    expect([o.a, impl.a, delete o.a, o.a]).toEqual(["mine", 1, true, 1]);
    expect([keysOf(w), Object.keys(o).sort(), o.b, `${o}`]).toEqual([["a", "c", "e"], ["d", "f"], 2, "text"]);
    expect([Reflect.set(o, "c", 1), Reflect.deleteProperty(o, "d"), Reflect.set(o, "f", 1)]).toEqual([
      false,
      false,
      false,
    ]);
  },
);

both(
  "the window: replaceable attributes, and interface objects by attribute",
  `module window {
     interface [ExtendsDOMGlobalObject, InterfaceName=Window] DOMWindow {
       attribute [Replaceable] long innerWidth;
       attribute NodeConstructor Node;
       attribute NodeConstructor webkitNode;
       attribute [V8EnabledAtRuntime] SocketConstructor Socket;
       attribute [JSCustomGetter] NodeConstructorConstructor Image;
     };
     interface Node {}; interface Socket {};
   }`,
  async (start) => {
    class Node {
      static $Image = () => new Node();
    }
    const { w } = await start(
      {
        Node,
        DOMWindow: class {
          innerWidth = 800;
        },
      },
      { global: "DOMWindow", exposure: "Window" },
    );
    expect(w.eval("innerWidth = 1; var seen = [innerWidth]; delete innerWidth; seen.concat(innerWidth).join()")).toBe(
      "1,800",
    );
    expect([w.webkitNode === w.Node, w.Window === w.DOMWindow, new w.Image() instanceof w.Node, "Socket" in w]).toEqual(
      [true, true, true, false],
    );
  },
);

both("[CachedAttribute]", T("", "attribute [CachedAttribute] any value;"), async (start) => {
  class Counter {
    reads = 0;
    get value() {
      return ++this.reads;
    }
    set value(_) {}
  }
  const { o, impl, realm } = await start({ T: Counter });
  expect([o.value, o.value]).toEqual([1, 1]);
  o.value = 0;
  expect([o.value, o.value]).toEqual([2, 2]);
  realm.invalidate(impl, "value");
  expect(o.value).toBe(3);
});

for (const [check, exempt, node] of [
  ["CheckSecurity", "DoNotCheckSecurity", "CheckSecurityForNode"],
  ["CheckDomainSecurity", "DoNotCheckDomainSecurity", "CheckAccessToFrame"],
]) {
  both(
    `[${check}] and [${node}]`,
    T(
      check,
      `attribute long a; void f(); [${exempt}] void open(); attribute [${exempt}OnGetter] long read; attribute [${exempt}OnSetter] long write;
       readonly attribute [${exempt}, ${node}] T frame;`,
      "interface [Supplemental=T] Extra { void g(); };",
    ),
    async (start) => {
      const implementations = {
        T: class extends recorder("f", "open") {
          a = 1;
          read = 2;
          write = 3;
          frame = this;
        },
        Extra: recorder("g"),
      };
      const outcomes = async (checkAccess) => {
        const { o } = await start(implementations, { checkAccess });
        const actions = {
          a: () => o.a,
          f: () => o.f(),
          g: () => o.g(),
          open: () => o.open(),
          getRead: () => o.read,
          setRead: () => (o.read = 1),
          getWrite: () => o.write,
          setWrite: () => (o.write = 1),
        };
        return [
          Object.keys(actions).filter((name) => failure(actions[name]) === "SecurityError"),
          o.frame && o.frame === o,
        ];
      };
      const refused = [["a", "f", "g", "setRead", "getWrite"], undefined];
      expect(await outcomes(undefined)).toEqual(refused);
      expect(await outcomes(() => false)).toEqual(refused);
      expect(await outcomes(() => true)).toEqual([[], true]);
      expect(await outcomes(({ kind }) => kind !== "method")).toEqual([["f", "g"], true]);
    },
  );
}

both(
  "[CheckSecurity] covers the members of a mixin",
  `[Constructor, CheckSecurity] interface T {}; interface mixin Timers { undefined f(); }; T includes Timers;
   [Constructor] interface Open {}; Open includes Timers;`,
  async (start) => {
    const { w, o } = await start({ T: recorder("f"), Open: recorder("f") });
    expect([failure(() => o.f()), failure(() => new w.Open().f())]).toEqual(["SecurityError", "nothing"]);
  },
);

both(
  "constants are checked, unless [DoNotCheckConstants]",
  `module core { interface A { const short N = 1; }; interface [DoNotCheckConstants] B { const short N = 1; }; }`,
  async (start) => {
    const withN = (N) => Object.assign(class {}, { N });
    await expect(start({ A: withN(2) })).rejects.toThrow(/A\.N|N.*A/);
    const { w } = await start({ A: withN(1), B: withN(2) });
    expect([w.A.N, w.B.N]).toEqual([1, 1]);
  },
);

both("[ActiveDOMObject]: pending work keeps the wrapper", T("ActiveDOMObject", "void start();"), async (start) => {
  const pending = [];
  const { w, realm } = await start({
    T: class {
      start = () => void pending.push(this);
    },
  });
  w.eval("{ const o = new T(); o.expando = 1; o.start(); }");
  await collectGarbage();
  expect(realm.wrap(pending[0]).expando).toBe(1);
});

both(
  "[Supplemental=X] and [ImplementedAs]",
  [
    T("", "[ImplementedAs=remove] long delete(); attribute [ImplementedAs=inner] long outer;"),
    "module extra { interface [Supplemental=T] Counter { long count(); }; }",
  ],
  async (start) => {
    class Counter {
      constructor(owner) {
        this.n = owner.inner;
      }
      count = () => ++this.n;
    }
    const { w, o } = await start({
      Counter,
      T: class {
        inner = 10;
        remove = () => 1;
      },
    });
    expect([o.delete(), o.outer, o.count(), o.count(), new w.T().count(), "Counter" in w]).toEqual([
      1,
      10,
      11,
      12,
      11,
      false,
    ]);
  },
);

both(
  "a conditional event target is one wherever it is compiled",
  T(
    "",
    "void f(in EventTarget target);",
    `interface EventTarget {};
     #if ENABLE_A
     interface [Constructor, EventTarget] U {};
     #endif
     interface [Constructor, EventTarget, Conditional=B] V {};
    `,
  ),
  async (start) => {
    for (const [name, ...define] of [["U", "ENABLE_A"], ["V", "ENABLE_B"], ["V", "ENABLE_A", "ENABLE_B"], ["T"]]) {
      const { w, o } = await start({ T: recorder("f"), U: class {}, V: class {} }, { define });
      expect([failure(() => o.f(new w[name]())), failure(() => o.f({}))]).toEqual([
        name === "T" ? "TypeError" : "nothing",
        "TypeError",
      ]);
    }
  },
);

both(
  "listeners, event targets and the engine's own types",
  T(
    "EventTarget",
    "attribute EventListener onload; void f(in EventTarget target, in SerializedScriptValue value, in Float32Array data) raises(DOMException);",
    `interface [OmitConstructor] EventListener { void handleEvent(in long n); }; interface [OmitConstructor] EventTarget {};
     interface [CustomConstructor] Float32Array {};`,
  ),
  async (start) => {
    const { w, o, impl } = await start({ T: recorder("f") });
    const seen = [];
    o.onload = (n) => seen.push(n);
    impl.onload(1);
    const given = [Symbol("raw"), new w.Float32Array(2)];
    o.f(o, ...given);
    expect([seen, impl.calls[0][0] === impl, impl.calls[0].slice(1), given[1].length]).toEqual([[1], true, given, 2]);
  },
);
