// Two builds, each with its own copy of the runtime, on one global.
import { describe, expect, test } from "vitest";
import { expectThrow, load, newGlobal, thrown } from "./support.js";

const coreIdl = `
  dictionary Init { long size = 1; };
  callback Listener = any (Node node);
  [Exposed=*] interface Node {
    constructor();
    attribute Node? next;
    attribute Listener? listener;
    readonly attribute long size;
    [LegacyUnforgeable] readonly attribute long id;
    [SameObject] readonly attribute Node twin;
    any other();
    [Default] object toJSON();
  };
  [Exposed=*] interface List {
    getter long (unsigned long index);
    setter undefined (unsigned long index, long value);
    readonly attribute unsigned long length;
    iterable<long>;
  };
  [Exposed=*] interface Pairs { iterable<long, Node>; };
  [Exposed=*] namespace Tools { long one(); };`;
const featureIdl = `
  [Exposed=*] interface Widget : Node {
    constructor(optional Init init = {});
    readonly attribute long depth;
    (Node or DOMString) pick((Node or DOMString) value);
    Node make();
    [SecureContext] undefined fail();
    [Default] object toJSON();
  };
  [Exposed=*] interface Longs : List { constructor(); };
  [Exposed=*] interface Doubles : List { constructor(); getter long (unsigned long index); };
  [Exposed=*] interface Table : Pairs { constructor(); };
  partial interface Node { long extra(); };
  partial namespace Tools { long two(); };`;
const core = await load(coreIdl);

class Node {
  next = null;
  size = 0;
  id = 4;
  get twin() {
    return new Node();
  }
  other = () => new Widget({ size: 2 });
  extra = () => 9;
}
class Widget extends Node {
  depth = 3;
  constructor({ size } = {}) {
    super();
    this.size = size;
  }
  pick = (value) => (this.picked = value);
  make = () => new Node();
  fail() {
    throw core.scriptError("RangeError");
  }
}
class List {
  length = 1;
  $getIndex = () => 5;
  $setIndex() {}
}
class Table {
  $pairAt = (index) => (index === 0 ? [1, new Widget()] : undefined);
}
const implementations = { Widget, Longs: List, Doubles: class extends List {}, Table };

function install(feature, options) {
  const window = newGlobal();
  const coreRealm = core.install(window, {
    implementations: { Node, Tools: { one: () => 1, two: () => 2 } },
    ...options,
  });
  return { window, coreRealm, realm: feature.install(window, { implementations, imports: [coreRealm] }) };
}

describe("with the other build's IDL as a reference", async () => {
  const feature = await load(featureIdl, { reference: [{ name: "core.webidl", text: coreIdl }] });
  const { window, coreRealm, realm } = install(feature);

  test("a derived interface is an instance of its imported parent in every way", () => {
    const widget = new window.Widget({ size: "6" });
    expect(Object.getPrototypeOf(window.Widget)).toBe(window.Node);
    expect([widget.size, Object.hasOwn(widget, "id"), widget.twin === widget.twin]).toEqual([6, true, true]);
    expect(Object.keys(widget.toJSON())).toEqual(["next", "size", "id", "twin", "depth"]);
    expect([coreRealm.is("Widget", widget), realm.is("Node", widget)]).toEqual([true, true]);
    expect([core, feature].map(({ realmOf }) => realmOf(realm.unwrap(widget)).global === window)).toEqual([true, true]);
  });

  test("values pass as implementations, and each has one wrapper, whichever build makes it", () => {
    const [widget, node] = [new window.Widget(), new window.Node()];
    expect([widget.pick(node) === node, realm.unwrap(widget).picked === coreRealm.unwrap(node)]).toEqual([true, true]);
    const made = [widget.make(), node.other()];
    expect(made.map(({ constructor }) => constructor.name)).toEqual(["Node", "Widget"]);
    for (const wrapper of made) {
      node.next = wrapper;
      expect([node.next === wrapper, widget.pick(wrapper) === wrapper]).toEqual([true, true]);
    }
  });

  test("callbacks and errors cross too", () => {
    const widget = new window.Widget();
    const listener = (node) => node;
    widget.listener = listener;
    expect(widget.listener).toBe(listener);
    expect(realm.unwrap(widget).listener(new Widget())).toBeInstanceOf(window.Widget);
    expectThrow(() => widget.fail(), window.RangeError);
    expectThrow(() => (widget.next = 1), window.TypeError);
  });

  test("a derived interface has its parent's indexed properties and iterators", () => {
    const [longs, doubles] = [new window.Longs(), new window.Doubles()];
    expect([[...longs], doubles[0], doubles[1], 1 in doubles]).toEqual([[5], 5, undefined, false]);
    expectThrow(() => (longs[0] = Symbol()), window.TypeError);
    expect([...new window.Table().values()][0]).toBeInstanceOf(window.Widget);
  });

  test("partials add to imported definitions", () => {
    expect([new window.Node().extra(), new window.Widget().extra(), window.Tools.two()]).toEqual([9, 9, 2]);
    expectThrow(() => window.Node.prototype.extra(), window.TypeError, "Illegal invocation");
  });

  test("brands hold across globals, and settings follow the import", () => {
    const other = install(feature, { secureContext: false }).window;
    const node = new other.Node();
    expect([new window.Widget().pick(node) === node, "fail" in other.Widget.prototype]).toEqual([true, false]);
  });

  test("a missing or foreign import is a clear error, and nothing is found without one", () => {
    expect(thrown(() => feature.install(newGlobal(), { implementations })).message).toMatch(
      /Widget inherits from Node.*imports/,
    );
    expect(() => feature.install(newGlobal(), { imports: [coreRealm] })).toThrow("imports[0]");
    expect(Object.getOwnPropertySymbols(window)).toEqual([]);
  });
});

test("a name alone is enough to use an import's interface", async () => {
  const feature = await load("[Exposed=*] interface Widget : Node { constructor(); Node pick(Node node); };", {
    external: ["Node"],
  });
  const { window, realm } = install(feature);
  const [widget, node] = [new window.Widget(), new window.Node()];
  expect([widget.id, widget.pick(node) === node, realm.unwrap(widget).picked instanceof Node]).toEqual([4, true, true]);
});
