// An interface that is made on first use must look as if it had been there all along, whatever that first use is.
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { inspect, types } from "node:util";
import { generate } from "@webidlc/codegen-ts";
import { buildModel, parse } from "@webidlc/model";
import { describe, expect, test } from "vitest";
import { flags, load, newGlobal, thrown, writeFolder } from "./support.js";

async function loadLazy(text, { external, eager = [] } = {}) {
  const { model } = buildModel(parse([{ name: "test.webidl", text }]).definitions, { external });
  const lazy = new Set([...model.definitions.keys()].filter((name) => !eager.includes(name)));
  return import(pathToFileURL(join(writeFolder(generate(model, { emit: "esm", lazy })), "index.js")));
}

const idl = `
  callback Told = undefined ();
  [Exposed=*] interface Base { constructor(); const long ONE = 1; attribute long n; static undefined tell(Told told); };
  [Exposed=*] interface Derived : Base { constructor(long n, optional long more); [LegacyUnforgeable] readonly attribute long id; };
  [Exposed=*] interface List { getter long (unsigned long index); readonly attribute unsigned long length; iterable<long>; };
  [Exposed=*] interface Pairs { iterable<long, long>; };
  [Exposed=*] namespace Maker {
    Derived derived(); List list(); Pairs pairs(); any anything(); long read(Base base); undefined tell(Told told);
  };`;

class Base {
  n = 1;
  static tell(told) {
    told.call(Base);
  }
}
class Derived extends Base {
  id = 7;
}
class List {
  length = 2;
  $getIndex = (index) => index + 10;
}
class Pairs {
  $pairAt = (index) => [[1, 2]][index];
}
const Maker = {
  derived: () => new Derived(),
  list: () => new List(),
  pairs: () => new Pairs(),
  anything: () => new Derived(),
  read: (base) => base.n,
  tell: Base.tell,
};
const implementations = { Base, Derived, List, Pairs, Maker };

const [lazy, eager] = [await loadLazy(idl), await load(idl)];

function windowOf(bindings, given = implementations) {
  const window = newGlobal();
  bindings.install(window, { implementations: given });
  return window;
}

describe("as its first use, script sees no difference in", () => {
  const failure = (action, window) => {
    const error = thrown(action);
    return [error instanceof window.TypeError, error.message];
  };
  test.each([
    ["the global's keys", (w) => Reflect.ownKeys(w)],
    ["the global's property", (w) => flags(w, "Derived")],
    ["its keys", (w) => Reflect.ownKeys(w.Base)],
    ["its name and length", (w) => [w.Derived.name, w.Derived.length]],
    ["its prototype's keys", (w) => Reflect.ownKeys(w.Base.prototype)],
    ["its prototype's attributes", (w) => flags(w.Base, "prototype")],
    ["an inherited constant", (w) => w.Derived.ONE],
    ["its parent", (w) => Object.getPrototypeOf(w.Derived) === w.Base],
    ["its realm", (w) => Object.getPrototypeOf(w.Base) === w.Function.prototype],
    ["construction", (w) => new w.Derived(1).id],
    ["a call without new", (w) => failure(() => w.Derived(1), w)],
    ["an illegal constructor", (w) => failure(() => new w.List(), w)],
    [
      "a subclass",
      (w) =>
        new (class extends w.Derived {
          own = this.n;
        })(1).own,
    ],
    ["a result", (w) => w.Maker.derived().constructor === w.Derived],
    ["a result of type any", (w) => w.Maker.anything() instanceof w.Base],
    ["a brand check", (w) => failure(() => w.Maker.read({}), w)],
    ["another realm's instance", (w, bindings) => w.Maker.read(new (windowOf(bindings).Derived)(1))],
    ["deleting a property", (w) => [delete w.Base.tell, "tell" in w.Base]],
    ["freezing", (w) => Object.isFrozen(Object.freeze(w.Base))],
    ["Node's inspector", (w) => inspect(w.Base)],
    [
      "a class as a callback's this",
      (w) =>
        new Promise((resolve) =>
          w.Maker.tell(function () {
            resolve(this === w.Base);
          }),
        ),
    ],
    ["a global that it replaced", (w) => ((w.Derived = 1), [w.Maker.derived().id, w.Derived])],
    ["a global that it deleted", (w) => (delete w.Derived, [w.Maker.derived().id, "Derived" in w])],
  ])("%s", async (_, observe) => {
    expect(await observe(windowOf(lazy), lazy)).toEqual(await observe(windowOf(eager), eager));
  });
});

test("the class is the one that install was given", () => {
  const given = { ...implementations };
  const window = windowOf(lazy, given);
  given.Base = class {};
  expect(new window.Base().n).toBe(1);
});

test("the features and the exposure are those that install was given", async () => {
  const bindings = await loadLazy(
    "[Exposed=*] interface A { [EnabledAtRuntime=Late] undefined late(); [Exposed=Worker] undefined work(); };",
  );
  const options = { features: [], exposure: ["Window"] };
  const { global } = bindings.install(newGlobal(), options);
  options.features.push("Late");
  options.exposure.push("Worker");
  expect(Object.keys(global.A.prototype)).toEqual([]);
});

test("Node prints it as usual where it calls no custom inspector, as in console.dir", () => {
  const print = (bindings) => inspect(windowOf(bindings).Base, { customInspect: false });
  expect(print(lazy)).toBe(print(eager));
});

test("a later build derives from a lazy interface and adds to it", async () => {
  const window = newGlobal();
  const core = lazy.install(window, { implementations });
  const feature = await loadLazy(
    "[Exposed=*] interface More : Derived { constructor(); }; partial interface List { long twice(); };",
    { external: ["Derived", "List"] },
  );
  feature.install(window, { imports: [core], implementations: { More: class extends Derived {} } });
  expect([new window.More().id, window.Maker.read(new window.More())]).toEqual([7, 1]);
  expect(window.List.prototype.twice).toBeTypeOf("function");
});

test("install reports a missing parent", async () => {
  const bindings = await loadLazy("[Exposed=*] interface A : Absent {};", { external: ["Absent"] });
  expect(() => bindings.install(newGlobal())).toThrow("A inherits from Absent");
});

test("only what can wait is a proxy", async () => {
  const text = `[Exposed=Window] interface Parent {}; [Exposed=Window] interface Used : Parent {};
    [Exposed=Window] interface Unused : Parent {};
    [Exposed=Window, LegacyFactoryFunction=Make(), LegacyWindowAlias=Alias] interface Made {};`;
  const window = windowOf(await loadLazy(text, { eager: ["Used"] }), {});
  const names = ["Parent", "Used", "Unused", "Made", "Make", "Alias"];
  expect(names.filter((name) => name in window)).toEqual(names);
  expect(names.filter((name) => types.isProxy(window[name]))).toEqual(["Unused"]);
});

test("collections take their realm's built-ins as they were at install", async () => {
  const bindings = await loadLazy(`${idl}
    [Exposed=*] interface Table { constructor(); maplike<long, long>; };
    [Exposed=*] interface Bag { constructor(); setlike<Base>; };`);
  class Keyed {
    $map = new Map([[3, 4]]);
    $set = new Set([new Base()]);
  }
  const window = windowOf(bindings, { ...implementations, Table: Keyed, Bag: Keyed });
  const names = ["values", "keys", "entries", "forEach"];
  const arrayMethods = names.map((name) => window.Array.prototype[name]);
  const [arrayIterator, setIterator] = [window.Array, window.Set].map((Class) =>
    Object.getPrototypeOf(new Class().keys()),
  );
  for (const { prototype } of [window.Array, window.Map, window.Set]) for (const name of names) prototype[name] = null;

  expect(names.map((name) => window.List.prototype[name])).toEqual(arrayMethods);
  expect([...window.Maker.list()]).toEqual([10, 11]);
  arrayIterator.next = null;
  const pairs = window.Maker.pairs().values();
  expect(Object.getPrototypeOf(Object.getPrototypeOf(pairs))).toBe(Object.getPrototypeOf(arrayIterator));
  expect([...pairs, ...new window.Table().values()]).toEqual([2, 4]);
  const bases = new window.Bag().values();
  expect([Object.getPrototypeOf(bases) === setIterator, bases.next().value.n]).toEqual([true, 1]);
});
