// [HTMLConstructor], whose hook decides when `new.target.prototype` is read.
import { expect, test } from "vitest";
import { newGlobal, thrown } from "../../../test/support/bindings.js";
import { generated, implementation, installed } from "./support.js";

const idl = `
[Exposed=Window] interface Base { [HTMLConstructor] constructor(long size); readonly attribute long size; };
[Exposed=Window, HTMLConstructor] interface Leaf : Base {};
[Exposed=Window, HTMLConstructor, LegacyFactoryFunction=Picture(long size)] interface Image : Base {};`;
const names = ["Base", "Leaf", "Image"];
const classes = Object.fromEntries(
  names.map((name) => [name, implementation("constructor(_, args) { this.size = args[0]; }")]),
);
const module = await generated(idl, classes, {
  processHTMLConstructor: (code) => `
    if (globalObject.refuses) throw new RangeError(interfaceName);
    if (interfaceName !== "Base") return Object.create(new.target.prototype);
    ${code}`,
});

function watchedClass() {
  const reads = [];
  const Class = new Proxy(class {}, { get: (target, key) => (reads.push(key), target[key]) });
  return { Class, reads };
}

test.each(names)("only the steps of %s read it", (name) => {
  const window = installed(module, names, newGlobal());
  const { Class, reads } = watchedClass();
  window.refuses = true;
  expect([thrown(() => Reflect.construct(window[name], [1], Class)).message, [...reads]]).toEqual([name, []]);
  window.refuses = false;
  const element = Reflect.construct(window[name], [1], Class);
  expect([[...reads], element instanceof Class]).toEqual([["prototype"], true]);
});

test.each(names)("%s is an interface object like any other", (name) => {
  const window = installed(module, names, newGlobal());
  const Element = window[name];
  expect([Element.name, Element.length, Element.prototype.constructor]).toEqual([name, +(name === "Base"), Element]);
  expect(Reflect.ownKeys(Element)).toEqual(["length", "name", "prototype"]);
  expect(thrown(() => Element(1)) instanceof window.TypeError).toBe(true);
});

test("the code that the hook is given, and a factory, construct the implementation", () => {
  const window = installed(module, names, newGlobal());
  class Custom extends window.Base {}
  expect([new Custom("2").size, new Custom(2) instanceof Custom, new window.Picture("3").size]).toEqual([2, true, 3]);
});
