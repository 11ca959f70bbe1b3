import { posix } from "node:path";
import vm from "node:vm";
import { expect } from "vitest";
import { filesFor, newGlobal, setUp, thrown } from "../support/bindings.js";

export { filesFor, load, newGlobal, setUp, thrown, writeFolder } from "../support/bindings.js";

export const descriptor = Object.getOwnPropertyDescriptor;

/** A property's attributes as letters: writable, enumerable, configurable. */
export function flags(object, key) {
  const { writable, enumerable, configurable } = descriptor(object, key);
  return `${writable ? "w" : ""}${enumerable ? "e" : ""}${configurable ? "c" : ""}`;
}

/** Asserts that the action throws an instance of exactly this class, which says whose realm the error is of. */
export function expectThrow(action, Class, message) {
  expectError(thrown(action), Class, message);
}

export async function expectRejection(promise, Class, message) {
  expectError(await reasonOf(promise), Class, message);
}

function expectError(error, Class, message) {
  expect(Object.getPrototypeOf(error) === Class.prototype, `${error} is a ${Class.name} of the realm`).toBe(true);
  if (message !== undefined) expect(error.message).toMatch(message);
}

export function reasonOf(promise) {
  return promise.then(
    () => Promise.reject(new Error("The promise was fulfilled")),
    (reason) => reason,
  );
}

/** A proxy that logs each internal method that is used on it. */
export function watch(target, log) {
  const trap =
    (name) =>
    (...args) => {
      log.push(args.length > 1 ? `${name} ${String(args[1])}` : name);
      return Reflect[name](...args);
    };
  return new Proxy(target, new Proxy({}, { get: (_, name) => trap(name) }));
}

/** Converts to `value`, and logs `name` when it does. */
export function spy(name, value, log) {
  return { [Symbol.toPrimitive]: () => (log.push(name), value) };
}

/** A second realm with the same bindings. */
export function installAgain(bindings, options) {
  const window = newGlobal();
  bindings.install(window, options);
  return window;
}

/**
 * Bindings that pass each of the types both ways: `receive(type, value)` is what the implementation gets for script's value,
 * and `give(type, value)` what script gets for the implementation's. The interface `Item` is there to be used in types.
 */
export async function converters(types, definitions = "") {
  const members = types.map((type, i) => {
    const result = type.replace(/\[(Clamp|EnforceRange|LegacyNullToEmptyString)\]|^\[.*?\]/g, "");
    return `undefined receive${i}(${type} value, boolean last); ${result} give${i}();`;
  });
  const idl = `${definitions}
    [Exposed=*] interface Item { constructor(); };
    [Exposed=*] interface Types { constructor(); ${members.join("\n")} };`;
  let passing;
  class Item {}
  class Types {}
  types.forEach((_, i) => {
    Types.prototype[`receive${i}`] = (value) => (passing = value);
    Types.prototype[`give${i}`] = () => passing;
  });
  const installed = await setUp(idl, { Item, Types });
  const object = new installed.window.Types();
  const receive = (type, value) => (object[`receive${types.indexOf(type)}`](value, true), passing);
  const give = (type, value) => ((passing = value), object[`give${types.indexOf(type)}`]());
  const refuses = (type, value, message) =>
    expectThrow(() => receive(type, value), installed.window.TypeError, message);
  return { ...installed, Item, receive, give, refuses };
}

/** Loads bindings into a realm of their own, whose built-ins a test may patch, and which cannot compile text. */
export async function loadIsolated(idl, prepare = "", options = {}) {
  const files = await filesFor(idl, { ...options, emit: "cjs" });
  const home = vm.createContext(vm.constants.DONT_CONTEXTIFY, { codeGeneration: { strings: false } });
  vm.runInContext(prepare, home);
  const modules = new Map();
  const require = (path) => {
    if (!modules.has(path)) {
      modules.set(path, {});
      const body = vm.compileFunction(files.get(path), ["exports", "require"], {
        parsingContext: home,
        filename: path,
      });
      body(modules.get(path), (specifier) => require(posix.join(posix.dirname(path), specifier)));
    }
    return modules.get(path);
  };
  return { home, bindings: require("index.js") };
}

/** Evaluates a function's source in a realm, so that its objects and built-ins are that realm's, and calls it. */
export function runIn(global, action, ...args) {
  return vm.runInContext(`"use strict"; (${action})`, global)(...args);
}
