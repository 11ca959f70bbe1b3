// Script never reaches an implementation, and what is script's own comes back to it as it was.
import { describe, expect, test } from "vitest";
import {
  expectRejection,
  expectThrow,
  load,
  loadIsolated,
  newGlobal,
  reasonOf,
  runIn,
  setUp,
  thrown,
  watch,
} from "./support.js";

describe("an operation that the implementation lacks", async () => {
  class Shelf {
    size = 3;
    read(action) {
      action();
    }
    open() {
      const { proxy, revoke } = Proxy.revocable(new Shelf(), {});
      this.close = revoke;
      return proxy;
    }
    async later() {}
  }
  const { window } = await setUp(
    `callback Action = undefined ();
     [Exposed=*] interface Shelf {
       constructor();
       long absent(long count);
       long size();
       any valueOf();
       static any bind();
       stringifier;
       [ImplementedAs=read] undefined take(Action action);
       [CallWith=Realm] attribute long depth;
       Shelf open();
       undefined close();
       Promise<undefined> later();
     };`,
    { Shelf },
  );
  const shelf = new window.Shelf();

  test("is named in an error of the realm, even if every object has one of that name", () => {
    expectThrow(() => shelf.absent(1), window.TypeError, "'Shelf.absent' is not implemented");
    expectThrow(() => shelf.size(), window.TypeError, "'Shelf.size' is not implemented");
    expectThrow(() => shelf.valueOf(), window.TypeError, "'Shelf.valueOf' is not implemented");
    expectThrow(() => shelf.toString(), window.TypeError, "'Shelf.toString' is not implemented");
    expectThrow(() => window.Shelf.bind(), window.TypeError, "'Shelf.bind' is not implemented");
    expectThrow(() => shelf.depth, window.TypeError, "'Shelf.$get$depth' is not implemented");
    expectThrow(() => (shelf.depth = 1), window.TypeError, "'Shelf.$set$depth' is not implemented");
  });

  test("is not blamed for script's own TypeError, whatever that says", () => {
    const error = new TypeError("self.absent is not a function; take is not a function");
    const fail = () => {
      throw error;
    };
    expect(thrown(() => shelf.absent({ valueOf: fail }))).toBe(error);
    expect(thrown(() => shelf.take(fail))).toBe(error);
  });

  test("rejects if it returns a promise, even where nothing can be asked of the implementation", async () => {
    const opened = shelf.open();
    shelf.close();
    expect((await reasonOf(opened.later())).name).toBe("TypeError");
  });
});

describe("script's own values", async () => {
  const tools = { run: (action) => action(), echo: (value) => value };
  class Job {
    static keep = (value) => value;
    finish({ done }, options) {
      options.done();
      done.call(this);
      ({ done, label: "entry" }).done();
    }
    wait = async (promise) => void (await promise);
    pass = (promise) => promise;
    call = async (action) => action();
    async drain(items) {
      for await (const item of items) void item;
    }
    async ask(question) {
      await question();
      return "answered";
    }
  }
  const { window } = await setUp(
    `callback Action = undefined ();
     callback Question = Promise<Job> ();
     dictionary Options { required Action done; Job job; };
     [Exposed=*] namespace Tools { undefined run(Action action); any echo(any value); };
     [Exposed=*] interface Failure : DOMException {};
     [Exposed=*] interface Job {
       constructor();
       static any keep(any value);
       undefined finish(Options first, Options second);
       Promise<undefined> wait(Promise<any> promise);
       Promise<any> pass(any promise);
       Promise<undefined> call(Action action);
       Promise<undefined> drain(async_sequence<long> items);
       Promise<DOMString> ask(Question question);
     };`,
    { Job, Tools: tools, Failure: class {} },
  );
  const job = new window.Job();

  test("a callback that is called as a dictionary's method gets no this", () => {
    const seen = [];
    const options = {
      job,
      done() {
        seen.push(this);
      },
    };
    job.finish(options, options);
    expect([seen[0], seen[1] === job, seen[2].label]).toEqual([undefined, true, "entry"]);
  });

  test("an object or a class that is also among the implementations stays itself", () => {
    const fail = () => {
      throw tools;
    };
    expect(thrown(() => window.Tools.run(fail))).toBe(tools);
    expect(window.Tools.echo(tools)).toBe(tools);
    expect(window.Job.keep(Job)).toBe(Job);
  });

  test("a reason sees no trap on its way through an implementation", async () => {
    const log = [];
    const ways = [
      (fail) => job.wait(new Promise(fail)),
      (fail) => job.pass(new Promise(fail)),
      (fail) => job.call(fail),
      (fail) => job.ask(fail),
      (fail) => job.drain({ [Symbol.iterator]: () => ({ next: fail }) }),
    ];
    for (const way of ways) {
      const reason = watch({}, log);
      const promise = way(() => {
        throw reason;
      });
      expect(await promise.catch((error) => error === reason)).toBe(true);
    }
    expect(log).toEqual([]);
  });

  test("a patched then cannot turn a callback's exception into a result", async () => {
    const { then } = window.Promise.prototype;
    // oxlint-disable-next-line unicorn/no-thenable
    window.Promise.prototype.then = (fulfil) => fulfil("forged");
    const promise = job.ask(() => JSON.parse("{"));
    await expectRejection(new Promise((resolve, reject) => then.call(promise, resolve, reject)), SyntaxError);
    // oxlint-disable-next-line unicorn/no-thenable
    window.Promise.prototype.then = then;
  });
});

test("getters on Object.prototype are handed no implementation", async () => {
  const { home, bindings } = await loadIsolated(`
    [Exposed=*] interface Base { attribute long size; long count(); };
    [Exposed=*] interface Failure : DOMException { constructor(); };
    [Exposed=*, LegacyFactoryFunction=Crate()] interface Box : Base {
      constructor();
      attribute DOMString size;
      long count(long step);
      [ReflectURL] attribute USVString link;
      [Reflect] attribute boolean open;
      Promise<Box> same();
      undefined take(Promise<Box> box);
      (sequence<long> or record<DOMString, boolean>) either();
    };`);
  const implementations = runIn(home, () => ({
    Failure: class {
      isPrivate = true;
    },
    Box: class {
      static isPrivate = true;
      isPrivate = true;
      size = 1;
      count = () => 2;
      getAttribute = () => "a";
      hasAttribute = () => true;
      setAttribute() {}
      same = () => this;
      take() {}
      either = () => ({ isPrivate: true });
    },
  }));
  bindings.install(home, { implementations });
  const leaks = await runIn(home, async () => {
    const found = [];
    const names = "$Box$size $Box$count $reflectNS $resolveURL $Crate then message code describeReceiver".split(" ");
    for (const key of [...names, Symbol.iterator]) {
      const note = function () {
        if (this.isPrivate || this.scopes) found.push(String(key));
      };
      Object.defineProperty(Object.prototype, key, { get: note, set: note });
    }
    const box = new globalThis.Box();
    const failure = new globalThis.Failure();
    box.size = box.link = box.size + box.count(1) + box.open + failure.message + failure.code;
    for (const missing of [() => box.link, () => new globalThis.Crate(), () => globalThis.Box.prototype.size]) {
      try {
        missing();
      } catch {
        // Two are not implemented, and the last has the wrong receiver.
      }
    }
    box.take(box);
    box.either();
    await box.same();
    await box.same();
    return found.join();
  });
  expect(leaks).toBe("");
});

test("an exception's class can be thrown where its interface is not exposed", async () => {
  class Failure {
    secret = 1;
  }
  const bindings = await load(`[Exposed=Worker] interface Failure : DOMException {};
    [Exposed=*] namespace Tools { undefined fail(); };`);
  const Tools = {
    fail() {
      throw new Failure();
    },
  };
  const { global } = bindings.install(newGlobal(), { implementations: { Failure, Tools }, exposure: "Window" });
  const error = thrown(() => global.Tools.fail());
  expect([error.name, error.secret]).toEqual(["Failure", undefined]);
});
