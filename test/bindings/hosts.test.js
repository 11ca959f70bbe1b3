// `external`: Node's own classes as types and as parents.
import { describe, expect, test } from "vitest";
import { expectThrow, load, newGlobal, thrown } from "./support.js";

const bindings = await load(
  `dictionary TickInit { boolean cancelable = false; long count = 0; };
   [Exposed=*] interface Clock : EventTarget {
     constructor();
     boolean tick();
     Blob pass(Blob blob);
     (Blob or DOMString) either((Blob or DOMString) value);
     EventTarget target();
     Note note();
     undefined fail();
   };
   [Exposed=*] interface TickEvent : Event { constructor(DOMString type, optional TickInit init = {}); readonly attribute long count; };
   [Exposed=*] interface Note : Blob { readonly attribute DOMString title; };
   [Exposed=*] interface ClockError : DOMException { constructor(optional DOMString message = ""); };
   [Global=Scope, Exposed=*] interface Scope : EventTarget {};`,
  { external: ["EventTarget", "Event", "Blob", "DOMException"] },
);

class TickEvent {
  constructor(type, { count }) {
    this.count = count;
  }
}
class Note {
  title = "title";
  $hostArguments = [["text"], { type: "text/plain" }];
}
class ClockError {
  constructor(message) {
    this.message = message;
  }
}
class Clock {
  tick() {
    const realm = bindings.realmOf(this);
    const event = Object.assign(new TickEvent("tick", { count: 1 }), { $hostArguments: ["tick"] });
    return realm.wrap(this).dispatchEvent(realm.wrap(event));
  }
  pass = (blob) => (this.passed = blob);
  either = this.pass;
  target = () => new Clock();
  note = () => new Note();
  fail() {
    throw new ClockError("stopped");
  }
}
const implementations = { Clock, TickEvent, Note, ClockError };

describe.each([
  ["a bare object", () => ({})],
  ["a context with the host's classes", () => Object.assign(newGlobal(), { EventTarget, Event, Blob, DOMException })],
])("on %s", (_, makeGlobal) => {
  const realm = bindings.install(makeGlobal(), { implementations });
  const window = realm.global;

  test("a derived interface is a real instance of the host's class", () => {
    class Alarm extends window.Clock {}
    for (const clock of [new window.Clock(), new Alarm(), new window.Clock().target()]) {
      const seen = [];
      clock.addEventListener("tick", (event) =>
        seen.push(event instanceof window.TickEvent, event.count, event.target === clock),
      );
      expect([clock.tick(), seen]).toEqual([true, [true, 1, true]]);
    }
    expect([Object.getPrototypeOf(window.Clock) === EventTarget, new Alarm() instanceof Alarm]).toEqual([true, true]);
  });

  test("the host's constructor gets the converted arguments, or $hostArguments", async () => {
    const event = new window.TickEvent(1, { cancelable: "yes", count: "2" });
    expect([event.type, event.cancelable, event.count, event instanceof Event]).toEqual(["1", true, 2, true]);
    const note = new window.Clock().note();
    expect([await note.text(), note.type, note.title]).toEqual(["text", "text/plain", "title"]);
  });

  test("a host's object reaches the implementation as it is", () => {
    const clock = new window.Clock();
    for (const blob of [new Blob(), clock.note()]) {
      expect([
        clock.pass(blob) === blob,
        clock.either(blob) === blob,
        realm.unwrap(clock).passed === blob,
      ]).not.toContain(false);
    }
    expect(clock.either({})).toBe("[object Object]");
    expectThrow(() => clock.pass({}), window.TypeError ?? TypeError, "parameter 1 is not of type 'Blob'");
  });

  test("an object that only inherits from the host's prototype does not pass", () => {
    const forged = Object.create(Blob.prototype);
    expectThrow(() => new window.Clock().pass(forged), window.TypeError ?? TypeError, "is not of type 'Blob'");
  });

  test("an interface derived from the host's DOMException", () => {
    const errors = [thrown(() => new window.Clock().fail()), new window.ClockError("made")];
    expect(errors.map((error) => [error instanceof DOMException, error.name, error.message])).toEqual([
      [true, "ClockError", "stopped"],
      [true, "ClockError", "made"],
    ]);
  });

  test("a global can inherit from the host's EventTarget", () => {
    const { global } = bindings.install(makeGlobal(), { global: "Scope" });
    const targets = [];
    global.addEventListener("load", (event) => targets.push(event.target === global));
    global.dispatchEvent(new Event("load"));
    expect(targets).toEqual([true]);
  });
});

describe("a parent that is hard to construct", async () => {
  const signals = await load(
    `[Exposed=*] interface Signal : AbortSignal { constructor(); readonly attribute DOMString label; };
     [Exposed=*] interface Lengthless : Parent { constructor(DOMString type); };`,
    { external: ["AbortSignal", "Parent"] },
  );
  // As workerd's classes are.
  class Parent {
    constructor(...args) {
      if (args.length === 0) throw new TypeError("parameter 1 is missing");
      if (args[0] === "bad") throw new RangeError("the host's own complaint");
      this.type = args[0];
    }
  }
  const install = (Signal) =>
    signals.install(Object.assign(newGlobal(), { AbortSignal, Parent }), {
      implementations: { Signal, Lengthless: class {} },
    });

  test("$hostObject gives the wrapper, and is given the realm", () => {
    class Signal {
      controller = new AbortController();
      label = "ours";
      $hostObject(realm) {
        this.realm = realm;
        return this.controller.signal;
      }
    }
    const realm = install(Signal);
    const signal = new realm.global.Signal();
    const { controller, realm: given } = realm.unwrap(signal);
    controller.abort("why");
    expect([signal === controller.signal, given === realm, signal.label, signal.reason]).toEqual([
      true,
      true,
      "ours",
      "why",
    ]);
  });

  test("without it, or with a wrong one, the error says what to do", () => {
    const { signal } = new AbortController();
    const construct = (members, message) => {
      const window = install(
        class {
          $hostObject = members.$hostObject;
        },
      ).global;
      expectThrow(() => [new window.Signal(), new window.Signal()], window.TypeError, message);
    };
    construct({}, /Signal derives from the host's AbortSignal.*\$hostObject\(\)/);
    construct({ $hostObject: () => ({}) }, "no instance of the host's AbortSignal");
    construct({ $hostObject: () => signal }, "another implementation's wrapper");
  });

  test("a constructor whose length is 0 gets the arguments if it needs them", () => {
    const { Lengthless } = install(class {}).global;
    expect([new Lengthless("a").type, new Lengthless("b").type]).toEqual(["a", "b"]);
    expectThrow(() => new Lengthless("bad"), RangeError, "the host's own complaint");
  });
});
