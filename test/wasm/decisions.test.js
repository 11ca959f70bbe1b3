// The rules of `bench`, on made-up times.
import { buildModel } from "@webidlc/model";
import { parse } from "@webidlc/parser";
import { describe, expect, test } from "vitest";
import { advise, findCandidates } from "../../packages/compiler/dist/bench/advice.js";
import { decide } from "../../packages/compiler/dist/bench/decide.js";
import { isWin, leadIn } from "../../packages/compiler/dist/bench/measure.js";
import { ladderTo, winningLengths } from "../../packages/compiler/dist/bench/range.js";
import { confirm } from "../../packages/compiler/dist/bench/trials.js";
import { versionFor } from "../../packages/compiler/dist/profile/format.js";
import { findSites, fingerprintOf } from "../../packages/compiler/dist/profile/sites.js";

const sitesOf = (text, options) =>
  findSites(buildModel(parse([{ name: "api.webidl", text }]).definitions).model, options);
const timing = (lead, other = 1000) => ({ usual: other * lead, other, lead });
/** From 16 items on, at a nanosecond an item the other way. */
const ladder = (leads) => leads.map((lead, i) => ({ length: ladderTo()[i], ...timing(lead, ladderTo()[i]) }));

test.each([
  ["a steady lead", [2, 2, 2, 2, 2, 2, 2, 2, 2], true],
  ["a lead with one disturbed round", [1.3, 1.3, 0.1, 1.3, 1.3, 1.3, 1.3, 1.3, 1.3], true],
  ["a lead inside the margin", [1.1, 1.1, 1.1, 1.1, 1.1, 1.1, 1.1, 1.1, 1.1], false],
  ["a lead that comes and goes", [2, 0.9, 2, 0.9, 2, 0.9, 2, 2, 2], false],
  ["one huge round", [1.01, 1.01, 1.01, 1.01, 50, 1.01, 1.01, 1.01, 1.01], false],
])("within a process: %s", (_, ratios, wins) => {
  expect(isWin({ lead: leadIn(ratios.map((usual) => ({ usual, other: 1 }))) })).toBe(wins);
});

test.each([
  ["a win that repeats", [2, 2, 2], true],
  ["one disturbed process", [0.6, 2, 2, 2], true],
  ["a win that does not repeat", [2, 1, 1], false],
  ["a win in half of them", [2, 1, 2, 1], false],
  ["a loss", [1, 1], false],
])("across processes: %s", async (_, leads, wins) => {
  const left = [...leads];
  const found = await confirm(["item"], async () => [timing(left.shift())]);
  expect([isWin(found.get("item")), left]).toEqual([wins, []]);
});

test.each([
  ["from some length on", [0.5, 1, 2, 2, 2, 2, 2], 256],
  ["at middle lengths", [0.5, 1, 2, 2, 2, 1, 0.5], { minLength: 256, maxLength: 4096 }],
  ["but draws on the longest", [2, 2, 2, 2, 2, 2, 1.1], { minLength: 16, maxLength: 16_384 }],
  ["on both sides of a loss", [2, 2, 0.5, 2, 2, 2, 2], 1024],
  ["at single lengths", [1, 1, 2, 1, 1, 1, 2], undefined],
  ["narrowly", [1, 1, 1.25, 1.3, 1.3, 1, 1], undefined],
  ["narrowly at first", [1, 1, 1.25, 1.3, 2, 2, 2], 256],
  ["nowhere", [1, 1, 1, 1, 1, 1, 1], undefined],
])("the lengths where Wasm wins %s", (_, leads, lengths) => {
  expect(winningLengths(ladder(leads))).toEqual(lengths);
});

test.each([
  ["undefined f((Float32Array or sequence<float>) v);", "Float64Array IntegerArray Array"],
  ["undefined f((ArrayBufferView or sequence<float>)? v);", "Array"],
  ["undefined f((Int32Array or sequence<float>) v);", "Float64Array Float32Array IntegerArray Array"],
  ["undefined f(Float64Array v); undefined f(sequence<float> v);", "Float32Array IntegerArray Array"],
  ["undefined f(Options options);", "Float64Array IntegerArray Array"],
  ["undefined f(Options options); undefined g(sequence<float> v);", "Float64Array Float32Array IntegerArray Array"],
])("the sources that reach the conversion in %s", (members, sources) => {
  const idl = `dictionary Options { required (Float32Array or sequence<float>) v; }; [Exposed=*] interface A { ${members} };`;
  expect(sitesOf(idl).get("A").sequences[0].sources.join(" ")).toBe(sources);
});

const idl = `[Exposed=*] interface A {
  undefined put(sequence<float> values);
  undefined set(sequence<float> values);
  attribute FrozenArray<double> levels;
};`;
const site = "sequence<float>";
const use = (length, calls, more) => ({
  owner: "A",
  member: "put",
  site,
  source: "Float32Array",
  length,
  calls,
  ...more,
});

describe("decisions", () => {
  const sites = sitesOf(idl, { typedSequences: ["A.put"] }).get("A");
  const bySource = { Float32Array: ladder([0.5, 1, 1, 2, 2, 2, 2]), Float64Array: ladder([1, 2, 2, 1, 1, 1, 1]) };
  const measured = { startup: 100_000, sequences: { [`${site} as Float32Array`]: bySource }, overloads: {} };
  const entryFor = (workload) => decide(sites, measured, workload, "array").entry;

  test("without a workload every win counts, and a range needs version 2", () => {
    const A = entryFor(undefined);
    expect(A.sequences).toEqual({ [site]: { Float32Array: 1024, Float64Array: { minLength: 64, maxLength: 256 } } });
    expect(versionFor({ A })).toBe(2);
  });

  test("a workload keeps only the wins that it meets", () => {
    const A = entryFor([use(5000, 30), use(1000, 1e6, { source: "Float64Array" })]);
    expect([A.sequences, versionFor({ A })]).toEqual([{ [site]: { Float32Array: 1024 } }, 1]);
    expect(A.reason).toMatch(/saves the workload 150 µs/);
  });

  test("an entry for typed sequences has a fingerprint that one for arrays has not", () => {
    expect(entryFor(undefined).typed).toEqual([site]);
    expect(entryFor(undefined).fingerprint).not.toBe(fingerprintOf(sites));
  });

  test.each([
    ["short", use(1000, 1e9)],
    ["plain arrays", use(4096, 1e9, { source: "Array" })],
    ["of a member that gets arrays", use(4096, 1e9, { member: "set" })],
    ["too few to repay the start", use(4096, 20)],
  ])("calls that are %s stay in TypeScript", (_, only) => {
    expect(entryFor([only]).backend).toBe("ts");
  });
});

describe("advice", () => {
  const measured = { typedSequences: { [site]: { Float32Array: ladder([0.25, 1, 1.3, 4, 4, 4, 4]) } } };
  function adviceFor(workload, options = {}) {
    const candidates = findCandidates(sitesOf(idl, options).values(), workload);
    return advise(candidates, measured, { isObserved: workload !== undefined, repeated: options.repeated });
  }
  const flagsFor = (...args) => adviceFor(...args).map(({ flag }) => flag.replace("--typed-sequences ", ""));

  test("gives the flag, the gain and what the implementation will get", () => {
    const reason = expect.stringMatching(/100 sequences takes 410 µs instead of 1.6 ms.*will get .* a Float32Array/);
    expect(adviceFor([use(4096, 100)])).toEqual([{ flag: "--typed-sequences A.put", gain: 4, reason }]);
  });

  test.each([
    ["no workload", undefined, {}, ["A.put", "A.set"]],
    ["a member that has it", undefined, { typedSequences: ["A.put"] }, ["A.set"]],
    ["a build that has it", undefined, { numericSequences: "typed" }, []],
    ["a config file's list", undefined, { typedSequences: ["A.put"], repeated: ["A.put"] }, ["A.put,A.set"]],
    ["the larger saving first", [use(4096, 10), use(4096, 20, { member: "set" })], {}, ["A.set", "A.put"]],
    ["short calls that outweigh the long", [use(4096, 10), use(16, 1e5)], {}, []],
    ["a small gain", [use(256, 1e6)], {}, []],
    ["a trifling saving", [use(1024, 1)], {}, []],
  ])("with %s", (_, workload, options, flags) => {
    expect(flagsFor(workload, options)).toEqual(flags);
  });
});
