// An interface of many plain attributes, whose instances are proxies, serves them without its prototype being made.
import { readFileSync } from "node:fs";
import { inspect } from "node:util";
import { expect, test } from "vitest";
import { newGlobal, thrown } from "../../../test/support/bindings.js";
import { generated, implementation, installed } from "./support.js";

const sides = Array.from({ length: 40 }, (_, i) => `side-${i}`);
const idl = `
[Exposed=Window] interface Declaration { getter long (unsigned long index); readonly attribute unsigned long length; };
[Exposed=Window] interface Style : Declaration {
  [CEReactions] attribute [LegacyNullToEmptyString] DOMString color;
  readonly attribute long weight;
  ${sides.map((name) => `attribute octet ${name};`).join("\n")}
  [CEReactions] attribute [LegacyNullToEmptyString] DOMString _float;
};`;
const members = "length = 0; weight = 4; [utils.supportsPropertyIndex]() {} [utils.supportedPropertyIndices] = [];";
const module = await generated(
  idl,
  { Declaration: implementation(members), Style: implementation(members) },
  { processCEReactions: (code) => `globalObject.reactions++; ${code}` },
);

function open() {
  const window = Object.assign(installed(module, ["Declaration", "Style"], newGlobal()), { reactions: 0 });
  return { window, style: module("Style").create(window) };
}

test("attributes of one shape share their code", () => {
  expect(readFileSync(`${module.folder}/out/Style.js`, "utf8").match(/\bget /g)).toHaveLength(3);
});

test.each([
  ["before", () => {}],
  ["after", ({ window }) => window.Style.prototype],
  ["long before", ({ style }) => Array.from({ length: 25_000 }, () => style.weight)],
])("an instance behaves the same %s its prototype is made", (_, prepare) => {
  const { window, style } = open();
  prepare({ window, style });
  Object.assign(style, { color: null, float: 1, "side-7": 257, extra: true });
  expect([style.color, style.float, style["side-7"], style.length, window.reactions]).toEqual(["", "1", 1, 0, 4]);
  expect([Reflect.set(style, "weight", 5), style.weight, Object.keys(style)]).toEqual([false, 4, ["extra"]]);
  expect(["color", "length", "valueOf", "absent"].map((key) => key in style)).toEqual([true, true, true, false]);
  const errors = [() => (style.color = Symbol()), () => Object.create(style).float].map(thrown);
  expect(errors.map((error) => error instanceof window.TypeError)).toEqual([true, true]);
  expect(errors[0].message).toContain("'color' property on 'Style'");
  expect(errors[1].message).toContain("'get float' called on an object that is not a valid instance of Style");
});

test("the prototype has each attribute, in order, with its own name", () => {
  const { prototype } = open().window.Style;
  expect(Object.keys(prototype)).toEqual(["color", "weight", ...sides, "float"]);
  const { get, set, ...flags } = Object.getOwnPropertyDescriptor(prototype, "side-3");
  expect([get.name, set.name, set.length]).toEqual(["get side-3", "set side-3", 1]);
  expect(flags).toEqual({ enumerable: true, configurable: true });
});

test("an earlier instance sees what script does to either prototype", () => {
  const { window, style } = open();
  window.Declaration.prototype.inherited = 1;
  expect([style.inherited, style.weight]).toEqual([1, 4]);
  delete window.Style.prototype.weight;
  expect([style.weight, "weight" in style]).toEqual([undefined, false]);
});

test("an untouched instance is enumerated, described and printed as any other", () => {
  const keys = [];
  for (const key in open().style) keys.push(key);
  expect(keys).toEqual(["color", "weight", ...sides, "float", "length"]);
  expect([`${open().style}`, open().style.constructor.name]).toEqual(["[object Style]", "Style"]);
  expect(inspect(open().style)).toBe("Style {}");
});
