// Both back ends, in both modes, against the standard's algorithms written out plainly.
import fc from "fast-check";
import { beforeAll, describe, expect, test } from "vitest";
import { load, newGlobal, thrown } from "../support/bindings.js";
import { edges, numericTypes } from "./numeric-types.js";

const idl = `[Exposed=*] interface Sink {
  constructor();
  ${numericTypes.map((type) => `undefined ${type.method}(sequence<${type.idl}> values);`).join("\n")}
};`;

let received;
class Sink {}
for (const { method } of numericTypes) Sink.prototype[method] = (values) => void (received = values);

const viewTypes = [
  Int8Array,
  Uint8Array,
  Uint8ClampedArray,
  Int16Array,
  Uint16Array,
  Int32Array,
  Uint32Array,
  Float32Array,
  Float64Array,
];
const chunk = 4096;
const lengths = [1, 2, 3, 15, 16, 17, 64, 65, 2047, 2049, chunk - 1, chunk, chunk + 1, 2 * chunk + 5];
const named = (name) => numericTypes.find((type) => type.idl === name);
const repeat = (items, length) => Array.from({ length }, (_, i) => items[i % items.length]);
const accepts = (type, x) => outcomeOf(() => [type.convert(x)]).error === undefined;

/** Items as text, which tells -0 from 0 and compares quickly. */
function outcomeOf(action) {
  try {
    return { items: Array.from(action(), (x) => (Object.is(x, -0) ? "-0" : x)).join() };
  } catch (error) {
    return { error: error.name, message: error.message };
  }
}

/** "Creating a sequence from an iterable", which never closes its iterator. */
function byTheStandard(type, value) {
  const iterator = value[Symbol.iterator]();
  const { next } = iterator;
  const items = [];
  for (let step = next.call(iterator); !step.done; step = next.call(iterator)) items.push(type.convert(+step.value));
  return items;
}

describe.each(["array", "typed"])("with --numeric-sequences %s", (numericSequences) => {
  const sides = [];
  beforeAll(async () => {
    for (const backend of ["ts", "wasm"]) {
      const bindings = await load(idl, { backend, numericSequences });
      const window = newGlobal();
      bindings.install(window, { implementations: { Sink } });
      expect(bindings.wasmStatus().active).toBe(backend);
      const sink = new window.Sink();
      const convert = (type, value) => {
        sink[type.method](value);
        return received;
      };
      sides.push({ window, convert });
    }
  }, 120_000);

  /** `make(log, convert, window)` gives a fresh value each time, and may note in `log` what script saw. */
  function expectAgreement(type, make) {
    const run = (convert, window) => {
      const log = [];
      const value = make(log, convert, window);
      return { ...outcomeOf(() => convert(type, value)), log: log.join() };
    };
    const [ts, wasm] = sides.map(({ convert, window }) => run(convert, window));
    expect(wasm, type.idl).toEqual(ts);
    expect({ ...ts, message: "" }, type.idl).toEqual({ ...run(byTheStandard, globalThis), message: "" });
    return ts;
  }

  test.each(numericTypes)("$idl: every edge, from every kind of array", (type) => {
    const valid = edges.filter((x) => accepts(type, x));
    expectAgreement(type, () => valid);
    for (const Type of viewTypes) {
      const items = Type.from(edges).filter((x) => accepts(type, x));
      expect(expectAgreement(type, () => items).error).toBeUndefined();
      expectAgreement(type, () => Type.from(edges));
    }
    for (const [i, x] of edges.filter((edge) => !accepts(type, edge)).entries()) {
      const items = repeat([1], 1 + (i % 19)).with(i % 2 ? 0 : -1, x);
      expect(expectAgreement(type, () => items).error).toBe("TypeError");
      expect(expectAgreement(type, () => Float64Array.from(items)).error).toBe("TypeError");
    }
  });

  test("random numbers, at lengths around every boundary", () => {
    const number = fc.oneof(
      fc.double(),
      fc.double({ min: -300, max: 70_000 }),
      fc.integer().map((x) => x / 2),
      fc.constantFrom(...edges),
    );
    const property = fc.property(
      fc.constantFrom(...numericTypes),
      fc.constantFrom(Array, Array, Float64Array, Float64Array, ...viewTypes),
      fc.array(number, { minLength: 1, maxLength: 23 }),
      fc.constantFrom(...lengths),
      fc.option(fc.tuple(fc.nat(), number), { freq: 2 }),
      (type, Type, numbers, length, stray) => {
        const items = repeat([1, ...Type.from(numbers).filter((x) => accepts(type, x))], length + 1);
        if (stray) items[1 + (stray[0] % length)] = stray[1];
        // From the second item on, so that a typed array starts inside its buffer.
        expectAgreement(type, () => (Type === Array ? items.slice(1) : Type.from(items).subarray(1)));
      },
    );
    fc.assert(property, { seed: 5, numRuns: 400 });
  });

  test("script that runs during a conversion sees the same, in the same order", () => {
    const actions = {
      nothing: () => {},
      shrink: (array, index) => (array.length = index + 2),
      empty: (array) => (array.length = 0),
      grow: (array) => array.push(...repeat([7.5], 40)),
      overwrite: (array, index) => (array[index + 1] = 99),
      spoil: (array, index) => (array[index + 1] = NaN),
      throw: () => {
        throw new RangeError("from script");
      },
      reenter: (_array, _index, convert, log) => {
        for (const Type of [Array, Float64Array])
          log.push(convert(named("double"), Type.from(repeat([-3], chunk))).at(-1));
      },
    };
    const plant = fc.record({
      position: fc.oneof(fc.nat(20), fc.nat()),
      as: fc.constantFrom("getter", "valueOf", "value", "hole"),
      action: fc.constantFrom(...Object.keys(actions)),
      value: fc.constantFrom(1, 2.5, 100, -1, 1e300, NaN, "7", null, undefined, true, 1n, Symbol.iterator),
    });
    const property = fc.property(
      fc.constantFrom(...numericTypes),
      fc.constantFrom(1, 5, 20, chunk, chunk + 9),
      fc.array(plant, { maxLength: 5 }),
      fc.boolean(),
      (type, length, plants, proxied) => {
        expectAgreement(type, (log, convert) => {
          const array = repeat([1.5, 2, 120.25], length);
          for (const { position, as, action, value } of plants) {
            const index = position % length;
            const visit = () => {
              log.push(`${as} ${index}`);
              actions[action](array, index, convert, log);
              return value;
            };
            const stored = { value: as === "value" ? value : { valueOf: visit }, writable: true };
            if (as === "hole") delete array[index];
            else
              Object.defineProperty(array, index, {
                ...(as === "getter" ? { get: visit, set() {} } : stored),
                configurable: true,
              });
          }
          if (!proxied) return array;
          return new Proxy(array, { get: (target, key) => (log.push(String(key)), target[key]) });
        });
      },
    );
    fc.assert(property, { seed: 5, numRuns: 400 });
  });

  const someTypes = ["[Clamp] octet", "long", "float"].map(named);

  test.each(someTypes)("$idl: the result is fresh, and of the mode's kind", (type) => {
    for (const { convert } of sides) {
      for (const source of [
        [],
        [1, 2],
        type.Type.of(1, 2),
        new Float64Array(0),
        new Float64Array(chunk),
        new Set([1]),
      ]) {
        const result = convert(type, source);
        const before = Array.from(result);
        expect(result.constructor).toBe(numericSequences === "typed" ? type.Type : Array);
        expect(result).not.toBe(source);
        if (numericSequences === "typed") expect(result.buffer.byteLength).toBe(result.byteLength);
        convert(type, new Float64Array(chunk).fill(9));
        source.fill?.(9);
        expect(Array.from(result)).toEqual(before);
      }
    }
  });

  test.each(someTypes)("$idl: detached, resized and shared buffers", (type) => {
    const resized = (byteLength, ...range) => {
      const view = new Float64Array(new ArrayBuffer(800, { maxByteLength: 80_000 }), ...range).fill(3);
      view.buffer.resize(byteLength);
      return view;
    };
    const detached = new Float64Array(100);
    structuredClone(detached.buffer, { transfer: [detached.buffer] });
    const shared = new Float64Array(new SharedArrayBuffer(800, { maxByteLength: 80_000 })).fill(3);
    shared.buffer.grow(80_000);

    for (const view of [detached, resized(8, 0, 100), resized(8, 16)])
      expect(expectAgreement(type, () => view).error).toBe("TypeError");
    for (const view of [resized(0), resized(24), resized(80_000, 8), shared])
      expect(expectAgreement(type, () => view).error).toBeUndefined();
  });

  test.each(someTypes)("$idl: other iterables, and arrays that pretend", (type) => {
    const values = [
      () => new Set([1, 2.5, "3"]),
      () => BigInt64Array.of(1n),
      () => new BigInt64Array(0),
      () => Object.defineProperty(Float64Array.of(1, 2, 3), "length", { value: 2 }),
      () =>
        Object.defineProperties(Float64Array.of(1, 2, 3), {
          length: { value: 2 },
          [Symbol.iterator]: { value: [].values },
        }),
      () => Object.defineProperty(Float64Array.of(5, 6, 7), Symbol.iterator, { value: Float64Array.prototype.keys }),
      () =>
        Object.defineProperties(new Float64Array(100).fill(1), {
          buffer: { value: new ArrayBuffer(800) },
          byteOffset: { value: 8 },
        }),
      () => Object.assign([1, 2, 3], { [Symbol.iterator]: () => [9].values() }),
      () => new Proxy([1, 2, 3], { get: (target, key) => (key === "length" ? "2.5" : target[key]) }),
      () => new Proxy([1, 2, 3], { get: (target, key) => (key === "length" ? -1 : target[key]) }),
      (_log, _convert, window) => window.Array.of(1, 2.5),
      (_log, _convert, window) => new window.Float32Array(100).fill(2.5),
      () => new (newGlobal().Int16Array)(100).fill(-2),
    ];
    for (const make of values) expectAgreement(type, make);
  });

  test("a patched next is used, for arrays and typed arrays alike", () => {
    for (const { window, convert } of sides) {
      const prototype = Object.getPrototypeOf(new window.Array()[Symbol.iterator]());
      const { next } = prototype;
      const sources = [window.Array.of(1, 2), window.Float64Array.of(1, 2)];
      for (const source of sources) expect([...convert(named("long"), source)]).toEqual([1, 2]);
      prototype.next = function () {
        const { done, value } = next.call(this);
        return { done, value: value * 10 };
      };
      try {
        for (const source of sources) expect([...convert(named("long"), source)]).toEqual([10, 20]);
      } finally {
        prototype.next = next;
      }
    }
  });

  test("patched built-ins and a setter on Array.prototype see nothing", () => {
    const TypedArray = Object.getPrototypeOf(Uint8Array).prototype;
    const targets = [
      ...["set", "subarray", "slice", "length", "buffer", "byteOffset", "constructor"].map((key) => [TypedArray, key]),
      ...["trunc", "abs", "fround"].map((key) => [Math, key]),
      [globalThis, "Float32Array"],
      [globalThis, "Float64Array"],
      [Object.prototype, "70"],
    ];
    const sources = [
      repeat([2.5], 5000),
      new Float64Array(5000).fill(2.5),
      new Int8Array(80).fill(2),
      new Set(Array(80).keys()),
    ];
    const type = named("float");
    for (const { convert } of sides) {
      for (const source of sources) {
        let seen = 0;
        const see = () => void seen++;
        let result;
        const originals = targets.map(([owner, key]) => Object.getOwnPropertyDescriptor(owner, key));
        for (const [owner, key] of targets)
          Object.defineProperty(owner, key, { get: see, set: see, configurable: true });
        try {
          result = convert(type, source);
        } finally {
          targets.forEach(([owner, key], i) =>
            originals[i] ? Object.defineProperty(owner, key, originals[i]) : delete owner[key],
          );
        }
        expect(seen).toBe(0);
        expect(Array.from(result)).toEqual(Array.from(source));
      }
    }
  });

  test("an invalid item is a TypeError of the method's realm, whatever length the array claims", () => {
    const sparse = [];
    sparse.length = 2 ** 32 - 1;
    for (const { window, convert } of sides) {
      for (const source of [sparse, new Float64Array(3 * chunk).fill(NaN, -1)]) {
        expect(thrown(() => convert(named("double"), source))).toBeInstanceOf(window.TypeError);
      }
    }
  });

  test("a sequence longer than the room first set aside", () => {
    const source = repeat([1, 2, 3], 2 ** 20 + 300_000);
    for (const { convert } of sides) {
      for (const value of [source, Float32Array.from(source)]) {
        const result = convert(named("octet"), value);
        expect([result.length, source.every((x, i) => x === result[i])]).toEqual([source.length, true]);
      }
    }
  });

  test.runIf(numericSequences === "typed")("every NaN gets the bits that the standard names", () => {
    const doubles = new Float64Array(new BigUint64Array(100).fill(0xfff8_4000_0000_0001n).buffer);
    const floats = new Float32Array(new Uint32Array(100).fill(0xffc0_0001).buffer);
    for (const { convert } of sides) {
      for (const source of [doubles, floats, doubles.subarray(98), Array.from(doubles), doubles.values.bind(doubles)]) {
        const value = typeof source === "function" ? { [Symbol.iterator]: source } : source;
        expect(new Set(new Uint32Array(convert(named("unrestricted float"), value).buffer))).toEqual(
          new Set([0x7fc0_0000]),
        );
        expect(new Set(new BigUint64Array(convert(named("unrestricted double"), value).buffer))).toEqual(
          new Set([0x7ff8_0000_0000_0000n]),
        );
      }
    }
  });
});
