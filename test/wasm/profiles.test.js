import { readdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { types } from "node:util";
import { compile } from "@webidlc/compiler";
import { buildModel } from "@webidlc/model";
import { parse } from "@webidlc/parser";
import { describe, expect, test } from "vitest";
import { printProfile } from "../../packages/compiler/dist/profile/format.js";
import { diskCache } from "../../packages/compiler/dist/profile/index.js";
import { findSites, fingerprintOf } from "../../packages/compiler/dist/profile/sites.js";
import { load, writeFolder } from "../support/bindings.js";
import { echoing, loadWatched } from "./watch.js";

const members =
  "constructor(); any put(sequence<[Clamp] octet> values); any draw(DOMString text); any draw(double width);";
const idl = ["A", "B", "C"].map((name) => `[Exposed=*] interface ${name} { ${members} };`).join("\n");
const sourcesOf = (text) => [{ name: "api.webidl", text }];
const fingerprint = fingerprintOf(findSites(buildModel(parse(sourcesOf(idl)).definitions).model).get("A"));

const sequences = { "sequence<[Clamp] octet>": { Float64Array: 64, Array: 1000 } };
const entries = {
  A: { backend: "wasm", fingerprint, sequences, overloads: ["draw"] },
  B: { backend: "ts", fingerprint, sequences },
};
const profileWith = (changes) => ({
  format: "webidlc-profile",
  version: 1,
  numericSequences: "array",
  interfaces: entries,
  ...changes,
});
const withEntry = (changes) => profileWith({ interfaces: { A: { ...entries.A, ...changes } } });
const build = (options, text = idl) => compile(sourcesOf(text), { emit: "esm", ...options });

/** The interfaces and calls that reach Wasm. */
async function inWasm(options) {
  const { bindings, callsIn } = await loadWatched(idl, { backend: "auto", ...options });
  const global = {};
  bindings.install(global, { implementations: echoing("A", "B", "C") });
  const calls = {
    long: (object) => object.put(new Float64Array(64)),
    short: (object) => object.put(new Float64Array(63)),
    float32: (object) => object.put(new Float32Array(5000)),
    longArray: (object) => object.put(Array(1000).fill(0)),
    shortArray: (object) => object.put(Array(999).fill(0)),
    overload: (object) => object.draw(1),
  };
  return ["A", "B", "C"].flatMap((name) =>
    Object.keys(calls).flatMap((call) => (callsIn(() => calls[call](new global[name]())) ? [`${name} ${call}`] : [])),
  );
}

test("a build follows the profile by interface, source and length, and uses TypeScript where it is silent", async () => {
  expect(await inWasm({ profile: profileWith() })).toEqual(["A long", "A longArray", "A overload"]);
});

test("overrides come before the profile", async () => {
  expect(await inWasm({ profile: profileWith(), overrides: { A: "ts", C: { minLength: 100 } } })).toEqual([
    "C float32",
  ]);
});

test("--backend ts comes before both", async () => {
  expect(await inWasm({ backend: "ts", profile: profileWith(), overrides: { C: "wasm" } })).toEqual([]);
});

test("the same decisions give the same bytes, whatever their order and evidence", async () => {
  const reordered = {
    C: entries.A,
    A: { ...entries.A, sequences: { "sequence<[Clamp] octet>": { Array: 1000, Float64Array: 64 } } },
  };
  const first = await build({ profile: profileWith({ interfaces: { A: entries.A, C: entries.A } }) });
  const second = await build({
    profile: profileWith({ interfaces: reordered, engine: { node: "99" }, evidence: [1] }),
  });
  expect(first.files.has("fast-paths.js")).toBe(true);
  expect([...second.files]).toEqual([...first.files]);
});

test("an ordinary build counts nothing", async () => {
  const { files } = await build({ profile: profileWith() });
  const generated = [...files].filter(([name]) => name !== "runtime.js");
  expect(generated.filter(([, text]) => /tall(y|ies)|countSequence/i.test(text))).toEqual([]);
});

describe("a stale entry is a warning, and TypeScript", () => {
  const only = profileWith({ interfaces: { A: entries.A } });
  test.each([
    [
      "another element type",
      only,
      idl.replace("[Clamp] octet", "float"),
      /"A" is stale: its numeric sequences or overloads have changed/,
    ],
    ["another overload", only, idl.replace("double width", "boolean flag"), /"A" is stale/],
    ["nothing left for Wasm", only, "[Exposed=*] interface A {};", /"A" is stale/],
    ["a removed interface", only, idl.replace("interface A", "interface D"), /the IDL does not define it/],
    ["another mode", profileWith({ numericSequences: "typed" }), idl, /measured with --numeric-sequences typed/],
    ["an unknown member", withEntry({ overloads: ["paint"] }), idl, /names "paint"/],
  ])("%s", async (_, profile, text, message) => {
    const { files, diagnostics } = await build({ profile }, text);
    expect(diagnostics).toMatchObject([
      { code: "stale-profile", severity: "warning", message: expect.stringMatching(message) },
    ]);
    expect([files.has("index.js"), files.has("fast-paths.js")]).toEqual([true, false]);
  });

  test("but a change that was not measured, or --only, leaves it fresh", async () => {
    const changed = idl
      .replace("constructor();", "constructor(); attribute long width;")
      .replace("DOMString text", "DOMString label");
    expect((await build({ profile: profileWith() }, changed)).diagnostics).toEqual([]);
    expect((await build({ profile: profileWith(), only: ["A"] })).diagnostics).toEqual([]);
  });
});

test.each([
  [{}, "damaged-profile", /"format" must be/],
  [profileWith({ version: "1" }), "damaged-profile", /"version" must be 1/],
  [profileWith({ version: 3, interfaces: [] }), "newer-profile", /has version 3/],
  [profileWith({ numericSequences: undefined }), "damaged-profile", /"numericSequences"/],
  [profileWith({ interfaces: [] }), "damaged-profile", /"interfaces" must be an object/],
  [profileWith({ interfaces: { A: null } }), "damaged-profile", /entry for "A"/],
  [withEntry({ backend: "fast" }), "damaged-profile", /"backend" must be/],
  [withEntry({ overloads: "draw" }), "damaged-profile", /"overloads"/],
  [withEntry({ sequences: { x: { Set: 1 } } }), "damaged-profile", /"Set" is not one of/],
  [withEntry({ sequences: { x: { Array: "0); alert(" } } }), "damaged-profile", /must be a whole number/],
  [withEntry({ sequences: { x: { Array: -1 } } }), "damaged-profile", /must be a whole number/],
])("an unusable profile is an error (%#)", async (profile, code, message) => {
  const { files, diagnostics } = await build({ profile });
  expect(diagnostics).toMatchObject([{ code, severity: "error", message: expect.stringMatching(message) }]);
  expect(files.size).toBe(0);
});

test.each([
  [{ A: "fast" }, "invalid-override", "error"],
  [{ A: { minLength: 1.5 } }, "invalid-override", "error"],
  [{ A: { minLength: 1, maxLength: 2 } }, "invalid-override", "error"],
  [{ Missing: "ts" }, "unused-override", "warning"],
])("the overrides %j are reported", async (overrides, code, severity) => {
  expect((await build({ overrides })).diagnostics).toMatchObject([{ code, severity }]);
});

test("a printed profile parses to what it was", () => {
  const profile = profileWith({ evidence: { empty: [], none: {}, list: [{ 'a"b': 1 }, null], absent: undefined } });
  expect(JSON.parse(printProfile(profile))).toEqual(profile);
});

test("a damaged or unwritable cache is only a miss", () => {
  const folder = writeFolder([["file", ""]]);
  const cache = diskCache(join(folder, "cache"));
  cache.set("abc", Uint8Array.of(1, 2, 3));
  expect(cache.get("abc")).toEqual(Uint8Array.of(1, 2, 3));
  expect(readdirSync(join(folder, "cache"))).toEqual(["abc"]);
  writeFileSync(join(folder, "cache/abc"), "x", { flag: "a" });
  expect(cache.get("abc")).toBeUndefined();

  const blocked = diskCache(join(folder, "file/cache"));
  blocked.set("abc", Uint8Array.of(1));
  expect(blocked.get("abc")).toBeUndefined();
});

describe("lazy interfaces", () => {
  const lazyProfile = profileWith({ version: 2, interfaces: { A: { backend: "lazy" }, B: { backend: "lazy" } } });

  /** Those that `install` leaves for later. Each must work all the same. */
  async function waiting(options) {
    const global = {};
    (await load(idl, options)).install(global, { implementations: echoing("A", "B", "C") });
    const names = ["A", "B", "C"].filter((name) => types.isProxy(global[name]));
    for (const name of names) expect(new global[name]().put([300])).toEqual([255]);
    return names.join(" ");
  }

  test.each([
    [{}, ""],
    [{ overrides: { C: "lazy" } }, "C"],
    [{ profile: lazyProfile }, "A B"],
    [{ profile: lazyProfile, overrides: { A: "ts", C: "lazy" } }, "B C"],
    [{ profile: lazyProfile, backend: "wasm" }, "A B"],
  ])("follow the overrides, then the profile (%#)", async (options, names) => {
    expect(await waiting(options)).toBe(names);
  });

  test.each([
    [{ profile: { ...lazyProfile, version: 1 } }, "damaged-profile", /"lazy" needs "version": 2/],
    [{ profile: { ...lazyProfile, interfaces: { Gone: { backend: "lazy" } } } }, "stale-profile", /"Gone" lazy/],
    [{ overrides: { Gone: "lazy" } }, "unused-override", /does not define it/],
  ])("are checked (%#)", async (options, code, message) => {
    expect((await build(options)).diagnostics).toMatchObject([{ code, message: expect.stringMatching(message) }]);
  });
});

test("a range has both its ends in Wasm, and nothing beyond", async () => {
  const ranges = { Float64Array: { minLength: 10, maxLength: 63 }, Array: { minLength: 1000, maxLength: 1000 } };
  const profile = withEntry({ sequences: { "sequence<[Clamp] octet>": ranges }, overloads: [] });
  expect(await inWasm({ profile: { ...profile, version: 2 } })).toEqual(["A short", "A longArray"]);
  expect((await build({ profile })).diagnostics).toMatchObject([{ code: "damaged-profile" }]);
});
