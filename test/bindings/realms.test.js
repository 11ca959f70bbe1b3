import { setImmediate } from "node:timers/promises";
import { expect, test } from "vitest";
import { collect } from "../support/gc.js";
import { expectThrow, load, newGlobal, runIn } from "./support.js";

const bindings = await load(`
  callback Visit = undefined (Node node);
  dictionary Report { Node node; };
  [Exposed=*] interface Node {
    constructor();
    static Node make();
    Node child();
    sequence<Report> reports(sequence<long> ignored);
    Promise<Node> later();
    undefined visit(Visit visit);
    any echo(any value);
    undefined fail();
    readonly attribute FrozenArray<DOMString> names;
    readonly attribute Promise<undefined> ready;
    maplike<long, long>;
  };`);

// These outlive every realm, and so must not come to hold one.
const names = ["a"];
const ready = Promise.resolve();
const failure = bindings.scriptError("NotFoundError");
const sharedValue = {};
const sharedCallback = () => {};
class Node {
  static make = () => new Node();
  names = names;
  ready = ready;
  $map = new Map();
  child = Node.make;
  reports = () => [{ node: new Node() }];
  later = async () => new Node();
  visit = (visit) => visit(new Node());
  echo = (value) => value;
  fail() {
    throw failure;
  }
}
const install = (global = newGlobal()) => bindings.install(global, { implementations: { Node } });
const [first, second] = [install(), install()];

test("each realm has its own initial objects, and the host gets none", () => {
  expect(first.global.Node.prototype.child).not.toBe(second.global.Node.prototype.child);
  expect("Node" in globalThis).toBe(false);
});

test("a wrapper belongs to the realm of the object that gave it out, whichever realm's function is called", async () => {
  const node = new first.global.Node();
  const { child, reports, later, visit } = second.global.Node.prototype;
  const given = [child.call(node), reports.call(node, [])[0].node, await later.call(node)];
  visit.call(node, (visited) => given.push(visited));
  expect(given.map((wrapper) => wrapper instanceof first.global.Node)).toEqual([true, true, true, true]);
  expect(second.global.Node.make.call(first.global.Node)).toBeInstanceOf(second.global.Node);
});

test("arrays, objects, promises and errors belong to the function's realm", () => {
  const node = new first.global.Node();
  const { Array, Object, Promise, TypeError, Node: Other } = second.global;
  const result = Other.prototype.reports.call(node, []);
  const promise = Other.prototype.later.call(node);
  expect([result instanceof Array, result[0] instanceof Object, promise instanceof Promise]).toEqual([
    true,
    true,
    true,
  ]);
  expectThrow(() => Other.prototype.reports.call(node, 1), TypeError);
});

test("an array result is right in any number of realms, whatever its length", async () => {
  const lists = await load(`[Exposed=*] interface Item {};
    [Exposed=*] namespace Lists { sequence<long> numbers(long count); sequence<Item> items(long count); };`);
  const Lists = {
    numbers: (count) => Array(count).fill(7),
    items: (count) => Array.from({ length: count }, () => ({})),
  };
  for (let realms = 0; realms < 6; realms++) {
    const { global } = lists.install(newGlobal(), { implementations: { Lists } });
    Object.defineProperty(global.Array.prototype, 0, { set: expect.unreachable });
    for (const count of [0, 1, 2, 5000]) {
      const [numbers, items] = [global.Lists.numbers(count), global.Lists.items(count)];
      expect([numbers instanceof global.Array, items instanceof global.Array]).toEqual([true, true]);
      expect([...numbers].join()).toBe(Lists.numbers(count).join());
      expect([...items].filter((item) => item instanceof global.Item).length).toBe(count);
    }
  }
});

test("realmOf answers once there is a wrapper, which never changes realm", () => {
  const impl = new Node();
  expect(() => bindings.realmOf(impl)).toThrow("[CallWith=Realm]");
  const wrapper = second.wrap(impl);
  expect([bindings.realmOf(impl) === second, first.wrap(impl) === wrapper, first.unwrap(wrapper) === impl]).toEqual([
    true,
    true,
    true,
  ]);
  expect([first.unwrap({}), first.unwrap(impl), first.unwrap(null)]).toEqual([undefined, undefined, undefined]);
  expect(() => first.wrap({})).toThrow("wrap needs");
});

test("a bare object takes its intrinsics from the bindings' realm", () => {
  const { global } = install({});
  const node = new global.Node();
  expect([node instanceof Object, node.child instanceof Function, node.names instanceof Array]).toEqual([
    true,
    true,
    true,
  ]);
  expectThrow(() => node.reports(), TypeError);
  expectThrow(() => node.fail(), DOMException);
});

test("a dropped realm is collected", async () => {
  const use = async (shared, callback) => {
    const node = new Node();
    node.visit(() => {});
    node.visit(callback);
    try {
      node.fail();
    } catch {
      await Promise.all([
        node.later(),
        node.ready,
        node.reports([1]),
        node.names,
        [...node],
        node.echo(shared),
        node.echo({}),
      ]);
    }
  };
  const dropped = await (async () => {
    const { global } = install();
    await runIn(global, use, sharedValue, sharedCallback);
    return new WeakRef(global.Node.prototype);
  })();
  for (let attempt = 0; attempt < 20 && dropped.deref() !== undefined; attempt++) {
    await setImmediate();
    collect();
  }
  expect(dropped.deref() === undefined).toBe(true);
});
