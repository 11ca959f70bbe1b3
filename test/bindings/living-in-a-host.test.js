// `existing`, `uninstall`, second installs and `global`, on a host that has interfaces of its own.
import vm from "node:vm";
import { describe, expect, test } from "vitest";
import { expectThrow, load, newGlobal, thrown } from "./support.js";

/** Gives a function that lists the own properties that have changed since. */
function changesTo(...objects) {
  const read = () => objects.map(Object.getOwnPropertyDescriptors);
  const before = read();
  const fields = ["value", "get", "set", "writable", "enumerable", "configurable"];
  return () =>
    read()
      .flatMap((now, i) =>
        Reflect.ownKeys({ ...before[i], ...now }).filter((key) =>
          fields.some((field) => !Object.is(before[i][key]?.[field], now[key]?.[field])),
        ),
      )
      .map(String)
      .sort();
}

function newHost() {
  class Navigator {
    #brand = "host";
    get agent() {
      return this.#brand;
    }
    share() {
      return "host";
    }
    static vendor() {
      return "host";
    }
  }
  Navigator.prototype[Symbol.unscopables] = { __proto__: null, share: true };
  const Tools = { version: 1, Gadget: class {} };
  return Object.assign(newGlobal(), { Event, EventTarget, Navigator, navigator: new Navigator(), Tools, Picture: 1 });
}

const events = await load(
  `dictionary TickInit { long count = 0; };
   dictionary Holder { Event event; sequence<EventTarget> targets = []; };
   [Exposed=*] interface Event { constructor(DOMString type); readonly attribute DOMString type; };
   [Exposed=*] interface EventTarget { constructor(); boolean dispatchEvent(Event event); };
   [Exposed=*] interface TickEvent : Event { constructor(DOMString type, optional TickInit init = {}); readonly attribute long count; };
   [Exposed=*] interface Clock : EventTarget {
     constructor();
     undefined take(Event event);
     undefined take(DOMString name);
     undefined hold(optional Holder holder = {});
     (Clock or Event or sequence<long>) echo((Event or DOMString) value);
     Event stray();
   };
   [Exposed=*, LegacyFactoryFunction=Picture()] interface Alarm : Clock { constructor(); };
   [Exposed=*] namespace Tools { readonly attribute long version; };
   [Exposed=*, LegacyNamespace=Tools] interface Gadget {};
   [Exposed=*, LegacyNamespace=Tools] interface Widget {};`,
);
class EventImpl {
  type = "stray";
}
class Clock {
  take(value) {
    this.got = value;
  }
  hold = this.take;
  echo = (value) => value;
  stray = () => new EventImpl();
}
class TickEvent {
  constructor(type, { count }) {
    this.count = count;
  }
}
const implementations = { Event: EventImpl, Clock, Alarm: class extends Clock {}, TickEvent };

describe('existing: "keep"', () => {
  const window = newHost();
  const changed = changesTo(window, window.Tools, Event.prototype, EventTarget.prototype);
  const realm = events.install(window, { implementations, existing: "keep" });

  test("adds only what the host lacks", () => {
    expect(changed().filter((name) => name !== "DOMException")).toEqual(["Alarm", "Clock", "TickEvent", "Widget"]);
  });

  test("a kept interface is a parent, as an external one is", () => {
    const alarm = new window.Alarm();
    const heard = [];
    alarm.addEventListener("tick", (event) => heard.push(event.type, event.count));
    alarm.dispatchEvent(new window.TickEvent("tick", { count: "3" }));
    expect(heard).toEqual(["tick", 3]);
    expect([Object.getPrototypeOf(window.Clock), realm.is("EventTarget", alarm)]).toEqual([EventTarget, true]);
    expect(realm.unwrap(alarm)).toBeInstanceOf(implementations.Alarm);
  });

  test("its objects, derived ones included, reach an implementation as they are", () => {
    const clock = new window.Clock();
    for (const event of [new Event("a"), new window.TickEvent("b")]) {
      clock.take(event);
      expect(realm.unwrap(clock).got).toBe(event);
      clock.hold({ event, targets: [clock] });
      expect([realm.unwrap(clock).got.event === event, realm.unwrap(clock).got.targets[0] === clock]).toEqual([
        true,
        true,
      ]);
      expect(clock.echo(event)).toBe(event);
    }
    expectThrow(() => clock.hold({ event: { type: "a" } }), window.TypeError, "is not of type 'Event'");
  });

  test("a realm that replaced the interface does not take the host's objects", () => {
    const other = events.install(newHost(), { implementations }).global;
    expectThrow(() => new other.Clock().hold({ event: new Event("a") }), other.TypeError, "is not of type 'Event'");
  });

  test("an implementation of a kept interface is still wrapped", () => {
    const event = new window.Clock().stray();
    expect([event instanceof EventImpl, event.type]).toEqual([false, "stray"]);
  });

  test("an earlier install of the build is not taken for the host", () => {
    const { global } = events.install(newHost(), { implementations, existing: "keep" });
    const first = global.Clock;
    events.install(global, { implementations, existing: "keep" });
    expect([global.Clock === first, global.Event === Event]).toEqual([false, true]);
  });
});

const additions = await load(
  `[Exposed=*] interface Lock {};
   partial interface Navigator {
     const long LIMIT = 3;
     [SameObject] readonly attribute Lock lock;
     readonly attribute DOMString agent;
     [Unscopable] DOMString toString2();
     static DOMString vendor();
   };
   [ImplementedAs=Sharing] partial interface Navigator { DOMString share(); };`,
  { external: ["Navigator"] },
);
class Lock {}
const navigatorClass = (agent) =>
  class {
    lock = new Lock();
    agent = agent;
    static vendor = () => agent;
  };
class Sharing {
  share = () => "ours";
}

describe("members of a host's interface", () => {
  const answers = (options) => {
    const { navigator, Navigator } = additions.install(newHost(), options).global;
    return [navigator.agent, Navigator.vendor(), navigator.share(), "lock" in navigator];
  };

  test("replace the host's where their class is given", () => {
    const Navigator = navigatorClass("ours");
    expect(answers({ implementations: { Navigator, Sharing } })).toEqual(["ours", "ours", "ours", true]);
    expect(answers({ implementations: { Sharing } })).toEqual(["host", "host", "ours", true]);
    expect(answers({})).toEqual(["host", "host", "host", true]);
    expect(answers({ implementations: { Navigator, Sharing }, existing: "keep" })).toEqual([
      "host",
      "host",
      "host",
      true,
    ]);
  });

  test("come from a second install's own classes", () => {
    const window = newHost();
    additions.install(window, { implementations: { Lock, Navigator: navigatorClass("first") } });
    const { lock } = window.navigator;
    const second = additions.install(window, { implementations: { Lock, Navigator: navigatorClass("second") } });
    expect([window.navigator.agent, window.navigator.lock === lock]).toEqual(["second", false]);
    expect(window.navigator.lock).toBeInstanceOf(window.Lock);
    second.uninstall();
    expect(window.navigator.agent).toBe("first");
  });
});

describe.each([
  ["a context", newHost],
  ["a context made from an object", () => vm.runInContext("this", vm.createContext({ ...newHost() }))],
  ["a bare object", () => ({ ...newHost() })],
])("uninstall on %s", (_, makeGlobal) => {
  test("puts back globals, members, constants and unscopables", () => {
    const window = makeGlobal();
    const { prototype } = window.Navigator;
    const changed = changesTo(window, window.Tools, window.Navigator, prototype, prototype[Symbol.unscopables]);
    const realms = [
      events.install(window, { implementations }),
      additions.install(window, { implementations: { Navigator: navigatorClass("ours"), Sharing } }),
    ];
    expect(changed()).toEqual(expect.arrayContaining(["Event", "Tools", "Picture", "LIMIT", "toString2", "vendor"]));
    const clock = new window.Clock();
    for (const realm of [...realms.toReversed(), ...realms]) realm.uninstall();
    expect([changed(), clock.echo("works")]).toEqual([[], "works"]);
  });

  test.each([
    [0, 1, 2],
    [2, 1, 0],
    [1, 2, 0],
  ])("installs of one build can be undone in the order %i, %i, %i", (...order) => {
    const window = makeGlobal();
    const changed = changesTo(window);
    const live = order.map(() => ({ realm: events.install(window, {}), Clock: window.Clock }));
    for (const i of order) {
      live[i].realm.uninstall();
      live[i] = undefined;
      expect(window.Clock).toBe(live.findLast(Boolean)?.Clock);
    }
    expect(changed()).toEqual([]);
  });
});

test("an install that fails changes nothing", async () => {
  const orphan = await load("[Exposed=*] interface First {}; [Exposed=*] interface Second : Absent {};", {
    external: ["Absent"],
  });
  const window = newGlobal();
  const changed = changesTo(window);
  expect(thrown(() => orphan.install(window)).message).toMatch("Second inherits from Absent");
  expect(changed()).toEqual([]);
});

test("a feature that was uninstalled can be installed again", async () => {
  const core = await load("[Exposed=*] interface Navigator { constructor(); };");
  const realm = core.install(newGlobal(), { implementations: { Navigator: class {} } });
  additions.install(realm.global, { imports: [realm] }).uninstall();
  expect(["Lock" in realm.global, "agent" in realm.global.Navigator.prototype]).toEqual([false, false]);
  additions.install(realm.global, { imports: [realm], implementations: { Navigator: navigatorClass("again") } });
  expect(new realm.global.Navigator().agent).toBe("again");
});

describe("options", () => {
  test.each([
    "implementation",
    "Implementations",
    "implemenattions",
    "globals",
    "import",
    "exisitng",
    "secure_context",
  ])("%s is refused, and nothing is installed", (name) => {
    const window = {};
    expectThrow(() => events.install(window, { [name]: undefined }), TypeError, `no option '${name}'`);
    expect(Object.getOwnPropertyNames(window)).toEqual([]);
  });

  test("other names pass, and a value of existing is checked", () => {
    expect(events.install({}, { exports: 1, local: 1, fixtures: 1, url: 1, "": 1 }).global.Clock).toBeTypeOf(
      "function",
    );
    expectThrow(() => events.install({}, { existing: "kept" }), TypeError, '"keep" or "replace"');
  });
});

describe("a [Global] interface of the build", async () => {
  const bindings = await load(
    `[Exposed=*] interface Base { readonly attribute DOMString base; };
     [Global=Window, Exposed=*] interface Window : Base {
       [Replaceable] readonly attribute DOMString title;
       [LegacyUnforgeable] readonly attribute DOMString fixed;
       DOMString fetch();
     };`,
  );
  const install = (window, text, existing) => {
    class Window {
      base = text;
      title = text;
      fixed = text;
      fetch = () => text;
    }
    return bindings.install(window, { global: "Window", implementations: { Window }, existing });
  };

  test.each([newGlobal, () => vm.runInNewContext("this")])("is replaced by a second install, and undone", (make) => {
    const window = make();
    const prototype = Object.getPrototypeOf(window);
    const changed = changesTo(window);
    const read = () => [window.base, window.title, window.fixed, window.fetch()];
    const first = install(window, "first");
    const second = install(window, "second");
    expect([read(), window instanceof window.Window]).toEqual([Array(4).fill("second"), true]);
    second.uninstall();
    expect(read()).toEqual(Array(4).fill("first"));
    window.title = "replaced";
    first.uninstall();
    expect([changed(), Object.getPrototypeOf(window) === prototype, first.is("Base", window)]).toEqual([
      ["fixed"],
      true,
      false,
    ]);
  });

  test("keeps the global's own members", () => {
    const { global } = install(Object.assign(newGlobal(), { fetch: () => "host" }), "ours", "keep");
    expect([global.fetch(), global.title]).toEqual(["host", "ours"]);
  });
});

describe("a referenced global", async () => {
  const text = `[Exposed=*] interface EventTarget {};
    [Global=Window, Exposed=Window] interface Window : EventTarget {};
    [Exposed=Worker] interface WorkerScope : EventTarget {};
    [Global=(Worker,DedicatedWorker), Exposed=DedicatedWorker] interface DedicatedScope : WorkerScope {};
    [Global=Paint, Exposed=Paint] interface PaintScope {};
    interface mixin Shared {}; Window includes Shared; WorkerScope includes Shared;`;
  const bindings = await load(
    `partial interface mixin Shared { [Replaceable] readonly attribute long answer; boolean isSelf(Window value); };
     partial interface Window { [LegacyUnforgeable] readonly attribute long fixed; };`,
    { reference: [{ name: "html.idl", text }] },
  );
  class Scope {
    answer = 42;
    fixed = 1;
    constructor(global) {
      this.isSelf = (value) => value === global;
    }
  }

  test.each([
    ["no class", newGlobal],
    ["a class of which it is no instance", () => Object.assign(newGlobal(), { Window: class {} })],
    ["a context made from an object", () => vm.runInNewContext("this")],
  ])("takes what the inputs add, with %s", (_, make) => {
    const window = make();
    const changed = changesTo(window);
    const realm = bindings.install(window, { global: "Window", implementations: { Window: Scope } });
    expect(window.eval("[answer, fixed, isSelf(globalThis)]")).toEqual([42, 1, true]);
    expectThrow(() => window.isSelf.call({}, window), window.TypeError, "Illegal invocation");
    window.answer = 1;
    realm.uninstall();
    expect(changed()).toEqual([]);
  });

  test("takes what they add to its ancestors, or nothing", () => {
    const implementations = { WorkerScope: Scope };
    const worker = bindings.install(newGlobal(), { global: "DedicatedScope", implementations }).global;
    expect([worker.answer, "fixed" in worker]).toEqual([42, false]);
    expect("answer" in bindings.install(newGlobal(), { global: "PaintScope" }).global).toBe(false);
    expectThrow(() => bindings.install(newGlobal(), { global: "WorkerScope" }), TypeError, "'WorkerScope' is none");
  });

  test("can be an external interface", async () => {
    const external = await load("partial interface Window { readonly attribute long answer; };", {
      external: ["Window"],
    });
    expect(external.install({}, { global: "Window", implementations: { Window: Scope } }).global.answer).toBe(42);
  });

  test("can be an external Window that the inputs only use as a type", async () => {
    const external = await load("[Exposed=*] namespace Frames { boolean has(Window window); };", {
      external: ["Window"],
    });
    const { global } = external.install({}, { global: "Window", implementations: { Frames: { has: () => true } } });
    expect(global.Frames.has(global)).toBe(true);
  });
});
