// Interfaces that are made on first use must look as if they had been there all along, whatever that first use is.
import { inspect } from "node:util";
import { beforeAll, expect, test } from "vitest";
import { newGlobal, thrown } from "../../../test/support/bindings.js";
import { generated, implementation, installed } from "./support.js";

const idl = `
[Exposed=Window] interface Base {
  getter long item(unsigned long index);
  readonly attribute unsigned long length;
  [LegacyUnforgeable] readonly attribute long id;
};
[Exposed=Window] interface Style : Base { attribute DOMString color; const long ONE = 1; };
[Exposed=Window] interface Leaf { [HTMLConstructor] constructor(); readonly attribute long size; };`;

const members =
  'id = 3; length = 1; color = "red"; size = 2; item() { return 9; } [utils.supportsPropertyIndex](i) { return i === 0; } [utils.supportedPropertyIndices] = [0];';
const names = ["Base", "Style", "Leaf"];

let module;
beforeAll(async () => {
  module = await generated(idl, Object.fromEntries(names.map((name) => [name, implementation(members)])));
});
const newWindow = () => installed(module, names, newGlobal());

test.each([
  ["its name", (Style) => Style.name, "Style"],
  ["its keys", (Style) => Reflect.ownKeys(Style), ["length", "name", "prototype", "ONE"]],
  ["a constant", (Style) => "ONE" in Style, true],
  ["its prototype's descriptor", (Style) => Object.getOwnPropertyDescriptor(Style, "prototype").writable, false],
  ["its parent", (Style, window) => Object.getPrototypeOf(Style) === window.Base, true],
  ["its prototype's constructor", (Style) => Style.prototype.constructor === Style, true],
  ["an assignment", (Style) => Reflect.set(Style, "ONE", 2), false],
  ["a deletion", (Style) => Reflect.deleteProperty(Style, "ONE"), false],
  ["freezing", (Style) => Object.freeze(Style).ONE, 1],
  ["a call", (Style, window) => thrown(() => Style()) instanceof window.TypeError, true],
  ["construction", (Style) => thrown(() => new Style()).message, "Failed to construct 'Style': Illegal constructor."],
])("an interface object's first use is %s", (_, use, expected) => {
  const window = newWindow();
  expect(use(window.Style, window)).toEqual(expected);
});

test.each([
  ["an attribute", (style) => style.color, "red"],
  ["an index", (style) => style[0], 9],
  ["an assignment", (style) => Object.keys(Object.assign(style, { color: 1 })), ["0", "id"]],
  ["its prototype", (style, window) => Object.getPrototypeOf(style) === window.Style.prototype, true],
  ["instanceof", (style, window) => style instanceof window.Style, true],
  ["a new prototype", (style) => Object.getPrototypeOf(Object.setPrototypeOf(style, null)), null],
  ["its class string", (style) => Object.prototype.toString.call(style), "[object Style]"],
  ["a borrowed getter", (style, window) => Reflect.get(window.Style.prototype, "color", style), "red"],
  ["printing", (style) => inspect(style, { showHidden: true }).startsWith("Style {"), true],
  ["freezing", (style) => Reflect.preventExtensions(style), false],
])("an instance's first use is %s", (_, use, expected) => {
  const window = newWindow();
  const [style, other] = [module("Style").create(window), module("Style").create(window)];
  expect(use(style, window)).toEqual(expected);
  expect([other.color, module("Style").create(window).color]).toEqual(["red", "red"]);
});

test("making the interface leaves the global as script has set it", () => {
  const window = newWindow();
  const { Leaf } = window;
  window.Leaf = "mine";
  expect(module("Leaf").create(window)).toBeInstanceOf(Leaf);
  expect(window.Leaf).toBe("mine");
});

test("a class can extend it", () => {
  const window = newWindow();
  class Custom extends window.Leaf {}
  expect([new Custom() instanceof Custom, new Custom().size, new window.Leaf().size]).toEqual([true, 2, 2]);
});
