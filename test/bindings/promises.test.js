import { setImmediate } from "node:timers/promises";
import { expect, test } from "vitest";
import { converters, expectRejection, reasonOf, setUp } from "./support.js";

const types = await converters(["Promise<long>", "Promise<Item>", "Promise<undefined>", "Promise<sequence<Item>>"]);
const { Item, receive, give } = types;

const { window } = await setUp(
  `[Exposed=*] interface Job {
    constructor();
    Promise<long> run(long steps);
    Promise<long> missing();
    static Promise<long> start(long steps);
    readonly attribute Promise<Job> ready;
    readonly attribute Promise<undefined> failed;
  };`,
  ({ scriptError }) => ({
    Job: class {
      ready = Promise.resolve(this);
      get failed() {
        return Promise.reject(scriptError("AbortError"));
      }
      run() {
        throw scriptError("RangeError", "too far");
      }
    },
  }),
);

test("any value becomes a promise of the converted value", async () => {
  // oxlint-disable-next-line unicorn/no-thenable
  for (const value of ["7", Promise.resolve("7"), { then: (resolve) => resolve(7.5) }]) {
    expect(await receive("Promise<long>", value)).toBe(7);
  }
  expect(await receive("Promise<Item>", new types.window.Item())).toBeInstanceOf(Item);
  await expectRejection(receive("Promise<Item>", {}), types.window.TypeError, "is not of type 'Item'");
  expect(await reasonOf(receive("Promise<long>", Promise.reject("mine")))).toBe("mine");
});

test("a promise from script goes back unconverted", async () => {
  const item = new types.window.Item();
  const result = give("Promise<Item>", receive("Promise<Item>", item));
  expect(result).toBeInstanceOf(types.window.Promise);
  expect(await result).toBe(item);
});

test("a result is a promise of the realm, converted deeply, whether or not the implementation made one", async () => {
  class Later extends Promise {}
  for (const value of [[new Item()], Promise.resolve([new Item()]), Later.resolve([new Item()])]) {
    const result = give("Promise<sequence<Item>>", value);
    expect(Object.getPrototypeOf(result)).toBe(types.window.Promise.prototype);
    expect(await result).toEqual([expect.any(types.window.Item)]);
  }
  expect(await give("Promise<undefined>", Promise.resolve(new Item()))).toBeUndefined();
});

test("a rejection's reason is converted as any", async () => {
  expect(await reasonOf(give("Promise<long>", Promise.reject(new Item())))).toBeInstanceOf(types.window.Item);
  expect(await reasonOf(new window.Job().failed)).toBeInstanceOf(window.DOMException);
});

test("a member that returns a promise rejects where another would throw", async () => {
  const job = new window.Job();
  await expectRejection(job.run(1), window.RangeError, "too far");
  const failures = [job.run(), job.run(1n), job.run.call({}, 1), job.missing(), window.Job.start()];
  failures.push(Reflect.get(window.Job.prototype, "ready", {}));
  expect(failures.every((promise) => promise instanceof window.Promise)).toBe(true);
  await Promise.all(failures.map((promise) => expectRejection(promise, window.TypeError)));
});

test("one source gives one promise", async () => {
  const job = new window.Job();
  expect(job.ready).toBe(job.ready);
  expect(await job.ready).toBe(job);
});

test("no rejection goes unhandled that script could not have handled", async () => {
  const unhandled = [];
  const listener = (reason) => unhandled.push(reason);
  process.on("unhandledRejection", listener);
  void new window.Job().failed;
  receive("Promise<Item>", "never looked at");
  give("Promise<long>", receive("Promise<long>", Promise.reject("echoed"))).catch(() => {});
  await setImmediate();
  process.off("unhandledRejection", listener);
  expect(unhandled).toEqual([]);
});
