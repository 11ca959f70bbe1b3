import { expect, test } from "vitest";
import { expectThrow, setUp, thrown } from "./support.js";

class Element {
  attributes = new Map();
  own = "the implementation's";
  getAttribute = (name) => this.attributes.get(name) ?? null;
  hasAttribute = (name) => this.attributes.has(name);
  setAttribute = (name, value) => this.attributes.set(name, value);
  removeAttribute = (name) => this.attributes.delete(name);
  $resolveURL = (text) => (URL.canParse(text, "https://a.test/") ? new URL(text, "https://a.test/").href : null);
}
const { window, realm } = await setUp(
  `[Exposed=*] interface Element {
    constructor();
    [Reflect] attribute DOMString accessKey;
    [Reflect="aria-label"] attribute DOMString? label;
    [Reflect] attribute boolean hidden;
    [ReflectURL] attribute USVString src;
    [ReflectSetter] attribute DOMString own;
    [Reflect, ReflectDefault=1] attribute long start;
    [ReflectNonNegative] attribute long limit;
    [Reflect] attribute unsigned long width;
    [ReflectPositive, ReflectDefault=20] attribute unsigned long size;
    [ReflectPositiveWithFallback, ReflectDefault=2] attribute unsigned long rows;
    [Reflect, ReflectDefault=1, ReflectRange=(1, 1000)] attribute unsigned long span;
    [Reflect] attribute double level;
    [ReflectPositive, ReflectDefault=1.0] attribute double max;
  };`,
  { Element },
);
const contentName = (name) => (name === "label" ? "aria-label" : name.toLowerCase());

test.each([
  ["accessKey", null, ""],
  ["accessKey", "k", "k"],
  ["label", null, null],
  ["hidden", "false", true],
  ["hidden", null, false],
  ["src", null, ""],
  ["src", "b", "https://a.test/b"],
  ["src", "https://\ud800:x", "https://\ufffd:x"],
  ["own", "content", "the implementation's"],
  ["start", "\n -7.9px", -7],
  ["start", "-0", 0],
  ["start", "0x10", 0],
  ["start", "\u00a07", 1],
  ["start", "2147483648", 1],
  ["limit", "-2", -1],
  ["width", "+3", 3],
  ["width", "2147483648", 0],
  ["size", "0", 20],
  ["span", "0", 1],
  ["span", "-5", 1],
  ["span", "99999999999", 1000],
  ["level", ".5e1x", 5],
  ["level", "-Infinity", 0],
  ["level", "1e999", 0],
  ["max", "0", 1],
])("%s reads %j as %j", (name, content, expected) => {
  const element = new window.Element();
  if (content !== null) realm.unwrap(element).setAttribute(contentName(name), content);
  expect(element[name]).toBe(expected);
});

test.each([
  ["accessKey", null, "null"],
  ["label", undefined, null],
  ["hidden", 1, ""],
  ["hidden", 0, null],
  ["src", "b", "b"],
  ["own", 1, "1"],
  ["start", -2.5, "-2"],
  ["width", -1, "0"],
  ["rows", 0, "2"],
  ["span", 5000, "5000"],
  ["level", 1e21, "1e+21"],
  ["max", -1, "before"],
])("%s writes %j as %j", (name, value, expected) => {
  const element = new window.Element();
  realm.unwrap(element).setAttribute(contentName(name), "before");
  element[name] = value;
  expect(realm.unwrap(element).getAttribute(contentName(name))).toBe(expected);
});

test.each([
  ["limit", -1],
  ["size", 0],
])("%s refuses %j", (name, value) => {
  const error = thrown(() => (new window.Element()[name] = value));
  expect([error instanceof window.DOMException, error.name]).toEqual([true, "IndexSizeError"]);
});

test("with $reflectNS, every kind of reflection uses the methods that take a namespace", async () => {
  const calls = [];
  const method =
    (name, result) =>
    (...args) => (calls.push(`${name} ${args.map(String).join(" ")}`), result);
  class Spaced {
    $reflectNS = true;
    $resolveURL = (text) => text;
    getAttributeNS = method("get", "1");
    hasAttributeNS = method("has", true);
    setAttributeNS = method("set");
    removeAttributeNS = method("remove");
  }
  const attributes = `constructor(); [Reflect] attribute DOMString a; [Reflect] attribute boolean b; [Reflect] attribute long c;
    [Reflect] attribute double d; [ReflectURL] attribute USVString e;`;
  const { window: global } = await setUp(
    `[Exposed=*] interface Spaced { ${attributes} }; [Exposed=*] interface Bare { ${attributes} };`,
    { Spaced, Bare: class {} },
  );
  const spaced = new global.Spaced();
  expect([..."abcde"].map((name) => spaced[name])).toEqual(["1", true, 1, 1, "1"]);
  Object.assign(spaced, { a: "x", b: false, c: 2, d: 3, e: "y" });
  expect(calls.join()).toBe(
    "get null a,has null b,get null c,get null d,get null e,set null a x,remove null b,set null c 2,set null d 3,set null e y",
  );
  for (const name of "abcde") {
    expectThrow(() => new global.Bare()[name], global.TypeError, "Attribute' is not implemented");
    expectThrow(() => (new global.Bare()[name] = 1), global.TypeError, "'setAttribute' is not implemented");
  }
});
