import { compile } from "@webidlc/compiler";
import { expect, test } from "vitest";
import { project } from "../project.js";
import { load, thrown } from "../support/bindings.js";
import { bindingsIn, complaints } from "../types/tsc.js";
import { echoing } from "./watch.js";

const members = `
  constructor(optional Options options = {});
  any put(sequence<float> values);
  any set(optional Options options = {});
  any either(optional Levels levels = []);
  any rows(record<DOMString, sequence<sequence<octet>>> rows);
  any wide(sequence<long long> values);
  any ask(Source source);`;
const idl = `
  typedef (sequence<float> or Int8Array) Levels;
  dictionary Base { sequence<float> values = []; };
  dictionary Options : Base { Levels levels; };
  callback Source = sequence<float> ();
  interface mixin Shared { any mix(sequence<double> values); };
  [Exposed=*] interface A { ${members} };
  [Exposed=*] interface B { ${members} };
  [Exposed=*] interface C : B { undefined stop(); };
  [Exposed=*] namespace Maths { any sum(sequence<double> values); };
  A includes Shared;
  B includes Shared;`;

/** The calls whose implementation got a typed array. */
async function typedCalls(typedSequences, backend = "ts") {
  const global = {};
  const implementations = { Maths: { sum: (values) => values } };
  let constructed;
  for (const [name, Echo] of Object.entries(echoing("A", "B"))) {
    implementations[name] = class extends Echo {
      constructor(options) {
        super();
        constructed = options.values;
      }
    };
  }
  (await load(idl, { typedSequences, backend })).install(global, { implementations });
  const results = { "Maths.sum": global.Maths.sum([1]) };
  for (const name of ["A", "B"]) {
    const object = new global[name]();
    Object.assign(results, {
      [`${name}.constructor`]: constructed,
      [`${name}.put`]: object.put([1]),
      [`${name}.set`]: object.set({ levels: [1] }).levels,
      [`${name}.either`]: object.either(),
      [`${name}.rows`]: object.rows({ a: [[1]] }).a[0],
      [`${name}.wide`]: object.wide([1]),
      [`${name}.ask`]: object.ask(() => [1])(),
      [`${name}.mix`]: object.mix([1]),
    });
  }
  return Object.keys(results).filter((call) => ArrayBuffer.isView(results[call]));
}

test.each([
  [["A"], "A.constructor A.put A.set A.either A.rows A.mix"],
  [["A.set", "B.constructor", "B.either"], "A.set B.constructor B.either"],
  [["Maths", "Shared.mix"], "Maths.sum A.mix B.mix"],
])("%j gives typed arrays there alone", async (names, expected) => {
  expect((await typedCalls(names)).join(" ")).toBe(expected);
});

test("the back end makes no difference", async () => {
  expect(await typedCalls(["B.put"], "wasm")).toEqual(["B.put"]);
});

test("errors name the dictionary as the IDL does", async () => {
  const global = {};
  (await load(idl, { typedSequences: ["A"] })).install(global, { implementations: echoing("A") });
  expect(thrown(() => new global.A().set({ values: [NaN] })).message).toMatch(/'values' of 'Options'/);
});

test.each([
  ["Mathz", /the inputs do not define "Mathz"/, /Did you mean "Maths"/],
  ["A.eihter", /A has no such member/, /Did you mean "either"/],
  ["A.wide", /takes no numeric sequence/, /put, set, either/],
  ["C.put", /C has no such member/, /"B.put"/],
  ["C", /takes no numeric sequence/, /declares the member: "B"/],
  ["Options.levels", /no interface or namespace/, /member that takes it/],
])("%s matches nothing, which is an error", async (name, message, help) => {
  const { files, diagnostics } = await compile([{ name: "api.webidl", text: idl }], { typedSequences: [name] });
  expect(files.size).toBe(0);
  expect(diagnostics).toMatchObject([{ code: "unmatched-typed-sequences", severity: "error" }]);
  expect([diagnostics[0].message, diagnostics[0].help]).toEqual(
    [message, help].map((pattern) => expect.stringMatching(pattern)),
  );
});

test("a name may lie outside --only, or in another imported file", async () => {
  const options = { typedSequences: ["A.put"], only: ["Maths"] };
  expect((await compile([{ name: "api.webidl", text: idl }], options)).diagnostics).toEqual([]);
  const user = project({ "api.webidl": idl, "other.webidl": "[Exposed=*] interface Other {};" });
  const { status, stderr } = await user.command("types api.webidl other.webidl --typed-sequences A.put");
  expect([status, stderr.match(/warning:/g).length]).toEqual([0, 1]);
});

test("the types follow, with a second form of a dictionary that other members get with arrays", async () => {
  const bindings = await bindingsIn("api", idl, { typedSequences: ["A.put", "A.set"] });
  const program = `import type { Impl, Script } from "./api/index.js";
type First<F extends (...args: any) => any> = Parameters<F>[0];
declare const typed: First<Impl.A["set"]>, plain: First<Impl.B["set"]>, put: First<Impl.A["put"]>;
export const views: Float32Array[] = [typed.values, put];
export const either: Float32Array | Int8Array | undefined = typed.levels;
export const lists: number[][] = [plain.values];
export const named: Impl.Options_Typed = typed;
export const call = (a: Script.A) => a.put([1]);
// @ts-expect-error
export const wrong: number[] = typed.values;`;
  expect(complaints([...bindings, ["main.ts", program]])).toBe("");
});

test("one config file serves the bindings and a scaffold that compiles against them", async () => {
  const user = project({
    "api.webidl": idl,
    "package.json": { type: "module" },
    "webidlc.config.json": { inputs: ["api.webidl"], out: "bindings", typedSequences: ["Shared", "B.constructor"] },
    "tsconfig.json": {
      compilerOptions: { strict: true, noEmit: true, module: "nodenext", lib: ["es2022"], types: [] },
    },
  });
  for (const line of ["build", "scaffold --out src"]) expect((await user.command(line)).status).toBe(0);
  expect(user.read("src/A.ts")).toMatch(/put\(values: number\[\]\)[^]*mix\(values: Float64Array/);
  expect(user.tsc().stdout).toBe("");
  expect((await user.command("scaffold --out more --typed-sequences A.none")).status).toBe(1);
});
