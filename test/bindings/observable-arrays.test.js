import { expect, test } from "vitest";
import { descriptor, expectThrow, flags, setUp } from "./support.js";

const { window, realm } = await setUp(
  `[Exposed=*] interface Holder {
    constructor();
    attribute ObservableArray<long> numbers;
    attribute ObservableArray<Holder> holders;
    attribute ObservableArray<long> missing;
  };`,
  ({ scriptError }) => ({
    Holder: class {
      numbers = [1, 2];
      holders = [];
      log = [];
      $set$numbers(index, value) {
        if (value < 0) throw scriptError("RangeError");
        this.log.push(`set ${index} ${value}`);
      }
      $delete$numbers(index, value) {
        this.log.push(`delete ${index} ${value}`);
      }
    },
  }),
);

function make() {
  const holder = new window.Holder();
  return { holder, numbers: holder.numbers, impl: realm.unwrap(holder) };
}

test("is one live array of the realm", () => {
  const { holder, numbers, impl } = make();
  expect([holder.numbers === numbers, Array.isArray(numbers), numbers instanceof window.Array]).toEqual([
    true,
    true,
    true,
  ]);
  impl.numbers = [7];
  expect([JSON.stringify(numbers), Reflect.ownKeys(numbers), 1 in numbers]).toEqual(["[7]", ["0", "length"], false]);
  expect([flags(numbers, 0), flags(numbers, "length"), descriptor(numbers, 1)]).toEqual(["wec", "w", undefined]);
});

test("each change converts, and tells the implementation first", () => {
  const { numbers, impl } = make();
  numbers.push("3");
  numbers[0] = 4.5;
  numbers.length = 1;
  expect(impl.log).toEqual(["set 2 3", "delete 0 1", "set 0 4", "delete 2 3", "delete 1 2"]);
  expectThrow(() => numbers.push(-1), window.RangeError);
  expectThrow(() => numbers.push(1n), window.TypeError);
  expect(impl.numbers).toEqual([4]);
});

test("assignment converts everything, then deletes from the end, then sets", () => {
  const { holder, numbers, impl } = make();
  expectThrow(() => (holder.numbers = [5, 1n]), window.TypeError);
  holder.numbers = numbers;
  expect(impl.log).toEqual(["delete 1 2", "delete 0 1", "set 0 1", "set 1 2"]);
  expect(holder.numbers === numbers).toBe(true);
});

test("no hole can be made", () => {
  const { numbers } = make();
  const attempts = [Reflect.set(numbers, 3, 1), Reflect.set(numbers, "length", 3), Reflect.deleteProperty(numbers, 0)];
  expect([...attempts, Reflect.deleteProperty(numbers, "length")]).toEqual([false, false, false, false]);
  expectThrow(() => (numbers.length = 0.5), window.RangeError);
  expect([delete numbers[1], numbers.length]).toEqual([true, 1]);
  expect(Reflect.set(numbers, 1, { valueOf: () => (numbers.length = 0) })).toBe(false);
});

test("property attributes cannot be changed", () => {
  const { numbers } = make();
  for (const change of [{ get: () => 1 }, { writable: false }, { enumerable: false }, { configurable: false }]) {
    expect(Reflect.defineProperty(numbers, 0, change)).toBe(false);
  }
  for (const change of [{ writable: false }, { enumerable: true }, { configurable: true }]) {
    expect(Reflect.defineProperty(numbers, "length", change)).toBe(false);
  }
  Object.defineProperties(numbers, { 0: { value: "9" }, length: { value: 1 }, expando: { value: 2 } });
  expect([[...numbers], numbers.expando, Reflect.preventExtensions(numbers)]).toEqual([[9], 2, false]);
});

test("items are implementations on one side and wrappers on the other", () => {
  const { holder, impl } = make();
  holder.holders.push(holder);
  expect([impl.holders[0] === impl, descriptor(holder.holders, 0).value === holder]).toEqual([true, true]);
  expectThrow(() => holder.missing, window.TypeError, "no backing array");
});
