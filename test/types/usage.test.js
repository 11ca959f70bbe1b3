// The fixtures hold the cases: tsc fails on a line that should compile and does not, and on an unused @ts-expect-error.
import { expect, test } from "vitest";
import { bindingsIn, complaints, fixture } from "./tsc.js";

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
