import { beforeAll, describe, expect, test } from "vitest";
import { newGlobal, thrown } from "../../../test/support/bindings.js";
import { generated, implementation, installed } from "./support.js";

const idl = `
enum Mode { "on", "off" };
dictionary Base { boolean loud = false; };
dictionary Init : Base { Mode mode = "on"; long count; };
callback Maker = any (long n);
[Exposed=Window] callback interface Filter { const short ACCEPT = 1; short accept(Thing thing); };
[Exposed=Window] interface Thing {
  constructor(optional Init init = {});
  readonly attribute Thing? other;
  [LegacyUnforgeable] readonly attribute long id;
  [SameObject] readonly attribute Thing twin;
  readonly attribute FrozenArray<Thing> friends;
  [WebIDL2JSCallWithGlobal] static Thing make();
  Thing asWrapper();
  sequence<Thing> all();
  any keep(Unknown value);
  any either((Unknown or Thing) value);
  Promise<void> later();
  [Default] object toJSON();
};
[Exposed=Window] interface Heir : Thing { constructor(); };
[Exposed=Worker] interface Elsewhere {};
[Exposed=Window] namespace Tools { [WebIDL2JSCallWithGlobal] boolean isGlobal(object value); };`;

const implementations = {
  Thing: `const Thing = require("./out/Thing.js");
    const defaults = require("./out/Init.js").convert(undefined, undefined);
    exports.implementation = class {
      id = 7; other = null; friends = [];
      constructor(globalObject, args, privateData) { Object.assign(this, { globalObject, args, privateData, defaults }); }
      static make(globalObject) { return Thing.createImpl(globalObject); }
      get twin() { return Thing.createImpl(this.globalObject); }
      asWrapper() { return utils.wrapperForImpl(this); }
      all() { return [this, utils.wrapperForImpl(this)]; }
      keep(value) { this.kept = value; }
      either(value) { this.kept = value; }
      async later() { return this; }
    };
    exports.init = (impl) => { impl.wrapperAtInit = utils.wrapperForImpl(impl); };`,
  Heir: 'exports.implementation = class extends require("./Thing-impl.js").implementation {};',
  Elsewhere: implementation(""),
  Tools: "exports.implementation = { isGlobal: (globalObject, value) => globalObject === value };",
};

let module, window, utils, Thing;
beforeAll(async () => {
  module = await generated(idl, implementations);
  window = installed(module, ["Thing", "Heir", "Elsewhere", "Filter", "Tools"], newGlobal());
  [utils, Thing] = [module("utils"), module("Thing")];
});

describe("an interface's module", () => {
  test("constructs implementations with the global, the converted arguments and private data", () => {
    const thing = new window.Thing({ count: "3" });
    const impl = utils.implForWrapper(thing);
    expect(impl.globalObject).toBe(window);
    expect({ ...impl.args[0] }).toEqual({ loud: false, count: 3, mode: "on" });
    expect(Object.getPrototypeOf(impl.args[0])).toBe(null);
    expect(impl.privateData.wrapper).toBe(thing);
    expect(impl.wrapperAtInit).toBe(thing);
  });

  test("create, createImpl, new and setup", () => {
    expect(Thing.create(window)).toBeInstanceOf(window.Thing);
    expect(Thing.createImpl(window, [1], { secret: 2 })).toMatchObject({ args: [1], privateData: { secret: 2 } });

    class Sub extends window.Thing {}
    const bare = Thing.new(window, Sub);
    expect(bare.args).toBeUndefined();
    expect(bare.wrapperAtInit).toBeInstanceOf(Sub);

    const byHand = Object.create(window.Thing.prototype);
    expect(Thing.setup(byHand, window)).toBe(byHand);
    expect(byHand.id).toBe(7);
    expect(() => Thing.setup(byHand, window)).toThrow(TypeError);
  });

  test("is, isImpl and convert follow inheritance", () => {
    const derived = new window.Heir();
    const impl = utils.implForWrapper(derived);
    expect([Thing.is(derived), Thing.is(impl), Thing.isImpl(impl), Thing.isImpl(derived)]).toEqual([
      true,
      false,
      true,
      false,
    ]);
    expect(module("Heir").is(new window.Thing())).toBe(false);
    expect(Thing.convert(window, derived)).toBe(impl);
    const error = thrown(() => Thing.convert(window, {}, { context: "The thing" }));
    expect(error).toBeInstanceOf(window.TypeError);
    expect(error.message).toBe("The thing is not of type 'Thing'.");
  });

  test("follows exposure, and says what is not installed", () => {
    expect("Elsewhere" in window).toBe(false);
    expect(() => module("Elsewhere").create(window)).toThrow("Elsewhere is not installed");
    expect(() => module("Heir").install({}, ["Window"])).toThrow("Thing must be installed before Heir");
  });

  test("installs on a partial global", () => {
    const global = installed(module, ["Thing"], { Array, Object, TypeError });
    expect(new global.Thing().all()).toHaveLength(2);
  });

  test("keeps webidl2js's registry of constructors", () => {
    expect(window[Symbol.for("[webidl2js] constructor registry")].Thing).toBe(window.Thing);
  });
});

describe("results", () => {
  test("may be implementations or wrappers, at any depth", async () => {
    const thing = window.Thing.make();
    expect(thing.asWrapper()).toBe(thing);
    expect(thing.all().every((item) => item === thing)).toBe(true);
    expect(thing.twin).toBe(thing.twin);
    expect({ ...thing.toJSON() }).toMatchObject({ id: 7, other: null });
  });

  test("of a Promise<void> pass, as jsdom's whenDefined needs", async () => {
    const thing = new window.Thing();
    expect(await thing.later()).toBe(thing);
  });

  test("a frozen array follows changes that are made in place", () => {
    const thing = new window.Thing();
    const before = thing.friends;
    expect(thing.friends).toBe(before);
    utils.implForWrapper(thing).friends.push(utils.implForWrapper(thing));
    expect(thing.friends[0]).toBe(thing);
    expect(Object.isFrozen(thing.friends)).toBe(true);
  });
});

test("a value of an undefined type is unwrapped if it can be, and passes otherwise", () => {
  const thing = new window.Thing();
  const impl = utils.implForWrapper(thing);
  const plain = {};
  for (const method of ["keep", "either"]) {
    thing[method](thing);
    expect(impl.kept).toBe(impl);
    thing[method](plain);
    expect(impl.kept).toBe(plain);
  }
});

test("dictionaries, enumerations, callbacks and namespaces have their modules", () => {
  expect(thrown(() => module("Init").convert(window, { mode: "dim" }))).toBeInstanceOf(window.TypeError);
  expect([...module("Mode").enumerationValues]).toEqual(["on", "off"]);
  expect(module("Mode").convert(window, ["off"])).toBe("off");
  expect(window.Tools.isGlobal(window)).toBe(true);

  class Made {}
  const maker = module("Maker").convert(window, Made);
  expect(maker.objectReference).toBe(Made);
  expect(utils.wrapperForImpl(maker)).toBe(Made);
  expect(maker.construct(1)).toBeInstanceOf(Made);
  expect(module("Function").convert(window, (...args) => args.length)(1, 2)).toBe(2);

  const thing = new window.Thing();
  const filter = module("Filter").convert(window, { accept: (given) => (given === thing ? "1" : 0) });
  expect(filter(utils.implForWrapper(thing))).toBe(window.Filter.ACCEPT);
});

test("wrapperForImpl answers for a wrapper as jsdom 30 needs in utils, and as jsdom 31 needs in the API", () => {
  const thing = new window.Thing();
  expect([utils.wrapperForImpl(thing), utils.wrapperForImpl({}), utils.wrapperForImpl(null)]).toEqual([
    undefined,
    null,
    null,
  ]);
  expect(module("webidl2js-api").wrapperForImpl(thing)).toBe(null);
  expect([utils.implForWrapper({}), utils.tryImplForWrapper(1), utils.tryWrapperForImpl(null)]).toEqual([
    null,
    1,
    null,
  ]);
});

test("methods get the realm's Function.prototype only on request", async () => {
  expect(window.Thing.prototype.all).toBeInstanceOf(Function);
  const exact = installed(await generated(idl, implementations, { realmFunctions: true }), ["Thing"], newGlobal());
  expect(exact.Thing.prototype.all).toBeInstanceOf(exact.Function);
});
