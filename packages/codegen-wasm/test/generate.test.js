import { execFileSync } from "node:child_process";
import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import { generateWasm, kernelName } from "@webidlc/codegen-wasm";
import { describe, expect, test } from "vitest";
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

/** Generates a module in a process of its own, and tells what that did to the process. */
function inFreshProcess(request, { entries = [], before = "" } = {}) {
  const script = `${before}
    const { generateWasm } = await import(${JSON.stringify(new URL("../dist/index.js", import.meta.url))});
    const cache = new Map(${JSON.stringify(entries)}.map(([key, bytes]) => [key, Uint8Array.from(bytes)]));
    const [names, sort] = [Object.getOwnPropertyNames(globalThis), Array.prototype.sort];
    let threads = 0;
    process.on("worker", () => threads++);
    const { integrity } = await generateWasm(${JSON.stringify(request)}, cache);
    const added = Object.getOwnPropertyNames(globalThis).filter((name) => !names.includes(name));
    console.log(JSON.stringify({ integrity, threads, untouched: added.length === 0 && sort === Array.prototype.sort }));`;
  const args = ["--input-type=module", "-e", script, "--", "--wasm", "external"];
  return JSON.parse(execFileSync(process.execPath, args, { encoding: "utf8" }));
}

describe("the compiler", () => {
  const request = { numericTypes: [clampedOctet], trees: [] };

  test("does not load for a module from the cache", async () => {
    const stored = new Map();
    const { integrity } = await generateWasm(request, stored);
    const entries = Array.from(stored, ([key, bytes]) => [key, [...bytes]]);
    expect(inFreshProcess(request, { entries })).toEqual({ integrity, threads: 0, untouched: true });
  });

  test("runs on a thread that leaves the caller's globals alone, and lets the process end", async () => {
    const { integrity } = await generateWasm(request);
    expect(inFreshProcess(request)).toEqual({ integrity, threads: 1, untouched: true });
  });

  test("runs on the caller's thread where no other may start", async () => {
    const before = `process.getBuiltinModule("node:worker_threads").Worker = function () { throw new Error("denied"); };`;
    const { integrity } = await generateWasm(request);
    expect(inFreshProcess(request, { before })).toMatchObject({ integrity, threads: 0 });
  });
});

test("cache keys name the compiler version that the package pins", () => {
  const { devDependencies } = JSON.parse(readFileSync(new URL("../package.json", import.meta.url), "utf8"));
  expect(devDependencies.assemblyscript).toBe(compilerVersion);
});
