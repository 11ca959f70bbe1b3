import { types } from "node:util";
import { describe, expect, test } from "vitest";
import { expectThrow, installAgain, newGlobal, reasonOf, setUp, thrown, watch } from "./support.js";

let planned;
class Thrower {
  static raise() {
    throw planned;
  }
  raise = Thrower.raise;
  later = async () => Thrower.raise();
  give = () => planned;
  call = (action) => action();
  get value() {
    throw planned;
  }
  $getName = Thrower.raise;
  $names = () => ["named"];
}
class CodedError {
  constructor(message, detail) {
    Object.assign(this, { message, detail });
  }
}
const idl = `
  callback Action = undefined ();
  [Exposed=*] interface Thrower {
    constructor();
    undefined raise();
    static undefined raise();
    Promise<undefined> later();
    any give();
    undefined call(Action action);
    readonly attribute long value;
    getter any (DOMString name);
  };`;
const implementations = { Thrower };
const { window, bindings } = await setUp(idl, implementations);
const thrower = new window.Thrower();

describe("scriptError", () => {
  const ways = [() => thrower.raise(), () => window.Thrower.raise(), () => thrower.value, () => thrower.named];

  test.each(["TypeError", "RangeError", "Error"])("%s is the realm's", async (name) => {
    planned = bindings.scriptError(name, "as given");
    for (const way of ways) expectThrow(way, window[name], /^as given$/);
    expect(await reasonOf(thrower.later())).toBeInstanceOf(window[name]);
    expect(thrower.give()).toBeInstanceOf(window[name]);
  });

  test.each([
    ["NotFoundError", 8],
    ["SyntaxError", 12],
    ["NotAllowedError", 0],
  ])("%s is a DOMException", (name, code) => {
    planned = bindings.scriptError(name, "why");
    const error = thrown(ways[0]);
    expect([error instanceof window.DOMException, error instanceof window.Error]).toEqual([true, true]);
    expect([error.name, error.message, error.code]).toEqual([name, "why", code]);
  });

  test("one error is one object in a realm, and is of the realm of the function that was called", () => {
    const other = installAgain(bindings, { implementations });
    planned = bindings.scriptError("TypeError");
    expect(thrown(ways[0])).toBe(thrown(ways[1]));
    expectThrow(() => other.Thrower.prototype.raise.call(thrower), other.TypeError);
  });

  test.each(["RangeError", "AbortError"])("the stack of a %s starts where it was made", async (name) => {
    const makeIt = () => bindings.scriptError(name, "why");
    const start = new RegExp(`^${name}: why\\n +at makeIt `);
    planned = makeIt();
    expect(thrown(ways[0]).stack).toMatch(start);
    planned = makeIt();
    expect((await reasonOf(thrower.later())).stack).toMatch(start);
  });

  test("a global without a DOMException has one from install on", () => {
    expect(new (installAgain(bindings).DOMException)("", "AbortError").code).toBe(20);
  });

  test("a global that has a DOMException keeps it", () => {
    const host = Object.assign(newGlobal(), { DOMException });
    bindings.install(host, { implementations });
    planned = bindings.scriptError("AbortError");
    expectThrow(() => host.Thrower.raise(), DOMException);
  });
});

test("whatever else is thrown passes through untouched", () => {
  const log = [];
  for (const value of [new TypeError("raise is not a function"), undefined, 1, watch({}, log)]) {
    planned = value;
    expect(thrown(() => thrower.call(Thrower.raise)) === value).toBe(true);
    expect(thrown(() => thrower.raise()) === value).toBe(true);
  }
  expect(log).toEqual([]);
});

const declared = `[Exposed=*] interface DOMException {
  constructor(optional DOMString message = "", optional DOMString name = "Error");
  readonly attribute DOMString name;
  readonly attribute DOMString message;
  readonly attribute unsigned short code;
  const unsigned short ABORT_ERR = 20;
};`;
const derived = `[Exposed=*] interface CodedError : DOMException {
  constructor(optional DOMString message = "", optional long detail = 0);
  readonly attribute long detail;
};`;

describe.each([
  ["the IDL's", declared],
  ["the built-in", ""],
])("%s DOMException", async (_, definition) => {
  const { window: global, bindings: own } = await setUp(idl + definition + derived, { Thrower, CodedError });

  test("needs no implementation, and is an error with a stack", () => {
    const error = new global.DOMException(1, "AbortError");
    expect([`${error}`, error.code, global.DOMException.ABORT_ERR, new global.DOMException().name]).toEqual([
      "AbortError: 1",
      20,
      20,
      "Error",
    ]);
    expect([types.isNativeError(error), Object.keys(error)]).toEqual([true, []]);
    expect(error.stack).toMatch(/^AbortError: 1\n[^]*exceptions\.test\.js/);
    expect(Object.getPrototypeOf(global.DOMException.prototype)).toBe(global.Error.prototype);
    expect(Object.getPrototypeOf(global.DOMException)).toBe(global.Function.prototype);
    expectThrow(() => global.DOMException.prototype.name, global.TypeError);
    planned = own.scriptError("AbortError");
    expectThrow(() => global.Thrower.raise(), global.DOMException);
  });

  test("has derived interfaces, whose implementations can be thrown", () => {
    planned = new CodedError("thrown", 3);
    const errors = [thrown(() => global.Thrower.raise()), new global.CodedError("made", "4")];
    expect(errors.map((error) => [`${error}`, error.detail, error.code, error instanceof global.CodedError])).toEqual([
      ["CodedError: thrown", 3, 0, true],
      ["CodedError: made", 4, 0, true],
    ]);
  });
});
