import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { newGlobal, thrown } from "../../../test/support/bindings.js";
import { generated, implementation, installed, Transformer } from "./support.js";

describe("hooks", () => {
  const idl = `[Exposed=Window] interface Element {
    [HTMLConstructor] constructor();
    [CEReactions, Reflect="data-size", ReflectDefault=3] attribute long size;
    [CEReactions] long twice(long value);
  };`;
  const implementations = { Element: implementation("attributes = {}; twice(value) { return value * 2; }") };
  const host = { "host.js": "exports.log = []; exports.construct = (...args) => ({ args });" };

  test("get webidl2's nodes and can import, and their code sees webidl2js's names", async () => {
    const nodes = [];
    const hooks = {
      processCEReactions(code) {
        const log = this.addImport("../host", "log");
        expect(this.addImport("../host", "log")).toBe(log);
        return `${log}.push(interfaceName); try { ${code} } finally { ${log}.push(esValue, globalObject); }`;
      },
      processHTMLConstructor() {
        return `return ${this.addImport("../host")}.construct(globalObject, interfaceName, new.target);`;
      },
      processReflect(node, impl) {
        nodes.push(node);
        const name = node.extAttrs.find(({ name }) => name === "Reflect").rhs.value;
        return {
          get: `return conversions.long(utils.implForWrapper(esValue).attributes[${name}]);`,
          set: `${impl}.attributes[${name}] = \`\${V}.9\`;`,
        };
      },
    };
    const module = await generated(idl, implementations, hooks, host);
    const window = installed(module, ["Element"], newGlobal());
    const { log } = createRequire(join(module.folder, "index.js"))("./host.js");

    expect(nodes).toHaveLength(1);
    expect(nodes[0]).toMatchObject({ type: "attribute", name: "size", readonly: false, idlType: { idlType: "long" } });
    expect(nodes[0].parent.name).toBe("Element");

    const element = module("Element").create(window);
    expect(element.twice("4")).toBe(8);
    expect(log.map((entry) => (entry === element ? "element" : entry === window ? "window" : entry))).toEqual([
      "Element",
      "element",
      "window",
    ]);
    element.size = "5";
    expect([module("utils").implForWrapper(element).attributes["data-size"], element.size]).toEqual(["5.9", 5]);

    class Custom extends window.Element {}
    const { args } = new Custom();
    expect([args[0] === window, args[1], args[2] === Custom]).toEqual([true, "Element", true]);
  });

  test("without them, the attributes change nothing", async () => {
    const module = await generated(idl, implementations);
    const element = new (installed(module, ["Element"], newGlobal()).Element)();
    element.size = "2";
    expect(module("utils").implForWrapper(element).size).toBe(2);
  });

  test("one that returns no code is named", async () => {
    await expect(generated(idl, implementations, { processCEReactions() {} }, host)).rejects.toThrow(
      "processCEReactions must return code",
    );
  });
});

describe("generate", () => {
  test("overwrites its own files, whoever wrote them, and leaves the rest", async () => {
    const module = await generated('enum E { "a" };', {}, {}, { "out/E.js": "old", "out/mine.js": "mine" });
    expect([...module("E").enumerationValues]).toEqual(["a"]);
    expect(readFileSync(join(module.folder, "out/mine.js"), "utf8")).toBe("mine");
  });

  test("gives a syntax error its place", async () => {
    await expect(generated("interface A {\n  readonly long a;\n};", {})).rejects.toThrow(/api\.webidl:2:\d+: error/);
  });

  test("refuses additions to what no source defines, unless errors are suppressed", async () => {
    const idl =
      'partial interface Window { attribute long a; }; interface mixin M {}; Window includes M; enum E { "a" };';
    await expect(generated(idl, {})).rejects.toThrow("No source defines Window");
    expect((await generated(idl, {}, { suppressErrors: true }))("E").convert({}, "a")).toBe("a");
  });

  test("refuses a definition whose module would replace a support file", async () => {
    await expect(generated("dictionary utils {};", {})).rejects.toThrow("cannot be named utils");
  });

  test("addSource takes paths", () => {
    expect(thrown(() => new Transformer().addSource("idl"))).toBeInstanceOf(TypeError);
  });

  test("the Wasm back end gives the same results", async () => {
    const idl =
      "[Exposed=Window] interface Pixels { constructor(); sequence<octet> echo(sequence<[Clamp] octet> values); };";
    const module = await generated(
      idl,
      { Pixels: implementation("echo(values) { return values; }") },
      { backend: "wasm" },
    );
    const values = Float64Array.from({ length: 500 }, (_, i) => i - 100.5);
    expect([...new (installed(module, ["Pixels"], {}).Pixels)().echo(values)]).toEqual([
      ...Uint8ClampedArray.from(values),
    ]);
  });
});
