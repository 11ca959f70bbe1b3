// Hosts that had changed their globals before the bindings loaded.
import { expect, test } from "vitest";
import { loadIsolated, newGlobal, runIn } from "./support.js";

/** As zone.js does, with a class whose instances are not the engine's promises, and whose source text is disguised. */
function replacePromise() {
  const Engine = Promise;
  globalThis.Promise = class Library {
    #inner;
    constructor(executor) {
      this.#inner = new Engine(executor);
    }
    // oxlint-disable-next-line unicorn/no-thenable
    then(fulfilled, failed) {
      return new Library((resolve) => resolve(this.#inner.then(fulfilled, failed)));
    }
    get [Symbol.toStringTag]() {
      return "Promise";
    }
  };
  const { toString } = Function.prototype;
  Function.prototype.toString = function () {
    return toString.call(this === Promise ? Engine : this);
  };
}

test.each(["the bindings' realm", "another realm"])("promises work with a library's Promise in %s", async (where) => {
  const { home, bindings } = await loadIsolated(
    `callback Supply = Promise<long> ();
     [Exposed=*] interface Sums {
       constructor();
       readonly attribute Promise<long> zero;
       Promise<long> add(Promise<long> first, Supply second);
       async_iterable<long>;
     };`,
    `(${replacePromise})()`,
  );
  const window = where === "another realm" ? newGlobal() : home;
  if (window !== home) runIn(window, replacePromise);
  const implementations = runIn(home, () => ({
    Sums: class {
      zero = new Promise((resolve) => resolve(0));
      add = async (first, second) => (await first) + (await second());
      async *$iterate() {
        yield* [4, 5];
      }
    },
  }));
  bindings.install(window, { implementations });
  const results = await runIn(window, async () => {
    const sums = new globalThis.Sums();
    const later = (value) => new Promise((resolve) => resolve(value));
    const iterator = sums.values();
    const steps = [iterator.next(), iterator.next()];
    return [
      sums.zero === sums.zero,
      await sums.zero,
      await sums.add(later("1"), () => later(2)),
      (await steps[1]).value,
    ];
  });
  expect([...results]).toEqual([true, 0, 3, 5]);
});

test("shared buffers are known where the global has no SharedArrayBuffer", async () => {
  const { home, bindings } = await loadIsolated(
    `[Exposed=*] namespace Bytes {
       long shared(SharedArrayBuffer buffer);
       long either((ArrayBuffer or SharedArrayBuffer or [AllowShared] Uint8Array) source);
       long plain(Uint8Array view);
     };`,
    "delete globalThis.SharedArrayBuffer",
  );
  const size = ({ byteLength }) => byteLength;
  bindings.install(home, { implementations: { Bytes: { shared: size, either: size, plain: size } } });
  const { Bytes } = home;
  const buffer = new SharedArrayBuffer(2);
  expect([Bytes.shared(buffer), Bytes.either(buffer), Bytes.either(new Uint8Array(buffer))]).toEqual([2, 2, 2]);
  expect(() => Bytes.plain(new Uint8Array(buffer))).toThrow("shared");
  expect(() => Bytes.shared(new ArrayBuffer(2))).toThrow("SharedArrayBuffer");
  expect(() => Bytes.either(new Uint8Array(new SharedArrayBuffer(2, { maxByteLength: 4 })))).toThrow("resizable");
});

test("probing a host's promise attribute leaves nothing unhandled where Promise is a subclass", async () => {
  const { home, bindings } = await loadIsolated(
    "[Exposed=*] namespace Jobs { undefined take(Job job); };",
    "globalThis.Promise = class extends Promise {};",
    { external: ["Job"] },
  );
  let handlers = 0;
  home.Job = class {
    get finished() {
      const promise = Promise.resolve();
      // oxlint-disable-next-line unicorn/no-thenable
      return Object.defineProperty(promise, "then", { value: () => handlers++ });
    }
  };
  bindings.install(home);
  expect(handlers).toBe(1);
});
