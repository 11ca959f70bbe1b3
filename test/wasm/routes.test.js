// Which calls reach Wasm.
import { expect, test } from "vitest";
import { thrown } from "../support/bindings.js";
import { echoing, loadWatched } from "./watch.js";

const members = `
  constructor();
  any put(sequence<[Clamp] octet> values);
  any nested(optional Options options = {});
  any either((sequence<float> or DOMString)? value);
  any pick(sequence<float> values);
  any pick(DOMString text);
  any rows(record<DOMString, sequence<sequence<float>>> rows);
  any wide(sequence<long long> values);
  any ask(Source source);
  attribute FrozenArray<float> frozen;`;
const idl = `
  dictionary Options { sequence<float> values = []; };
  callback Source = sequence<float> ();
  [Exposed=*] interface Fast { ${members} };
  [Exposed=*] interface Slow { ${members} };`;

async function setUp(options) {
  const { bindings, ...watch } = await loadWatched(idl, { numericSequences: "typed", ...options });
  const global = {};
  bindings.install(global, { implementations: echoing("Fast", "Slow") });
  return { ...watch, bindings, fast: new global.Fast(), slow: new global.Slow() };
}

const uses = {
  argument: (object, values) => object.put(values),
  dictionary: (object, values) => object.nested({ values }).values,
  union: (object, values) => object.either(values),
  overload: (object, values) => object.pick(values),
  record: (object, values) => object.rows({ a: [values] }).a[0],
  attribute: (object, values) => ((object.frozen = values), object.frozen),
};

test("--backend wasm converts a sequence of any length there, wherever it occurs", async () => {
  const { fast, callsIn } = await setUp({ backend: "wasm" });
  for (const values of [[3], Float64Array.of(3), Uint8Array.of(3)]) {
    expect(callsIn(() => uses.argument(fast, values))).toBe("clamp_octet");
    expect(callsIn(() => uses.overload(fast, values))).toBe("choose finite_float");
    for (const use of [uses.dictionary, uses.union, uses.record, uses.attribute]) {
      expect(callsIn(() => expect([...use(fast, values)]).toEqual([3]))).toBe("finite_float");
    }
  }
  expect(callsIn(() => expect(fast.wide(Float64Array.of(2 ** 40))).toEqual([2 ** 40]))).toBe("");
  expect(fast.nested().values).toEqual(new Float32Array(0));
});

test("--backend wasm converts a callback's result there too", async () => {
  const { bindings, callsIn } = await loadWatched(idl, { backend: "wasm", numericSequences: "typed" });
  const global = {};
  bindings.install(global, {
    implementations: {
      Fast: class {
        ask = (source) => source();
      },
    },
  });
  expect(callsIn(() => expect(new global.Fast().ask(() => [3])).toEqual(Float32Array.of(3)))).toBe("finite_float");
});

test("a threshold is one interface's own, also inside types that it shares", async () => {
  const { fast, slow, callsIn } = await setUp({ backend: "auto", overrides: { Fast: { minLength: 100 } } });
  for (const use of [uses.argument, uses.dictionary, uses.union, uses.overload, uses.record, uses.attribute]) {
    expect(callsIn(() => use(fast, new Float64Array(100)))).toMatch(/^(clamp_octet|finite_float)$/);
    expect(callsIn(() => use(fast, new Float64Array(99)))).toBe("");
    expect(callsIn(() => use(fast, Array(100).fill(0)))).toBe("");
    expect(callsIn(() => use(slow, new Float64Array(100)))).toBe("");
  }
  expect(callsIn(() => fast.put(new Int32Array(100)))).toBe("clamp_octet");
  expect(callsIn(() => fast.put(new Uint8Array(100)))).toBe("");
});

test("an override can force one interface", async () => {
  const { fast, slow, callsIn } = await setUp({ backend: "auto", overrides: { Fast: "wasm", Slow: "ts" } });
  expect(callsIn(() => fast.pick([1]))).toBe("choose finite_float");
  expect(callsIn(() => slow.pick([1]))).toBe("");
});

test("the module starts on first need, once", async () => {
  const { fast, started } = await setUp({ backend: "auto", overrides: { Fast: { minLength: 100 } } });
  fast.put(new Float64Array(1));
  expect(started()).toBe(0);
  fast.put(new Float64Array(100));
  fast.either(new Float64Array(100));
  expect(started()).toBe(1);
});

test("Wasm is used again after script throws in the middle of a conversion", async () => {
  const { fast, callsIn } = await setUp({ backend: "wasm" });
  expect(thrown(() => fast.put([1, Symbol.iterator]))).toBeInstanceOf(TypeError);
  expect(callsIn(() => fast.put([1]))).toBe("clamp_octet");
});

test.each([{ backend: "ts", overrides: { Fast: "wasm" } }, { backend: "auto" }])(
  "%j builds no module",
  async (options) => {
    const { fast, bindings, started } = await setUp(options);
    expect(fast.put(new Float64Array(5000).fill(300))[0]).toBe(255);
    expect(await bindings.loadWasm()).toEqual({ active: "ts", reason: "not-in-build" });
    expect(bindings.wasmStatus()).toEqual({ active: "ts", reason: "not-in-build" });
    expect(started()).toBe(0);
  },
);
