// An output of many interfaces leaves more until first use: every interface object, and most implementations.
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { inspect } from "node:util";
import { describe, expect, test } from "vitest";
import { newGlobal } from "../../../test/support/bindings.js";
import { generated, implementation, installed } from "./support.js";

const leaves = Array.from({ length: 32 }, (_, i) => `Leaf${i}`);
const idl = `
dictionary Wide { long a = 1; long b = 2; long c; long d = 4; };
[Exposed=Window] interface Base { constructor(long size); const long ONE = 1; static long twice(long n); iterable<long, long>; };
[Exposed=Window] interface List { constructor(); getter long (unsigned long i); readonly attribute unsigned long length; };
${leaves.map((name) => `[Exposed=Window] interface ${name} : Base { constructor(); [CEReactions] long one(optional Wide wide = {}); };`).join("\n")}`;
const names = ["Base", "List", ...leaves];
const members = `length = 1; one() { return 1; } static twice(n) { return n * 2; } *[Symbol.iterator]() { yield [1, 2]; }
  [utils.supportsPropertyIndex](i) { return i === 0; } [utils.indexedGet]() { return 7; }`;

async function build(options) {
  const files = Object.fromEntries(names.map((name) => [name, implementation(members)]));
  function processCEReactions(code) {
    return `${this.addImport("../steps", "before")}(); ${code}`;
  }
  const module = await generated(
    idl,
    files,
    { processCEReactions, ...options },
    { "steps.js": "exports.before = () => {};" },
  );
  const { cache } = createRequire(import.meta.url);
  const loaded = () => names.filter((name) => join(module.folder, `${name}-impl.js`) in cache);
  return { module, loaded };
}

describe("interface objects", async () => {
  const { module } = await build();
  const newWindow = () => installed(module, names, newGlobal());

  test.each([
    ["a static call", ({ Base }) => Base.twice("2"), 4],
    ["a parent's length", ({ Base }) => Base.length, 1],
    ["an inherited constant", ({ Leaf3 }) => Leaf3.ONE, 1],
    ["construction", ({ Leaf3, Base }) => [new Leaf3().one(), new Leaf3() instanceof Base], [1, true]],
    ["an instance's constructor", (window) => module("Leaf3").create(window).constructor.name, "Leaf3"],
    ["printing", ({ Leaf3 }) => inspect(Leaf3).includes("Leaf3"), true],
    [
      "printing, after an instance",
      (window) => module("Leaf3").create(window) && inspect(window.Leaf3).includes("Leaf3"),
      true,
    ],
  ])("the first use is %s", (_, use, expected) => {
    expect(use(newWindow())).toEqual(expected);
  });

  test("install leaves nothing on a global but them and the registry", () => {
    expect(Reflect.ownKeys(installed(module, names, {}))).toEqual([...names, module("utils").ctorRegistrySymbol]);
  });

  test("iteration does not come from built-ins that script has patched since install", () => {
    const window = newWindow();
    const { values } = window.Array.prototype;
    for (const key of ["values", "keys", "entries", Symbol.iterator]) window.Array.prototype[key] = null;
    expect(window.List.prototype[Symbol.iterator]).toBe(values);
    expect([...new window.List(), ...new window.Leaf0().values()]).toEqual([7, 2]);
  });
});

describe("implementations", () => {
  test("one that is no base class is required on first use", async () => {
    const { module, loaded } = await build();
    const window = installed(module, names, newGlobal());
    expect([module("Leaf0").is({}), loaded()]).toEqual([false, ["Base"]]);
    expect([new window.Leaf1().one(), module("Leaf2").create(window).one(), module("Leaf3").isImpl({})]).toEqual([
      1,
      1,
      false,
    ]);
    expect(loaded()).toEqual(["Base", "Leaf1", "Leaf2", "Leaf3"]);
  });

  test("so is a dictionary's module", async () => {
    const { module } = await build();
    const window = installed(module, names, newGlobal());
    const isLoaded = () => join(module.folder, "out/Wide.js") in createRequire(import.meta.url).cache;
    expect([isLoaded(), new window.Leaf1().one({ c: 3 }), isLoaded()]).toEqual([false, 1, true]);
    const wide = module("Wide").convert(window, { c: "3" });
    expect([Object.getPrototypeOf(wide), { ...wide }]).toEqual([null, { a: 1, b: 2, c: 3, d: 4 }]);
  });

  test("lazyRequire: false requires each with its bindings", async () => {
    const { module, loaded } = await build({ lazyRequire: false });
    names.forEach(module);
    expect(loaded()).toEqual(names);
  });

  test("so does a loader that is not Node's", async () => {
    const { folder } = (await build()).module;
    const registry = new Map();
    function load(path) {
      if (!registry.has(path)) {
        const module = registry.set(path, { exports: {} }).get(path);
        const run = new Function("module", "exports", "require", readFileSync(path, "utf8"));
        run(module, module.exports, (specifier) => load(join(path, "..", specifier)));
      }
      return registry.get(path).exports;
    }
    load(join(folder, "out/Leaf5.js"));
    expect(registry.has(join(folder, "Leaf5-impl.js"))).toBe(true);
  });
});
