// The rules are tested on made-up times. The tests that really measure assert nothing that depends on speed.
import { buildModel } from "@webidlc/model";
import { parse } from "@webidlc/parser";
import { describe, expect, test } from "vitest";
import { decide } from "../../packages/compiler/dist/bench/decide.js";
import { winnerOf } from "../../packages/compiler/dist/bench/measure.js";
import { findThreshold } from "../../packages/compiler/dist/bench/threshold.js";
import { findSites } from "../../packages/compiler/dist/profile/sites.js";
import { project } from "../project.js";

const idl = `
  dictionary Image { required sequence<[Clamp] octet> data; };
  [Exposed=*] interface Pixels { constructor(); undefined put(Image image); };
  [Exposed=*] interface Pen { constructor(); undefined draw(Pen other); undefined draw(Image image); undefined draw(DOMString text); };
  [Exposed=*] interface Plain { undefined count(); undefined count(long step); };`;
const octets = "sequence<[Clamp] octet>";

test.each([
  ["a steady lead", [2, 2, 2, 2, 2, 2, 2, 2, 2], "wasm"],
  ["a lead with one disturbed round", [1.3, 1.3, 0.1, 1.3, 1.3, 1.3, 1.3, 1.3, 1.3], "wasm"],
  ["a lead inside the margin", [1.05, 1.05, 1.05, 1.05, 1.05, 1.05, 1.05, 1.05, 1.05], "neither"],
  ["a lead that comes and goes", [2, 0.9, 2, 0.9, 2, 2, 2, 2, 2], "neither"],
  ["one huge round", [1, 1, 1, 1, 50, 1, 1, 1, 1], "neither"],
  ["a steady loss", [0.5, 0.5, 0.5], "ts"],
])("the noise rule: %s", (_, ratios, winner) => {
  expect(winnerOf(ratios.map((ts) => ({ ts, wasm: 1 })))).toBe(winner);
});

test.each([
  ["between two steps", (length) => (length >= 400 ? "wasm" : "ts"), 512],
  ["at a step", (length) => (length >= 200 ? "wasm" : "neither"), 256],
  ["everywhere", () => "wasm", 16],
  ["nowhere", () => "neither", undefined],
  ["but draws on the longest", (length) => (length >= 1024 && length < 65_536 ? "wasm" : "neither"), 1024],
  ["only on short ones", (length) => (length > 4096 ? "ts" : "wasm"), undefined],
  ["again below a loss", (length) => (length === 1024 || length === 2048 ? "ts" : "wasm"), 4096],
])("the threshold where Wasm wins %s", (_, winnerAt, minLength) => {
  expect(findThreshold((length) => ({ ts: 1, wasm: 1, winner: winnerAt(length) })).minLength).toBe(minLength);
});

describe("decisions", () => {
  const sites = findSites(buildModel(parse([{ name: "api.webidl", text: idl }]).definitions).model);
  const threshold = { minLength: 1024, comparisons: [{ length: 1024, ts: 2000, wasm: 1000, winner: "wasm" }] };
  const measurements = {
    startup: 100_000,
    sequences: { [octets]: { Float64Array: threshold, Float32Array: threshold, Array: { comparisons: [] } } },
    overloads: { "Pen.draw": { ts: 5, wasm: 9, winner: "ts" } },
  };
  const use = (length, calls, source = "Float64Array") => ({ owner: "Pixels", site: octets, source, length, calls });

  test("without a workload, every win counts", () => {
    const { backend, sequences, overloads } = decide(sites.get("Pen"), measurements, undefined);
    expect([backend, sequences, overloads]).toEqual([
      "wasm",
      { [octets]: { Float64Array: 1024, Float32Array: 1024 } },
      [],
    ]);
  });

  test("a workload keeps only the wins that it meets", () => {
    const workload = [use(4096, 30), use(16, 1e6, "Float32Array")];
    expect(decide(sites.get("Pixels"), measurements, workload).sequences).toEqual({ [octets]: { Float64Array: 1024 } });
    expect(decide(sites.get("Pen"), measurements, workload)).toMatchObject({
      backend: "ts",
      reason: "the workload does not use it",
    });
  });

  test.each([
    ["short", use(512, 1e9)],
    ["plain arrays", use(4096, 1e9, "Array")],
    ["too few to repay the start", use(4096, 20)],
  ])("calls that are %s stay in TypeScript", (_, only) => {
    expect(decide(sites.get("Pixels"), measurements, [only]).backend).toBe("ts");
  });
});

describe("webidlc bench", () => {
  const calls = `
    const global = {};
    install(global, { implementations: { Pixels: class { put() {} }, Pen: class { draw() {} } } });
    for (let i = 0; i < 3; i++) new global.Pen().draw("text");`;

  test("measures from the IDL alone, and writes a profile that a build accepts", async () => {
    const user = project({ "api.webidl": idl });
    const { status, stdout, stderr } = await user.command(
      "bench api.webidl --out profile.json --numeric-sequences typed",
    );
    expect(status, stderr).toBe(0);
    expect(stdout + stderr).toMatch(
      /^Pixels: (Wasm|TypeScript) .*\n +sequence<\[Clamp\] octet> +Float64Array\(65536\) +[\d.]+ .s +[\d.]+ .s/m,
    );

    const { engine, interfaces, evidence } = JSON.parse(user.read("profile.json"));
    expect(engine.v8).toBe(process.versions.v8);
    expect(Object.keys(interfaces)).toEqual(["Pixels", "Pen"]);
    expect(Object.keys(evidence.sequences[octets])).toEqual(["Float64Array", "Float32Array", "IntegerArray", "Array"]);
    expect(evidence.overloads["Pen.draw"].wasm).toBeGreaterThan(0);
    const build = await user.command("build api.webidl --out out --profile profile.json --numeric-sequences typed");
    expect([build.status, /warning/.test(build.stdout + build.stderr)]).toEqual([0, false]);
  });

  test("has nothing to time in IDL without sequences or choices", async () => {
    const user = project({ "api.webidl": "[Exposed=*] interface Plain {};" });
    expect((await user.command("bench api.webidl --out profile.json")).status).toBe(0);
    expect(JSON.parse(user.read("profile.json")).interfaces).toEqual({});
  });

  test("counts a workload's calls by interface, source and length, and leaves other builds alone", async () => {
    const user = project({
      "api.webidl": idl,
      "other.webidl": "[Exposed=*] interface Other {};",
      "main.mjs": `
        import { install } from "./out/index.js";
        import * as other from "./other/index.js";
        ${calls}
        other.install(global);
        global.Other.name;
        for (const data of [new Float64Array(300), new Float64Array(511), new Int8Array(512), [], new Set([1])]) new global.Pixels().put({ data });
        process.exit(0);`,
    });
    for (const line of ["api.webidl --out out", "other.webidl --out other"])
      await user.command(`build ${line} --emit esm`);
    const before = user.snapshot("out");
    const { status, stderr } = await user.command("bench api.webidl --out profile.json --workload main.mjs");
    expect(status, stderr).toBe(0);
    expect(JSON.parse(user.read("profile.json")).evidence.workload).toEqual([
      { owner: "Pen", site: "draw", calls: 3 },
      { owner: "Pixels", site: octets, source: "Array", length: 0, calls: 1 },
      { owner: "Pixels", site: octets, source: "Float64Array", length: 256, calls: 2 },
      { owner: "Pixels", site: octets, source: "IntegerArray", length: 512, calls: 1 },
    ]);
    expect(user.snapshot("out")).toEqual(before);
  });

  test.each([
    ["main.cjs", 'const { install } = require("./out");'],
    ["main.mjs", 'import { install } from "./api.webidl";'],
  ])("a workload may start %s: %s", async (name, header) => {
    const user = project({ "api.webidl": idl, [name]: header + calls });
    await user.command("build api.webidl --out out --emit cjs");
    const { status, stderr } = await user.command(`bench api.webidl --out profile.json --workload ${name}`);
    expect(status, stderr).toBe(0);
    const { evidence } = JSON.parse(user.read("profile.json"));
    expect([evidence.workload, evidence.sequences]).toEqual([[{ owner: "Pen", site: "draw", calls: 3 }], {}]);
  });

  test.each([
    ["missing.mjs", /not a file|does not exist/],
    ["fails.mjs", /ended with status 3/],
    ["idle.mjs", /never imported bindings/],
  ])("the workload %s is an error, and no profile is written", (name, message) => {
    const user = project({ "api.webidl": idl, "fails.mjs": "process.exit(3)", "idle.mjs": "" });
    const { status, stdout, stderr } = user.webidlc(`bench api.webidl --out profile.json --workload ${name}`);
    expect([status, user.has("profile.json")]).toEqual([1, false]);
    expect(stdout + stderr).toMatch(message);
  });
});
