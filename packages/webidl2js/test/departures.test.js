// What implementations and hooks that were written against webidl2js take for granted.
import vm from "node:vm";
import { expect, test } from "vitest";
import { newGlobal } from "../../../test/support/bindings.js";
import { generated, implementation, installed } from "./support.js";

test("an object in a union with an undefined type is not made a string", async () => {
  const idl = `[Exposed=Window] interface Body { constructor(); undefined send((Stream or DOMString) data); };`;
  const module = await generated(idl, { Body: implementation("send(data) { this.data = data; }") });
  const body = new (installed(module, ["Body"], newGlobal()).Body)();
  const impl = module("utils").implForWrapper(body);
  const sent = (value) => (body.send(value), impl.data);
  const stream = {};
  expect([sent(stream) === stream, sent(body) === impl, sent(1)]).toEqual([true, true, "1"]);
});

test("a [LegacyTreatNonObjectAsNull] callback's convert takes an object that is no function", async () => {
  const module = await generated("[LegacyTreatNonObjectAsNull] callback Handler = any (any event);", {});
  const object = {};
  const handler = module("Handler").convert(newGlobal(), object);
  expect([handler(1), module("utils").wrapperForImpl(handler) === object]).toEqual([undefined, true]);
  expect(module("Handler").convert(newGlobal(), (event) => event + 1)(1)).toBe(2);
});

test("create takes whatever shows the global's registry, and hands that on", async () => {
  const module = await generated("[Exposed=Window] interface Item {};", {
    Item: implementation("constructor(globalObject) { this.globalObject = globalObject; }"),
  });
  const window = installed(module, ["Item"], {});
  for (const alias of [Object.create(window), new Proxy(window, {}), vm.runInNewContext("this", window)]) {
    expect(module("Item").create(alias) instanceof window.Item).toBe(true);
    expect(module("Item").createImpl(alias).globalObject === alias).toBe(true);
  }
  expect(() => module("Item").create({})).toThrow("not installed");
});

test("an instance has its own prototype though its constructor was the first to use the interface", async () => {
  const idl = `[Exposed=Window] interface List { getter long item(unsigned long index); readonly attribute unsigned long length; };
    [Exposed=Window] interface Style : List { readonly attribute DOMString color; };`;
  const module = await generated(idl, {
    List: implementation(""),
    Style: implementation("constructor(globalObject) { this.color = globalObject.Style.name; }"),
  });
  const window = installed(module, ["List", "Style"], newGlobal());
  const style = module("Style").create(window);
  expect([style.color, style instanceof window.Style]).toEqual(["Style", true]);
});

test("hooks may declare the names that the generated code uses", async () => {
  const idl = `[Exposed=Window] interface Element {
    constructor();
    [CEReactions, Reflect] attribute long size;
    [CEReactions] Element adopt(Element queue);
  };`;
  const hooks = {
    processCEReactions: (code) =>
      `const queue = globalObject.log, self = "in", realm = "out";
       queue.push(self); try { ${code} } finally { queue.push(realm); }`,
    processReflect: (_, impl) => ({
      get: `const self = ${impl}; return self.stored;`,
      set: `const self = ${impl}; self.stored = V;`,
    }),
  };
  const module = await generated(idl, { Element: implementation("adopt(other) { return other; }") }, hooks);
  const window = installed(module, ["Element"], Object.assign(newGlobal(), { log: [] }));
  const [element, other] = [new window.Element(), new window.Element()];
  element.size = "4";
  expect([element.size, element.adopt(other) === other]).toEqual([4, true]);
  expect(window.log.join()).toBe("in,out,in,out,in,out");
});

test("a hook's imports keep clear of the implementation's name, which may be spread", async () => {
  const idl = "[Exposed=Window] interface List { constructor(); [Reflect] readonly attribute DOMString text; };";
  function processReflect(_, impl) {
    return { get: `return [...${impl}.items].join(${this.addImport("../impl")});`, set: "" };
  }
  const files = { "impl.js": 'module.exports = "+";' };
  const module = await generated(idl, { List: implementation("items = [1, 2];") }, { processReflect }, files);
  expect(new (installed(module, ["List"], newGlobal()).List)().text).toBe("1+2");
});

test("an object that came for an undefined type has no wrapper and no implementation, as webidl2js 20 said it", async () => {
  const idl = "[Exposed=Window] interface Frame { constructor(); undefined show(WindowProxy view); };";
  const module = await generated(idl, { Frame: implementation("show() {}") });
  const { wrapperForImpl, implForWrapper } = module("utils");
  const view = Object.freeze({});
  const answers = () => [wrapperForImpl(view), implForWrapper(view)];
  expect(answers()).toStrictEqual([null, null]);
  const frame = new (installed(module, ["Frame"], newGlobal()).Frame)();
  frame.show(view);
  frame.show(view);
  expect(answers()).toStrictEqual([undefined, undefined]);
});
