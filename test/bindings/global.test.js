import vm from "node:vm";
import { describe, expect, test } from "vitest";
import { descriptor, expectThrow, flags, load, newGlobal } from "./support.js";

const bindings = await load(`
  [Exposed=*] interface Target { DOMString listen(); };
  [Global=Window, Exposed=Window, LegacyUnenumerableNamedProperties] interface Window : Target {
    const long VERSION = 1;
    attribute DOMString title;
    [LegacyUnforgeable] readonly attribute Window window;
    [Replaceable] readonly attribute long width;
    long twice(long n);
    getter Target (DOMString name);
  };
  [Global=(Worker, DedicatedWorker), Exposed=DedicatedWorker] interface DedicatedScope : Target { setlike<long>; };
  [Exposed=Worker] interface WorkerOnly {};`);

class Target {
  listen() {
    return this.constructor.name;
  }
}
class Window extends Target {
  title = "";
  window = this;
  width = 5;
  frames = new Map(["frame", "title", "listen"].map((name) => [name, new Target()]));
  twice = (n) => n * 2;
  $names = () => this.frames.keys();
  $getName = (name) => this.frames.get(name);
}
class DedicatedScope extends Target {
  $set = new Set([1]);
}
const implementations = { Target, Window, DedicatedScope };

const contexts = {
  "an ordinary context": () => {
    const global = newGlobal();
    return [global, (code) => vm.runInContext(code, global)];
  },
  "a context made from an object": () => {
    const context = vm.createContext();
    return [vm.runInContext("globalThis", context), (code) => vm.runInContext(code, context)];
  },
};

describe.each(Object.keys(contexts))("the global object of %s", (kind) => {
  const [window, run] = contexts[kind]();
  const realm = bindings.install(window, { implementations, global: "Window", exposure: "Window" });

  test("implements the interface", () => {
    expect([run("this instanceof Window"), run("window === globalThis"), realm.is("Target", window)]).toEqual([
      true,
      true,
      true,
    ]);
    expect(realm.wrap(realm.unwrap(window)) === window).toBe(true);
    expect(bindings.realmOf(realm.unwrap(window)) === realm).toBe(true);
  });

  test("has the interface's members itself, but not its constants or its ancestors' members", () => {
    expect(["title", "window", "twice"].map((name) => flags(window, name))).toEqual(["ec", "e", "wec"]);
    expect(Object.getOwnPropertyNames(window.Window.prototype)).toEqual(["VERSION", "constructor"]);
    expect(Object.keys(window)).not.toContain("listen");
  });

  test("is the receiver where there is none", () => {
    expect(run('"use strict"; title = 4; [title, twice("2"), listen(), VERSION]')).toEqual(["4", 4, "Window", 1]);
    expect(descriptor(window, "title").get.call(null)).toBe("4");
    expectThrow(() => window.twice.call({}, 1), window.TypeError);
  });

  test("lets a [Replaceable] attribute be replaced", () => {
    expect(run('width = "mine"; width')).toBe("mine");
  });

  test("finds named properties behind everything else", () => {
    expect(run("[frame instanceof Target, typeof title, typeof listen, typeof absent]")).toEqual([
      true,
      "string",
      "function",
      "undefined",
    ]);
    expect(run("this.frame = 1; const shadow = frame; delete this.frame; [shadow, typeof frame]")).toEqual([
      1,
      "object",
    ]);
  });
});

test("the named properties object", () => {
  const window = newGlobal();
  bindings.install(window, { implementations, global: "Window" });
  const named = Object.getPrototypeOf(window.Window.prototype);
  expect([`${named}`, Object.getPrototypeOf(named) === window.Target.prototype]).toEqual([
    "[object WindowProperties]",
    true,
  ]);
  expect([flags(named, "frame"), descriptor(named, "title"), Object.getOwnPropertyNames(named)]).toEqual([
    "wc",
    undefined,
    [],
  ]);
  expect([
    Reflect.defineProperty(named, "other", {}),
    Reflect.deleteProperty(named, "other"),
    Reflect.preventExtensions(named),
    Reflect.setPrototypeOf(named, null),
    Reflect.setPrototypeOf(window.Window.prototype, null),
  ]).not.toContain(true);
  expect(Reflect.setPrototypeOf(window.Window.prototype, named)).toBe(true);
});

test("a bare object can be a global, with a collection and the interface's global names", () => {
  const scope = {};
  bindings.install(scope, { implementations, global: "DedicatedScope", exposure: [] });
  expect([[...scope], "WorkerOnly" in scope, "Window" in scope]).toEqual([[1], true, false]);
});

test("install refuses a global that is none", () => {
  const window = {};
  expect(() => bindings.install(window, { global: "Target" })).toThrow("[Global] interface");
  expect(Reflect.ownKeys(window)).toEqual([]);
});

test("a global that cannot take a prototype, as a browser's window, is refused and left as it was", async () => {
  const { install } = await load("[Exposed=*, Global=Page] interface Page { readonly attribute long size; };");
  const global = new Proxy({}, { setPrototypeOf: () => false });
  expect(() => install(global, { global: "Page" })).toThrow("cannot take Page's prototype");
  expect(Reflect.ownKeys(global)).toEqual([]);
});
