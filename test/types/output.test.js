// Generated code passes tsc as it is written, and so does the scaffold for it.
import { readdirSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { checkout } from "../project.js";
import { doublingTypedefs, hostileNames } from "./hostile.js";
import { bindingsIn, complaints, fixture, scaffoldFor, specification } from "./tsc.js";

const api = fixture("api.webidl");
const external = ["EventTarget", "Blob"];
// A copy of the runtime for each case would be most of what tsc reads.
const runtime = "@webidlc/runtime";

async function withScaffold(folder, idl, options) {
  return [...(await bindingsIn(folder, idl, { runtime, ...options })), ...scaffoldFor(folder, idl, options)];
}

async function samples() {
  const reference = ["dom.idl", "html.idl", "url.idl", "webidl.idl"].map(specification);
  const cases = await Promise.all([
    bindingsIn("own-runtime", api, { external, backend: "wasm" }),
    bindingsIn("esm", api, { external, emit: "esm", backend: "wasm" }),
    bindingsIn("cjs", api, { external, emit: "cjs", runtime }),
    withScaffold("api", api, { external }),
    withScaffold("nothing", 'enum Lonely { "a" };'),
    withScaffold("awkward", fixture("awkward.webidl")),
    withScaffold("typed", fixture("awkward.webidl"), { numericSequences: "typed", backend: "wasm" }),
    withScaffold("geometry", [specification("geometry.idl")]),
    withScaffold("url", [specification("url.idl")]),
    withScaffold("fullscreen", [specification("fullscreen.idl")], { reference }),
    withScaffold("FileAPI", [specification("FileAPI.idl")], { reference, external: ["ReadableStream", "MediaSource"] }),
  ]);
  return cases.flat();
}

const pedantic = {
  verbatimModuleSyntax: true,
  isolatedModules: true,
  erasableSyntaxOnly: true,
  noImplicitOverride: true,
  noUncheckedIndexedAccess: true,
  exactOptionalPropertyTypes: true,
  noFallthroughCasesInSwitch: true,
  noUnusedLocals: true,
  noUnusedParameters: true,
  noPropertyAccessFromIndexSignature: true,
  isolatedDeclarations: true,
  declaration: true,
};

/** A stub's parameters are unused until it is filled in. Its imported types, on the first line, must be used. */
function faults(...args) {
  return complaints(...args).replace(/^[\w-]+-scaffold\/\S+\((?!1,)\S+ error TS6133: .*\n/gm, "");
}

test.each([
  ["Node's modules with no host types", pedantic, true],
  ["CommonJS with Node's types", { types: ["node"], target: "es2024", lib: ["es2024"] }, false],
  ["a bundler with the DOM", { module: "preserve", target: "esnext", lib: ["esnext", "dom"], ...pedantic }, false],
])("every kind of output compiles for %s", async (_, options, isModule) => {
  expect(faults(await samples(), options, isModule)).toBe("");
});

test("names that mean something to TypeScript, or to the generated types, stay names", async () => {
  const program = `import type { Globals, Script } from "./hostile/index.js";
declare const [uses, globals]: [Script.Uses, Globals];
export const promise: Promise<number[]> = uses.read("", new ArrayBuffer(0), new Uint8Array(), null!, []);
export const renamed: [Script.string_2, Script.a_b2] = [new globals.string(null!), new globals["a-b"](null!)];`;
  const files = await withScaffold("hostile", hostileNames(), { numericSequences: "typed" });
  expect(faults([...files, ["main.ts", program]], pedantic)).toBe("");
});

test("forty doubling typedefs give small types that check", async () => {
  const forms = [
    (type) => `(sequence<${type}> or record<DOMString, ${type}>)`,
    (type) => `(sequence<${type}> or record<DOMString, ${type}>)?`,
    (type) => `(sequence<(${type} or long)> or record<DOMString, (${type} or boolean)>)`,
    (type) => `(sequence<(${type} or long)> or record<DOMString, (${type} or boolean)>)?`,
  ];
  const cases = await Promise.all(forms.map((form, index) => withScaffold(`t${index}`, doublingTypedefs(40, form))));
  for (const [path, text] of cases.flat()) expect(text.length, path).toBeLessThan(300_000);
  expect(faults(cases.flat())).toBe("");
});

test("the whole web platform compiles, with its scaffold", { timeout: 600_000 }, async () => {
  const names = readdirSync(join(checkout, "node_modules/@webref/idl")).filter((name) => name.endsWith(".idl"));
  const platform = names.map(specification);
  const files = [...(await bindingsIn("platform", platform)), ...scaffoldFor("platform", platform)];
  expect(files.length).toBeGreaterThan(1000);
  expect(faults(files, pedantic)).toBe("");
});
