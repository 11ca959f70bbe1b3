import { beforeEach, expect, test } from "vitest";
import { expectThrow, installAgain, setUp, spy } from "./support.js";

const log = [];
beforeEach(() => void (log.length = 0));

class Element {
  set title(_) {
    log.push("steps");
  }
  get title() {
    return "";
  }
  remove(fails) {
    log.push("steps");
    if (fails) throw new RangeError();
  }
  $names = () => ["a"];
  $setName = () => log.push("steps");
  $deleteName = () => log.push("steps");
}
const implementations = { Element };
let upgrading;
const { window, realm, bindings } = await setUp(
  `[Exposed=*] interface Element {
    [HTMLConstructor] constructor();
    [CEReactions] attribute DOMString title;
    [CEReactions] undefined remove(long fails);
    getter any (DOMString name);
    [CEReactions] setter undefined (DOMString name, long value);
    [CEReactions] deleter undefined (DOMString name);
  };`,
  implementations,
  {
    install: {
      ceReactions: { before: () => log.push("before"), after: () => log.push("after") },
      htmlConstructor: (request) => (log.push(request), upgrading ?? new Element()),
    },
  },
);

test("[CEReactions] surrounds the steps, after conversion and whatever they throw", () => {
  const element = realm.wrap(new Element());
  const actions = [
    () => element.remove(spy("convert", 0, log)),
    () => expectThrow(() => element.remove(spy("convert", 1, log)), RangeError),
    () => Reflect.set(element, "b", spy("convert", 0, log)),
    () => Object.getOwnPropertyDescriptor(window.Element.prototype, "title").set.call(element, spy("convert", 0, log)),
    () => log.push("convert") && delete element.a,
  ];
  for (const action of actions) {
    action();
    expect(log.splice(0)).toEqual(["convert", "before", "steps", "after"]);
  }
  expect([element.title, log]).toEqual(["", []]);
});

test("[HTMLConstructor] asks the hook for a new element, or for one to upgrade", () => {
  class Custom extends window.Element {}
  expect(new Custom()).toBeInstanceOf(Custom);
  expect([log[0].interface, log[0].newTarget === Custom, log[0].realm === realm]).toEqual(["Element", true, true]);
  upgrading = new Element();
  const existing = realm.wrap(upgrading);
  expect([new Custom() === existing, existing instanceof Custom]).toEqual([true, true]);
});

test("[HTMLConstructor] is illegal for the interface itself, and without the hook", () => {
  expectThrow(() => new window.Element(), window.TypeError, "Illegal constructor");
  const other = installAgain(bindings, { implementations });
  expectThrow(() => new (class extends other.Element {})(), other.TypeError, "Illegal constructor");
  expect(log).toEqual([]);
});
