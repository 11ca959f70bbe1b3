// The fixtures hold the cases: tsc fails on a line that should compile and does not, and on an unused @ts-expect-error.
import { expect, test } from "vitest";
import { bindingsIn, complaints, fixture, scaffoldFor } from "./tsc.js";

const programs = ["natural.ts", "mistakes.ts", "script.ts"].map((name) => [name, fixture(name)]);
const external = ["EventTarget", "Blob"];

test.each([
  ["ts", {}],
  ["esm", { target: "esnext", lib: ["esnext", "dom"], types: ["node"] }],
])(
  "with --emit %s, natural implementations compile, and mistakes in either direction do not",
  async (emit, options) => {
    const bindings = await bindingsIn("api", fixture("api.webidl"), { emit, external });
    expect(complaints([...bindings, ...programs], options)).toBe("");
  },
);

test("an error names the member, at the class's place in the install call", async () => {
  const bindings = await bindingsIn("api", "[Exposed=*] interface Counter { long add(long? step); };", { emit: "esm" });
  const program = `import { install } from "./api/index.js";
class Missing {}
class Narrow { add(step: number) { return step; } }
install({}, { implementations: { Counter: Missing } });
install({}, { implementations: { Counter: Narrow } });`;
  const text = complaints([...bindings, ["main.ts", program]]);
  const [missing, narrow, ...others] = text.split(/^(?=main)/m);
  expect(missing).toMatch(/^main.ts\(4,34\)[^]*Property 'add' is missing/);
  expect(narrow).toMatch(/^main.ts\(5,34\)[^]*add[^]*Type 'null' is not assignable to type 'number'/);
  expect(others).toEqual([]);
});

test("options change the types: typed sequences, and a host's class as a parent", async () => {
  const idl = `[Exposed=*] interface Mixer : EventTarget {
    constructor();
    undefined mix(sequence<float> a, sequence<[Clamp] octet> b, sequence<long long> c);
    attribute FrozenArray<float> levels;
  };`;
  const bindings = await bindingsIn("api", idl, { emit: "cjs", numericSequences: "typed", external: ["EventTarget"] });
  const program = `import { install } from "./api/index.js";
class Typed { levels = [1]; mix(_a: Float32Array, _b: Uint8ClampedArray, _c: number[]) {} }
class Plain { levels = [1]; mix(_a: number[], _b: number[], _c: number[]) {} }
const { Mixer } = install({}, { implementations: { Mixer: Typed } }).global;
// @ts-expect-error
install({}, { implementations: { Mixer: Plain } });
new Mixer().addEventListener("change", (event) => event.type);
// @ts-expect-error
new Mixer().addEventListener(1);`;
  expect(complaints([...bindings, ["main.ts", program]], { lib: ["es2022", "dom"] })).toBe("");
});

const dom = { lib: ["esnext", "dom"] };

test("results go into the DOM library's functions, and iterators have their helpers", async () => {
  const idl = `[Exposed=*] interface Store {
    readonly attribute Uint8Array bytes;
    Promise<sequence<Uint8Array>> chunks();
    readonly setlike<DOMString>;
  };`;
  const program = `import type { Script } from "./api/index.js";
declare const store: Script.Store;
new Response(store.bytes);
await crypto.subtle.digest("SHA-256", store.bytes);
new Blob(await store.chunks());
export const lengths: number[] = store.values().map((name) => name.length).toArray();`;
  expect(complaints([...(await bindingsIn("api", idl, { emit: "esm" })), ["main.ts", program]], dom)).toBe("");
});

test("with hostTypes, a host's interface is its DOM type", async () => {
  const idl = `dictionary Job { AbortSignal signal; };
    [Exposed=*] interface Signal : AbortSignal {};
    [Exposed=*] interface Runner { AbortSignal run((Job or Blob) work, Unheard other); };`;
  const options = { emit: "esm", hostTypes: true, external: ["AbortSignal", "Blob", "Unheard"] };
  const program = `import { type Impl, install } from "./api/index.js";
class Signal { $hostObject() { return new AbortController().signal; } }
install({}, { implementations: { Signal, Runner: class { run(_work: Impl.Job | Blob, _other: { any: 1 }) { return new Signal(); } } } });
install({}, { implementations: { Runner: class { run() { return AbortSignal.abort(); } } } });
export const aborted = (job: Impl.Job): boolean | undefined => job.signal?.aborted;
// @ts-expect-error
export const misspelt = (job: Impl.Job) => job.signal?.abortd;
// @ts-expect-error
install({}, { implementations: { Runner: class { run(_work: Impl.Job) { return AbortSignal.abort(); } } } });
// @ts-expect-error
install({}, { implementations: { Runner: class { run() { return 1; } } } });
// @ts-expect-error
install({}, { implementations: { Signal: class { $hostObject() { return new Blob(); } } } });`;
  expect(complaints([...(await bindingsIn("api", idl, options)), ["main.ts", program]], dom)).toBe("");
});

test("doc comments stand on both sides' declarations, and stay comments", async () => {
  const idl = `/** Settings. */ dictionary Init { /** How far. */ long step; };
    /** A total. */ [Exposed=*] interface Counter {
      /** @deprecated Use add. */ long bump(optional Init init = {});
      /** @ts-expect-error */ attribute long count;
      /** Ends *\\/ nowhere,\u2028oops() */ attribute long limit;
    };`;
  const files = new Map(await bindingsIn("api", idl, { emit: "esm" }));
  for (const name of ["script", "implementation"]) {
    const text = files.get(`api/${name}.d.ts`);
    expect(text).toMatch(/\/\*\* A total\. \*\/\nexport interface Counter /);
    expect(text).toMatch(/\/\*\* How far\. \*\/\s+step\?:/);
    expect(text).toMatch(/\/\*\* @deprecated Use add\. \*\/\s+bump\(/);
  }
  expect(complaints(files)).toBe("");
});

test("an operation that is declared again has one method for both, or `$Derived$name` beside the parent's", async () => {
  const many = (type) => Array.from({ length: 20 }, (_, index) => `undefined f${index}(${type} x);`).join(" ");
  const idl = `callback Done = undefined (DOMString text);
    [Exposed=*] interface A { long g(long x, long y); };
    [Exposed=*] interface B : A { DOMString g(Done done); };
    [Exposed=*] interface Wide { ${many("long")} };
    [Exposed=*] interface Wider : Wide { ${many("DOMString")} };`;
  const program = `import { type Impl, install } from "./api/index.js";
class A { g(x: number, y: number) { return x + y; } }
class Apart extends A implements Impl.B { $B$g(_done: Impl.Done) { return ""; } }
class Together implements Impl.B {
  g(x: number, y: number): number;
  g(done: Impl.Done): string;
  g(first: unknown) { return first; }
}
install({}, { implementations: { A, B: Apart } });
install({}, { implementations: { B: Together } });
export const call = (b: Impl.B): [string, number] => [b.g((text) => void text.length), b.g(1, 2)];
// @ts-expect-error
export const miscall = (b: Impl.B) => b.g("text");
// @ts-expect-error
install({}, { implementations: { B: A } });
// @ts-expect-error
install({}, { implementations: { B: class extends A { $B$g(_done: number) { return ""; } } } });
// @ts-expect-error
install({}, { implementations: { B: class { g(_done: Impl.Done) { return ""; } } } });`;
  const scaffold = scaffoldFor("api", idl);
  expect(new Map(scaffold).get("api-scaffold/B.ts")).toContain("  $B$g(done: Impl.Done): string {");
  expect(complaints([...(await bindingsIn("api", idl, { emit: "esm" })), ...scaffold, ["main.ts", program]])).toBe("");
});

test("in a host, the global has what the inputs add, and event handlers need no implementation", async () => {
  const host = `[Exposed=*] interface EventTarget {}; [Global=Window, Exposed=Window] interface Window : EventTarget {};
    [LegacyTreatNonObjectAsNull] callback EventHandlerNonNull = any (any event); typedef EventHandlerNonNull? EventHandler;`;
  const idl = `[Exposed=*] interface Clock : EventTarget { attribute EventHandler ontick; long now(); };
    partial interface Window { readonly attribute Clock clock; };`;
  const options = { emit: "esm", eventHandlers: true, reference: [{ name: "host.idl", text: host }] };
  const program = `import { install } from "./api/index.js";
class Clock { now() { return 1; } }
const realm = install({}, { global: "Window", existing: "keep", implementations: { Clock, Window: class { clock = new Clock(); } } });
realm.global.clock.ontick = () => realm.uninstall();
// @ts-expect-error
install({}, { existing: "kept" });`;
  const scaffold = new Map(scaffoldFor("api", idl, options));
  expect(scaffold.get("api-scaffold/Clock.js")).not.toContain("ontick");
  expect(scaffold.get("api-scaffold/index.js")).toContain('global: "Window"');
  expect(complaints([...(await bindingsIn("api", idl, options)), ["main.ts", program]])).toBe("");
});
