import { describe, expect, test } from "vitest";
import { load, newGlobal, thrown } from "./support.js";

const handlers = `
  [LegacyTreatNonObjectAsNull] callback EventHandlerNonNull = any (Event event);
  typedef EventHandlerNonNull? EventHandler;
  [LegacyTreatNonObjectAsNull] callback OnErrorEventHandlerNonNull = any ((Event or DOMString) event,
    optional DOMString source, optional unsigned long lineno, optional unsigned long colno, optional any error);
  [LegacyTreatNonObjectAsNull] callback OnBeforeUnloadEventHandlerNonNull = DOMString? (Event event);
  [Exposed=*] interface Bell : EventTarget {
    constructor();
    attribute EventHandler onring;
    attribute EventHandler onwebkitanimationend;
    attribute OnErrorEventHandlerNonNull? onerror;
    attribute OnBeforeUnloadEventHandlerNonNull? onbeforeunload;
  };
  [Exposed=*] interface Plain { constructor(); attribute EventHandler onring; };`;

const dom = `
  dictionary EventInit { boolean cancelable = false; };
  callback interface EventListener { undefined handleEvent(Event event); };
  [Exposed=*] interface Event { constructor(DOMString type, optional EventInit init = {}); undefined preventDefault(); };
  [Exposed=*] interface EventTarget {
    undefined addEventListener(DOMString type, EventListener? listener);
    undefined removeEventListener(DOMString type, EventListener? listener);
    boolean dispatchEvent(Event event);
  };`;

class EventImpl {
  constructor(type) {
    this.type = type;
  }
  preventDefault() {
    this.isCanceled = true;
  }
}
class Target {
  listeners = [];
  addEventListener(type, listener) {
    this.listeners.push({ type, listener });
  }
  removeEventListener(type, listener) {
    this.listeners = this.listeners.filter((entry) => entry.type !== type || entry.listener !== listener);
  }
  dispatchEvent(event) {
    for (const { type, listener } of this.listeners) if (type === event.type) listener.call(this, event);
    return !event.isCanceled;
  }
}

describe.each([
  ["the host's EventTarget", handlers, ["Event", "EventTarget"]],
  ["the build's own EventTarget", handlers + dom, []],
])("on %s", async (_, idl, external) => {
  const bindings = await load(idl, { external, eventHandlers: true });
  const realm = bindings.install(Object.assign(newGlobal(), { Event, EventTarget }), {
    implementations: { Event: EventImpl, Bell: class extends Target {}, Plain: class {} },
  });
  const window = realm.global;
  const fire = (target, type = "ring") => target.dispatchEvent(new window.Event(type, { cancelable: true }));

  test("a handler keeps its place until it is set to null", () => {
    const bell = new window.Bell();
    const log = [];
    bell.onring = () => log.push("old");
    bell.addEventListener("ring", () => log.push("listener"));
    const handler = (bell.onring = () => log.push("handler"));
    fire(bell);
    expect([bell.onring, new window.Bell().onring]).toEqual([handler, null]);
    bell.onring = null;
    fire(bell);
    bell.onring = handler;
    fire(bell);
    expect(log).toEqual(["handler", "listener", "listener", "listener", "handler"]);
  });

  test("it gets the target and the event, and false alone cancels", () => {
    const bell = new window.Bell();
    let seen;
    const results = [false, 0, null, true].map((result) => {
      bell.onring = function (...args) {
        seen = [this === bell, args.length, args[0] instanceof window.Event];
        return result;
      };
      return fire(bell);
    });
    expect([results, seen]).toEqual([
      [false, true, true, true],
      [true, 1, true],
    ]);
  });

  test("an object is kept and not called, and anything else is null", () => {
    const bell = new window.Bell();
    const object = (bell.onring = { handleEvent: () => expect.unreachable() });
    expect([fire(bell), bell.onring === object]).toEqual([true, true]);
    bell.onring = "text";
    expect(bell.onring).toBe(null);
  });

  test("it is apart from the same function as a listener, and from script's addEventListener", () => {
    const bell = new window.Bell();
    let count = 0;
    const both = () => count++;
    bell.addEventListener("ring", both);
    bell.addEventListener = bell.removeEventListener = () => expect.unreachable();
    bell.onring = both;
    fire(bell);
    bell.onring = null;
    fire(bell);
    expect(count).toBe(3);
  });

  test("the relatives act on a plain event as HTML says", () => {
    const bell = new window.Bell();
    const counts = [];
    bell.onerror = bell.onbeforeunload = bell.onwebkitanimationend = (...args) => (counts.push(args.length), false);
    const types = ["error", "beforeunload", "webkitAnimationEnd"];
    expect([types.map((type) => fire(bell, type)), counts]).toEqual([
      [false, true, false],
      [1, 1, 1],
    ]);
  });

  test("an interface that is no event target keeps an ordinary attribute", () => {
    const plain = new window.Plain();
    plain.onring = () => {};
    expect(realm.unwrap(plain).onring).toBeTypeOf("function");
  });
});

describe("on a window", async () => {
  const bindings = await load(
    `${handlers} ${dom}
     [Exposed=*] interface ErrorEvent : Event { constructor(); readonly attribute DOMString message;
       readonly attribute DOMString filename; readonly attribute long lineno; readonly attribute long colno; readonly attribute any error; };
     [Exposed=*] interface BeforeUnloadEvent : Event { constructor(); attribute DOMString returnValue; };
     [Global=Window, Exposed=*] interface Window : EventTarget { attribute EventHandler onload;
       attribute OnErrorEventHandlerNonNull? onerror; attribute OnBeforeUnloadEventHandlerNonNull? onbeforeunload; };
     [Exposed=*] interface HTMLElement : EventTarget { constructor(); attribute EventHandler onload; };
     [Exposed=*] interface HTMLBodyElement : HTMLElement { constructor(); };`,
    { eventHandlers: true },
  );
  const eventOf = (type, fields) =>
    class extends EventImpl {
      constructor() {
        super(type);
        Object.assign(this, fields);
      }
    };
  class Element extends Target {
    ownerDocument = { defaultView: realm.unwrap(window) };
  }
  const realm = bindings.install(newGlobal(), {
    global: "Window",
    implementations: {
      Event: EventImpl,
      ErrorEvent: eventOf("error", { message: "m", filename: "f", lineno: 1, colno: 2, error: 3 }),
      BeforeUnloadEvent: eventOf("beforeunload", { returnValue: "" }),
      Window: class extends Target {},
      HTMLElement: Element,
      HTMLBodyElement: class extends Element {},
    },
  });
  const window = realm.global;

  test("onerror gets five arguments, and true cancels", () => {
    let seen;
    const results = [true, false].map((result) => {
      window.onerror = (...args) => ((seen = args), result);
      return window.dispatchEvent(new window.ErrorEvent());
    });
    expect([results, seen]).toEqual([
      [false, true],
      ["m", "f", 1, 2, 3],
    ]);
  });

  test("onbeforeunload's text cancels, and becomes the return value", () => {
    const outcomes = [5, undefined].map((result) => {
      const event = new window.BeforeUnloadEvent();
      window.onbeforeunload = () => result;
      return [window.dispatchEvent(event), event.returnValue];
    });
    expect(outcomes).toEqual([
      [false, "5"],
      [true, ""],
    ]);
  });

  test("a body's onload is the window's", () => {
    const handler = () => {};
    new window.HTMLElement().onload = handler;
    expect(window.onload).toBe(null);
    new window.HTMLBodyElement().onload = handler;
    expect([window.onload, new window.HTMLBodyElement().onload]).toEqual([handler, handler]);
  });

  test("an exception reaches the dispatch as it was thrown", () => {
    const error = new Error("from the handler");
    window.onload = () => {
      throw error;
    };
    expect(thrown(() => window.dispatchEvent(new window.Event("load")))).toBe(error);
  });
});

test("a handler that is added to a host's interface needs no class", async () => {
  const bindings = await load(`${handlers} partial interface Doorbell { attribute EventHandler onring; };`, {
    external: ["Event", "EventTarget", "Doorbell"],
    eventHandlers: true,
  });
  class Doorbell extends EventTarget {}
  bindings.install({ Doorbell });
  const bell = Object.assign(new Doorbell(), { onring: () => false });
  expect(bell.dispatchEvent(new Event("ring", { cancelable: true }))).toBe(false);
});
