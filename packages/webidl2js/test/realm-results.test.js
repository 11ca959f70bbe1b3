// Which realm results and errors are of, and when promises settle.
import { describe, expect, test } from "vitest";
import { newGlobal, thrown } from "../../../test/support/bindings.js";
import { generated, implementation, installed } from "./support.js";

const idl = `
dictionary Size { long width; };
callback Job = Promise<Size> ();
[Exposed=Window] interface Shop {
  constructor();
  iterable<DOMString, long>;
  sequence<long> prices();
  readonly attribute FrozenArray<long> stock;
  record<DOMString, long> totals();
  Size size();
  undefined order(sequence<DOMString> items);
  undefined weigh(sequence<double> grams);
  readonly attribute Promise<long> open;
  Promise<undefined> close();
  Promise<Shop> branch();
  Promise<sequence<Size>> measure();
  Promise<sequence<Shop>> chain();
  undefined start(Job job);
  Promise<long> echo(Promise<long> count);
  Promise<undefined> finish(Task task);
};
callback Task = Promise<undefined> ();
[Exposed=Window] interface Queue { constructor(); async iterable<long>; };`;

const Shop = implementation(`
  stock = [1];
  *[Symbol.iterator]() { yield ["tea", 2]; }
  prices() { return new Set([3]); }
  totals() { return { tea: 4 }; }
  size() { return { width: 5 }; }
  order() {}
  weigh() {}
  close() { return this.open; }
  measure() { return this.open; }
  async chain() { return [this]; }
  async branch() { return this; }
  start(job) { this.result = job(); }
  echo(count) { return count; }
  finish(task) { return (this.result = task()); }`);
const Queue = implementation("[utils.asyncIteratorNext]() { return Promise.resolve(1); }");

const modules = {
  true: await generated(idl, { Shop, Queue }),
  false: await generated(idl, { Shop, Queue }, { realmResults: false }),
};

function open(realmResults, window = newGlobal()) {
  const module = modules[realmResults];
  const shop = new (installed(module, ["Shop", "Queue"], window).Shop)();
  return { window, shop, impl: module("utils").implForWrapper(shop) };
}

/** How many microtasks pass before a reaction to the promise runs. */
async function delayOf(promise) {
  let [turns, isSettled] = [0, false];
  const note = () => (isSettled = true);
  promise.then(note, note);
  for (; !isSettled; turns++) await undefined;
  return turns;
}

describe.each([true, false])("with realmResults: %s", (realmResults) => {
  test("containers and derived promises are of the realm that it names", async () => {
    const { window, shop } = open(realmResults);
    const home = realmResults ? window : globalThis;
    for (const array of [shop.prices(), shop.stock, shop.entries().next().value])
      expect(array instanceof home.Array).toBe(true);
    for (const object of [shop.totals(), shop.size()]) expect(object instanceof home.Object).toBe(true);
    expect(shop.branch() instanceof home.Promise).toBe(true);
    expect((await shop.branch()) === shop).toBe(true);
    expect(shop.entries().next() instanceof window.Object).toBe(true);
  });

  test("so are the errors that webidl2js leaves to the engine, and no others", () => {
    const { window, shop } = open(realmResults);
    const home = realmResults ? window : globalThis;
    const broken = [{}, { [Symbol.iterator]: () => 1 }, { [Symbol.iterator]: () => ({ next: () => 1 }) }];
    const actions = broken.flatMap((list) => [() => shop.order(list), () => shop.weigh(list)]);
    for (const action of [() => window.Shop(), ...actions]) expect(thrown(action) instanceof home.TypeError).toBe(true);
    for (const action of [() => shop.order(), () => shop.order(1), () => shop.weigh([NaN])])
      expect(thrown(action) instanceof window.TypeError).toBe(true);
  });

  test("a promise that needs no conversion is the implementation's own, if it is of that realm", async () => {
    const { window, shop, impl } = open(realmResults);
    impl.open = window.Promise.resolve(1);
    expect([shop.open === impl.open, shop.close() === impl.open]).toEqual([true, true]);
    impl.open = Promise.resolve(1);
    expect([shop.open === impl.open, shop.open === shop.open, await shop.open]).toEqual([!realmResults, true, 1]);
  });

  test("so is a promise of plain data, unless that must be copied into the realm", async () => {
    const { window, shop, impl } = open(realmResults);
    impl.open = Promise.resolve([{ width: 1 }]);
    expect(shop.measure() === impl.open).toBe(!realmResults);
    expect((await shop.measure()) instanceof window.Array).toBe(realmResults);
    expect((await shop.chain())[0] === shop).toBe(true);
  });

  test.each([
    ["a plain value", () => ({ width: "6" })],
    ["a promise", () => Promise.resolve({ width: "6" })],
    // oxlint-disable-next-line unicorn/no-thenable
    ["a thenable of a promise", () => ({ then: (done) => (done(Promise.resolve({ width: "6" })), done({})) })],
  ])("a callback's result is converted in no extra time: %s", async (_, job) => {
    const { shop, impl } = open(realmResults);
    const expected = await delayOf(new Promise((resolve) => resolve(job())));
    shop.start(job);
    expect([await delayOf(impl.result), (await impl.result).width]).toEqual([expected, 6]);
  });

  test("a result that cannot be converted rejects, and is not reported", async () => {
    const { window, shop, impl } = open(realmResults);
    for (const job of [() => 1, async () => 1]) {
      shop.start(job);
      await new Promise((resolve) => setTimeout(resolve));
      expect((await impl.result.catch((error) => error)) instanceof window.TypeError).toBe(true);
    }
  });

  test("a callback's promise of nothing is returned as it is, unless that must be of the realm", () => {
    const { shop, impl } = open(realmResults);
    expect(shop.finish(() => {}) === impl.result).toBe(!realmResults);
  });

  test("an async iterator's promise is of the realm that it names, and takes the standard's one step", async () => {
    const { window } = open(realmResults);
    const expected = await delayOf(Promise.resolve().then(() => {}));
    const step = new window.Queue().values().next();
    expect([await delayOf(step), (await step).value]).toEqual([expected, 1]);
    expect(step instanceof window.Promise).toBe(realmResults);
  });

  test("script gets its own value back for a promise that it passed", async () => {
    const { shop } = open(realmResults);
    const failure = shop.echo(Promise.reject("closed")).catch((reason) => reason);
    expect([await shop.echo("7"), await shop.echo(Promise.resolve("8")), await failure]).toEqual(["7", "8", "closed"]);
  });
});
