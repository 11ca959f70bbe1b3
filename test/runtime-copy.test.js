// The copy of the runtime that an output gets.
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { splitIntoDeclarations } from "../packages/runtime/scripts/declarations.js";
import { filesFor, writeFolder } from "./support/bindings.js";

const counter = `[Exposed=*] interface Counter {
  constructor(optional long start = 0); readonly attribute long value; long add([EnforceRange] long step); };`;

describe.each(["ts", "esm", "cjs"])("emit %s", (emit) => {
  const runtimeOf = (files) => files.get(emit === "ts" ? "runtime.ts" : "runtime.js");

  test("one small interface is at most 10 files, with the manifest, and 60 kB", async () => {
    const files = await filesFor(counter, { emit, backend: "ts" });
    expect(files.size).toBeLessThan(10);
    expect(Buffer.byteLength([...files.values()].join(""))).toBeLessThan(59_000);
  });

  test("has only what the IDL needs", async () => {
    const withMap = counter.replace("long add", "maplike<long, long>; long add");
    expect(runtimeOf(await filesFor(counter, { emit }))).not.toContain("collections/maplike");
    expect(runtimeOf(await filesFor(withMap, { emit }))).toContain("collections/maplike");
  });
});

describe("cutting source into declarations", () => {
  function split(files) {
    const { declarations, exports } = splitIntoDeclarations(join(writeFolder(Object.entries(files)), "entry.ts"));
    return { declarations, exports: Object.fromEntries(exports) };
  }

  function valueOf(files) {
    const { declarations, exports } = split(files);
    const reached = new Set(exports.result.at);
    for (const index of reached) for (const next of declarations[index].needs) reached.add(next);
    const text = declarations.flatMap((one, index) => (reached.has(index) ? one.text : [])).join("\n");
    return new Function(`${text}; return ${exports.result.local};`)();
  }

  test("keeps apart the names of different files, of globals and of locals", () => {
    const files = {
      "a.ts": "const size = 1; const Math = 2; const { length } = 'abc'; export const a = { size, Math, length };",
      "b.ts": "const size = 4, length = 5; export const b = { size, length, max: Math.max(6, 0) };",
      "entry.ts": `import { b } from "./b.js"; import { a as first } from "./a.js";
        export const result = ((a) => [first, b, a])(7);`,
    };
    expect(valueOf(files)).toEqual([{ size: 1, Math: 2, length: 3 }, { size: 4, length: 5, max: 6 }, 7]);
  });

  test("keeps a statement that declares nothing with its file, and drops what nothing reaches", () => {
    const files = {
      "a.ts": "export const list = []; list.push(1); export const unused = list.push(2);",
      "entry.ts": 'export { list as result } from "./a.js";',
    };
    expect(valueOf(files)).toEqual([1]);
  });

  test("a class that is only named as a type is needed by TypeScript alone", () => {
    const { declarations } = split({ "entry.ts": "class A {} class B {} export class C extends A { b?: B }" });
    expect(declarations[2]).toMatchObject({ needs: [0], typeNeeds: [1] });
  });
});
