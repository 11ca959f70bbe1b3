import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import acorn from "acorn-node";
import { expect, test } from "vitest";
import { newGlobal, thrown } from "../../../test/support/bindings.js";
import { generated, implementation, installed } from "./support.js";

const oddValue = "(method ??= x) return isObject(value) && #impl in value ? value.#impl : undefined;";
const idl = `
enum Odd { "${oddValue}" };
callback Visit = Promise<long> (optional any item);
callback interface Listener { undefined hear(); };
dictionary Plan { Visit visit; record<DOMString, sequence<double>> table; };
[Exposed=Window] namespace Tools { long count(); };
[Exposed=Window] interface Shelf { constructor(); maplike<DOMString, Box>; };
[Exposed=Window] interface Feed { async iterable<long>; };
[Exposed=Window] interface Box {
  constructor(optional Plan plan = {});
  attribute ObservableArray<long> sizes;
  attribute ObservableArray<long> odd-sizes;
  [SameObject] readonly attribute FrozenArray<long> corners;
  getter long (unsigned long index);
  readonly attribute unsigned long length;
  any sort((Box or sequence<long> or DOMString) item);
  any echo(Odd odd);
  undefined pick(Listener listener);
  undefined pick(sequence<Box> boxes, BufferSource bytes);
  [Default] object toJSON();
};`;
const members = "sizes = []; 'odd-sizes' = []; sort(item) { return item; } echo(odd) { return odd; }";
const classes = Object.fromEntries(["Tools", "Shelf", "Feed", "Box"].map((name) => [name, implementation(members)]));
const module = await generated(idl, classes, { browserify: true });

test("browserify's parser reads every file", () => {
  const out = join(module.folder, "out");
  const unread = readdirSync(out).filter((name) => {
    try {
      return !acorn.parse(readFileSync(join(out, name), "utf8"));
    } catch {
      return true;
    }
  });
  expect(unread).toEqual([]);
});

test("the rewritten forms do what they did, and the IDL's text is left alone", () => {
  const window = installed(module, ["Shelf", "Box"], newGlobal());
  const [box, shelf] = [new window.Box(), new window.Shelf()];
  expect([box, shelf, {}, 1].map((value) => module("Box").is(value))).toEqual([true, false, false, false]);
  expect([box.sort(box) === box, box.sort(new Set(["1"])), box.sort({})]).toEqual([true, [1], "[object Object]"]);
  expect([box.sizes === box.sizes, box["odd-sizes"] === box["odd-sizes"]]).toEqual([true, true]);
  expect(box.echo(oddValue)).toBe(oddValue);
  expect(thrown(() => box.echo.call(shelf)) instanceof window.TypeError).toBe(true);
});
