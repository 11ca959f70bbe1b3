// With `existing: "keep"`, what the build's own partials and mixins add to an interface that the host has.
import { expect, test } from "vitest";
import { expectRejection, expectThrow, load, newGlobal } from "./support.js";

const bindings = await load(
  `[LegacyTreatNonObjectAsNull] callback Handler = any (any event);
   [Exposed=*] interface EventTarget { constructor(); };
   [Exposed=*] interface Pen {};
   [Exposed=*] interface Desk : EventTarget { readonly attribute DOMString wood; undefined fold(); };
   interface mixin Tidy { Promise<Desk> tidy(long times); attribute Handler? ontidy; };
   Desk includes Tidy;
   partial interface Desk {
     const long LEGS = 4;
     static long count();
     [SameObject] readonly attribute Pen pen;
     [Replaceable] readonly attribute long height;
     [SecureContext] undefined lock();
     DOMString open();
   };
   [ImplementedAs=Lamp] partial interface Desk { boolean isOn(any desk); };
   [Exposed=*] interface Note { constructor(DOMString text); };
   partial interface Note { static long limit(); DOMString read(); };
   [Exposed=*] namespace Office { long size(); };
   partial namespace Office { long floor(); };`,
  { eventHandlers: true },
);

function newHost() {
  class Desk extends EventTarget {
    open() {
      return "host";
    }
  }
  return Object.assign(newGlobal(), { EventTarget, Desk, Note: class {}, Office: {} });
}

class Pen {}
const implementations = {
  Pen,
  Desk: class {
    static count = () => 2;
    height = 70;
    get pen() {
      return new Pen();
    }
    async tidy(times) {
      this.height += times;
      return this;
    }
  },
  Lamp: class {
    constructor(owner) {
      this.isOn = (desk) => desk === owner;
    }
  },
  Note: class {
    static limit = () => 9;
    constructor(text) {
      this.read = () => text;
    }
  },
  Office: { floor: () => 3 },
};
const install = (options) => bindings.install(newHost(), { existing: "keep", implementations, ...options });

test("the host's objects gain the members, each with an implementation of its own", async () => {
  const { Desk, Office, Pen: PenInterface } = install().global;
  const [desk, other] = [new Desk(), new Desk()];
  expect(await desk.tidy("2")).toBe(desk);
  expect([desk.height, other.height, desk.isOn(desk), desk.isOn(other)]).toEqual([72, 70, true, false]);
  expect([desk.pen instanceof PenInterface, desk.pen === desk.pen, desk.pen === other.pen]).toEqual([
    true,
    true,
    false,
  ]);
  expect([Desk.count(), Desk.LEGS, desk.LEGS, Office.floor()]).toEqual([2, 4, 4, 3]);
  expect([desk.tidy.name, desk.tidy.length]).toEqual(["tidy", 1]);
});

test("event handlers and [Replaceable] act on the host's object", () => {
  const desk = new (install().global.Desk)();
  desk.ontidy = () => false;
  desk.height = "low";
  expect(desk.dispatchEvent(new Event("tidy", { cancelable: true }))).toBe(false);
  expect(Object.getOwnPropertyDescriptor(desk, "height").value).toBe("low");
});

test("another receiver is refused as usual", async () => {
  const { Desk, TypeError } = install().global;
  expectThrow(() => Desk.prototype.isOn.call({}, 1), TypeError, "Illegal invocation");
  await expect(Desk.prototype.tidy.call({}, 1)).rejects.toBeInstanceOf(TypeError);
});

test("what the class's constructor throws is the member's error, and the next use tries again", async () => {
  let isReady = false;
  class Unready extends implementations.Desk {
    constructor() {
      if (!isReady) throw bindings.scriptError("RangeError", "Not yet");
      super();
    }
  }
  const { Desk, RangeError } = install({ implementations: { ...implementations, Desk: Unready } }).global;
  const desk = new Desk();
  for (const name of ["height", "pen"]) expectThrow(() => desk[name], RangeError, "Not yet");
  await expectRejection(desk.tidy(1), RangeError, "Not yet");
  isReady = true;
  expect(desk.height).toBe(70);
});

test("the host's members stay, and the main definition's and unexposed ones are not added", () => {
  const { Desk, Office } = install({ secureContext: false }).global;
  const desk = new Desk();
  expect([desk.open(), "wood" in desk, "lock" in desk, "size" in Office]).toEqual(["host", false, false, false]);
});

test("nothing is added that no class can serve", () => {
  const { Desk, Office } = install({ implementations: { Lamp: implementations.Lamp } }).global;
  expect([Object.keys(Desk.prototype), Object.keys(Desk), Object.keys(Office)]).toEqual([["isOn"], [], []]);
  const { Note } = install().global;
  expect([Note.limit(), "read" in Note.prototype]).toEqual([9, false]);
});

test("a second install serves them anew, and uninstall takes them away", async () => {
  const first = install();
  const { Desk, Office } = first.global;
  const desk = await new Desk().tidy(1);
  const second = bindings.install(first.global, { existing: "keep", implementations });
  expect([desk.height, desk.pen instanceof first.global.Pen]).toEqual([70, true]);
  second.uninstall();
  first.uninstall();
  expect([Desk.prototype, Desk, Office].flatMap(Object.keys)).toEqual([]);
});

test("a kept [Global] interface's go on the global object", async () => {
  const build = await load(
    "[Global=Window, Exposed=*] interface Window {}; partial interface Window { long twice(long value); };",
  );
  const window = newGlobal();
  window.eval("globalThis.Window = class {}; Object.setPrototypeOf(globalThis, Window.prototype);");
  const Window = class {
    twice = (value) => 2 * value;
  };
  build.install(window, { existing: "keep", global: "Window", implementations: { Window } });
  expect([window.eval("twice('4')"), Object.hasOwn(window, "twice")]).toEqual([8, true]);
});

test("an element with an interface's name as its id is not the host's interface", () => {
  const window = Object.create({ Pen: {}, [Symbol.toStringTag]: "WindowProperties" });
  expect(bindings.install(window, { existing: "keep" }).global.Pen).toBeTypeOf("function");
});

test("a global that holds undefined is not the host's", () => {
  const window = Object.assign(newHost(), { Pen: undefined });
  const realm = bindings.install(window, { existing: "keep" });
  expect(window.Pen).toBeTypeOf("function");
  realm.uninstall();
  expect(Object.getOwnPropertyDescriptor(window, "Pen")).toMatchObject({ value: undefined, enumerable: true });
});
