// What must stay one object, whichever linked build or realm it passes through.
import { expect, test } from "vitest";
import { installAgain, load, newGlobal, reasonOf, thrown } from "./support.js";

const members = `
  boolean has(Listener listener);
  readonly attribute Promise<sequence<long>> ready;
  readonly attribute FrozenArray<sequence<long>> rows;
  readonly attribute any reason;
  Promise<long> swap(Promise<long> promise);
  undefined fail(boolean withInstance);
  Promise<undefined> reject();
  undefined run(Options options);`;
const shared = "callback Listener = undefined (); dictionary Options { required Listener done; };";
const core = await load(`${shared}
  [Exposed=*] interface Failure : DOMException {};
  [Exposed=*] interface Base { constructor(); undefined add(Listener listener); ${members} };`);
const feature = await load(`${shared} [Exposed=*] interface Derived : Base { constructor(); ${members} };`, {
  external: ["Base"],
});

class Failure {
  secret = 1;
}
class Base {
  listeners = new Set();
  ready = Promise.resolve([1]);
  rows = [[1]];
  reason = core.scriptError("AbortError");
  add = (listener) => this.listeners.add(listener);
  has = (listener) => this.listeners.has(listener);
  swap = (promise) => (this.kept ??= promise);
  reject = () => Promise.reject(this.reason);
  run = (options) => options.done();
  fail(withInstance) {
    throw withInstance ? new Failure() : this.reason;
  }
}
const implementations = { Base, Failure };
const window = newGlobal();
const imports = [core.install(window, { implementations })];
feature.install(window, { implementations: { Derived: class extends Base {} }, imports });
const other = installAgain(core, { implementations });

const routes = [
  ["a linked build", () => [new window.Derived(), window.Base.prototype]],
  ["another realm", () => [new window.Base(), other.Base.prototype]],
];

test.each(routes)("a callback, a promise, a frozen array and an error are the same through %s", (_, make) => {
  const [object, prototype] = make();
  const listener = () => {};
  object.add(listener);
  expect([object.has(listener), prototype.has.call(object, listener), object.has(() => {})]).toEqual([
    true,
    true,
    false,
  ]);
  for (const name of ["ready", "rows", "reason"]) {
    expect(Reflect.get(prototype, name, object) === object[name], name).toBe(true);
  }
  expect(object.ready).toBeInstanceOf(window.Promise);
  expect(prototype.swap.call(object, 1)).toBe(object.swap(2));
});

test("linked builds throw one error, and each other's exceptions", async () => {
  const object = new window.Derived();
  expect(thrown(() => object.fail(false))).toBe(thrown(() => window.Base.prototype.fail.call(object, false)));
  expect(await reasonOf(object.reject())).toBe(object.reason);
  const error = thrown(() => object.fail(true));
  expect([error instanceof window.Failure, error.secret]).toEqual([true, undefined]);
});

test("a callback that one build converted is not given another build's dictionary", () => {
  const seen = [];
  function done() {
    seen.push(this);
  }
  new window.Base().add(done);
  new window.Derived().run({ done });
  expect(seen).toEqual([undefined]);
});

test("where new.target's prototype is no object, that of new.target's realm is used", () => {
  const prototypeWith = ({ Function }) => {
    const target = Object.assign(new Function(), { prototype: null });
    return Object.getPrototypeOf(Reflect.construct(window.Base, [], target));
  };
  expect(prototypeWith(other) === other.Base.prototype).toBe(true);
  expect(prototypeWith(window) === window.Base.prototype).toBe(true);
  expect(prototypeWith(newGlobal()) === window.Base.prototype).toBe(true);
});
