import { execFileSync } from "node:child_process";
import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import { generateWasm, kernelName } from "@webidlc/codegen-wasm";
import { expect, test } from "vitest";
import { compilerVersion } from "../dist/assemble.js";

const clampedOctet = { kind: "integer", name: "octet", range: "clamp" };
const float = { kind: "float", name: "float", unrestricted: false };
const tree = (...tests) => tests.map((each, outcome) => ({ test: each, outcome }));
const exportsOf = ({ bytes }) => WebAssembly.Module.exports(new WebAssembly.Module(bytes)).map(({ name }) => name);

test("a module has what was asked for, no more, and imports nothing", async () => {
  const module = await generateWasm({ numericTypes: [clampedOctet], trees: [] });
  expect(exportsOf(module)).toEqual(expect.arrayContaining([kernelName(clampedOctet), module.stamp]));
  expect(
    exportsOf(module).filter((name) => /^(wrap|clamp|enforce|finite|unrestricted|choose|__)/.test(name)),
  ).toHaveLength(1);
  expect(WebAssembly.Module.imports(new WebAssembly.Module(module.bytes))).toEqual([]);
  expect(module.integrity).toBe(`sha256-${createHash("sha256").update(module.bytes).digest("base64")}`);
});

test("its memory is one page and cannot grow", async () => {
  const { bytes } = await generateWasm({ numericTypes: [clampedOctet], trees: [] });
  const { memory } = new WebAssembly.Instance(new WebAssembly.Module(bytes)).exports;
  expect(memory.buffer.byteLength).toBe(65536);
  expect(() => memory.grow(1)).toThrow(RangeError);
});

test("trees of one shape share a function", async () => {
  const trees = [
    tree({ kind: "interface", name: "A" }, { kind: "always" }),
    tree({ kind: "buffer", name: "DataView" }, { kind: "always" }),
    tree({ kind: "number" }, { kind: "always" }),
  ];
  const module = await generateWasm({ numericTypes: [], trees });
  const [first, second, third] = trees.map((each) => module.treeNames.get(each));
  expect(second).toBe(first);
  expect(third).not.toBe(first);
  expect(exportsOf(module).toSorted()).toEqual([module.stamp, first, third, "memory"].toSorted());
});

test("the order of a request and its repeats do not reach the bytes", async () => {
  const one = await generateWasm({ numericTypes: [float, clampedOctet], trees: [] });
  const other = await generateWasm({ numericTypes: [clampedOctet, float, { ...float }], trees: [] });
  expect(other.bytes).toEqual(one.bytes);
});

test("64-bit integers have no kernel", () => {
  expect(kernelName({ kind: "integer", name: "long long", range: "wrap" })).toBeUndefined();
});

test("a module from the cache needs no compiler", async () => {
  const stored = new Map();
  const request = { numericTypes: [clampedOctet], trees: [] };
  const { integrity } = await generateWasm(request, stored);
  const refuse = `export const resolve = (name, context, next) => name.startsWith("assemblyscript") ? Promise.reject(new Error("compiler needed")) : next(name, context);`;
  const run = (entries) => {
    const script = `
      (await import("node:module")).register(${JSON.stringify(`data:text/javascript,${encodeURIComponent(refuse)}`)});
      const { generateWasm } = await import(${JSON.stringify(new URL("../dist/index.js", import.meta.url))});
      const cache = new Map(${JSON.stringify(entries)}.map(([key, bytes]) => [key, Uint8Array.from(bytes)]));
      console.log(await generateWasm(${JSON.stringify(request)}, cache).then((module) => module.integrity, (error) => error.message));`;
    return execFileSync(process.execPath, ["--input-type=module", "-e", script], { encoding: "utf8" }).trim();
  };
  expect(run(Array.from(stored, ([key, bytes]) => [key, [...bytes]]))).toBe(integrity);
  expect(run([])).toBe("compiler needed");
});

test("cache keys name the compiler version that the package pins", () => {
  const { dependencies } = JSON.parse(readFileSync(new URL("../package.json", import.meta.url), "utf8"));
  expect(dependencies.assemblyscript).toBe(compilerVersion);
});
