// The bindings mark an object that script passes as `any`. No other conversion may tell.
import { expect, test } from "vitest";
import { load, setUp } from "./support.js";

const idl = `dictionary Size { long width; };
[Exposed=Window] interface Box {
  constructor(any held);
  (Box or sequence<long>) list();
  (Box or Size) size();
  Promise<undefined> done();
  async_sequence<long> items();
};`;

class Box {
  constructor(held) {
    this.list = this.size = this.done = this.items = () => held;
  }
}

test("a union copies it as a sequence or a dictionary", async () => {
  const { window } = await setUp(idl, { Box });
  const list = new window.Box([1, 2]).list();
  expect([list instanceof window.Array, ...list]).toEqual([true, 1, 2]);
  expect({ ...new window.Box({ width: 1, other: 2 }).size() }).toEqual({ width: 1 });
});

test("a union leaves it alone if it is a wrapper", async () => {
  const { window } = await setUp(idl, { Box });
  const box = new window.Box(null);
  expect(new window.Box(box).size() === box).toBe(true);
});

test("a promise or an async sequence is converted", async () => {
  const { window } = await setUp(idl, { Box });
  const done = new window.Box(Promise.resolve(1)).done();
  expect([done instanceof window.Promise, await done]).toEqual([true, undefined]);
  const items = new window.Box([1]).items();
  expect((await items[Symbol.asyncIterator]().next()).value).toBe(1);
});

test("realm.wrap refuses it", async () => {
  const { window, realm } = await setUp(idl, { Box });
  const object = {};
  void new window.Box(object);
  expect(() => realm.wrap(object)).toThrow("instance of an installed class");
});

test("a host's object still gives its supplement a realm", async () => {
  const bindings = await load(`${idl} partial interface Host { readonly attribute boolean isHome; };`, {
    external: ["Host"],
  });
  const global = { Host: class {} };
  class Host {
    get isHome() {
      return bindings.realmOf(this).global === global;
    }
  }
  bindings.install(global, { implementations: { Box, Host } });
  const host = new global.Host();
  void new global.Box(host);
  expect(host.isHome).toBe(true);
});
