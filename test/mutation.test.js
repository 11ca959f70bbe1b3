// Any text gives diagnostics or working code, never an exception. MUTANTS and MUTATION_SEED make a longer or another run.
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { check, compile } from "@webidlc/compiler";
import fc from "fast-check";
import { expect, test } from "vitest";
import { newGlobal, writeFolder } from "./support/bindings.js";

const require = createRequire(import.meta.url);
const runs = { seed: Number(process.env.MUTATION_SEED ?? 1), numRuns: Number(process.env.MUTANTS ?? 200) };
const original = readFileSync(new URL("fixtures/every-construct.webidl", import.meta.url), "utf8");

const words = (text) => text.split(" ");
const TYPES = [
  ...words(
    "any undefined boolean byte long float double bigint object symbol DOMString ByteString ArrayBuffer DataView",
  ),
  ...words("Tone Level Target Dimmer Handler Base Plan Order Sieve Device Lamp Row Function DOMException WindowProxy"),
  ...words("Lamp? Tone? Plan? long? sequence<Plan> sequence<sequence<Tone?>> FrozenArray<Lamp> Promise<any>"),
  ...words("record<USVString,Target> async_sequence<Lamp> ObservableArray<Tone>"),
  "(long or Lamp?)",
  "(Dimmer or Base or bigint or double)",
  "(undefined or boolean or record<DOMString, long>)",
];
// What JavaScript, or generated code, might already mean by a name.
const NAMES = words(
  "class default await eval arguments this new delete _interface _enum _null _undefined prototype name length " +
    "valueOf hasOwnProperty then realm impl value index install Object Array Symbol TypeError Map a-b -a lamp LAMP",
);
const VALUES = words('0 -1 -0.0 255 1e40 NaN -Infinity true null undefined [] {} "" "warm" "`${a}\\" "*/\n\u2028\'"');
const ATTRIBUTES = words(
  "Clamp EnforceRange AllowShared AllowResizable Default NewObject SameObject Replaceable Unscopable SecureContext " +
    "CrossOriginIsolated Exposed=Window Global=Window PutForwards=level LegacyUnforgeable LegacyLenientSetter " +
    "LegacyLenientThis LegacyNoInterfaceObject LegacyOverrideBuiltIns LegacyWindowAlias=Light Reflect ReflectURL " +
    "Custom CachedAttribute CheckSecurity CallWith=Realm ImplementedAs=class EnabledAtRuntime LegacyCaller NotEnumerable",
);
const MODIFIERS = words("static readonly stringifier inherit getter setter deleter partial required optional");
const NOISE = [...'()[]{}<>,;:=?*"/_-#\\\0\r“\uFEFF\uD800', "/*", "//", "...", " or ", "<pre class=idl>", "\n```\n"];

/** Rewrites one of the matches of a pattern. */
function edit(pattern, choices, rewrite) {
  const arbitrary = fc.tuple(fc.noBias(fc.nat()), fc.noBias(fc.constantFrom(...choices)));
  return arbitrary.map(([place, choice]) => (text) => {
    const matches = [...text.matchAll(pattern)];
    if (matches.length === 0) return text;
    const { 0: found, index } = matches[place % matches.length];
    return text.slice(0, index) + rewrite(found, choice) + text.slice(index + found.length);
  });
}

const replace = (_, choice) => choice;
const TYPE =
  /\b(?:any|undefined|boolean|(?<!unsigned |long )long|double|DOMString|Tone|Level|Plan|Lamp|Device)\b(?! [:{i])\??/g;
const STATEMENT = /(?<=^ *|[{;] )(?:\[[^\]\n]*\]\s)?(?=\w|\()/gm;

const renaming = fc
  .tuple(
    fc.constantFrom(
      ...words("Tone Level Target Dimmer Plan Sieve Device Lamp Row Mains Fuse Torch level aim quiet plan MAX"),
    ),
    fc.constantFrom(...NAMES),
  )
  .map(
    ([from, to]) =>
      (text) =>
        text.replace(new RegExp(`\\b${from}\\b`, "g"), to),
  );

/** These keep to the grammar often enough to reach the rules and the generator. */
const plausible = fc.oneof(
  edit(TYPE, TYPES, replace),
  edit(TYPE, TYPES, replace),
  renaming,
  edit(/(?<= )[a-z]+(?=[;,()])/g, NAMES, replace),
  edit(/(?<= = )(?:"\w*"|\[\]|\{\}|[\w.]+)(?=[;,)])|"\w*"/g, VALUES, replace),
  edit(STATEMENT, ATTRIBUTES, (list, added) => (list ? list.replace("[", `[${added}, `) : `[${added}] `)),
  edit(STATEMENT, MODIFIERS, (list, added) => `${list}${added} `),
  edit(/\b(?:optional|readonly|static|required|getter) |\?| : \w+| = [^;,)\s]+(?=[;,)])/g, [""], replace),
  edit(/^ .*;\n/gm, [0, 2], (line, times) => line.repeat(times)),
);

const careless = fc.oneof(
  edit(/\w+|\S/g, [0, 2], (token, times) => `${token} `.repeat(times)),
  edit(/[^]/g, NOISE, replace),
  edit(/\w+|\S/g, [...TYPES, ...MODIFIERS, ...VALUES], replace),
  edit(/(?=\S)/g, ["/*", "\u001A"], replace),
);

/** A failure shows only the lines that differ. */
function mutants(change, maxLength) {
  return fc.array(change, { minLength: 1, maxLength }).map((edits) => {
    const text = edits.reduce((sofar, apply) => apply(sofar), original);
    return {
      text,
      [fc.toStringMethod]: () =>
        text
          .split("\n")
          .filter((line) => !original.includes(line))
          .join("\n"),
    };
  });
}

function expectPlaced(diagnostics, { name, text }) {
  const lines = text.split(/\r\n?|\n/);
  for (const { code, message, file, line, column } of diagnostics) {
    expect(`${file} ${code} ${message}`).toMatch(new RegExp(`^${name} [a-z-]+ \\S`));
    expect(column).toBeGreaterThanOrEqual(1);
    expect(column).toBeLessThanOrEqual(lines[line - 1].length + 1);
  }
}

/** A class whose instances answer every read with a function, so that calls get as far as converting a result. */
function anyImplementation() {
  function Implementation() {}
  // With no end of pairs, `forEach` would never return.
  const get = (_, key) => (typeof key === "string" ? () => (key === "$pairAt" ? undefined : []) : undefined);
  Implementation.prototype = Object.create(new Proxy({}, { get }));
  return Implementation;
}

/** Uses every member. Most refuse what they are given; none may name a variable that does not exist. */
async function exercise(window, names) {
  const faults = [];
  const note = (error) => error?.name === "ReferenceError" && faults.push(error);
  const attempt = (action) => {
    try {
      const result = action();
      if (result instanceof window.Promise) result.catch(note);
      return result;
    } catch (error) {
      note(error);
    }
  };
  const samples = [1, "warm", {}, [], () => 1, null];
  for (const name of names) {
    const exposed = window[name];
    const instance = typeof exposed === "function" ? attempt(() => new exposed()) : undefined;
    for (const [holder, self] of [
      [exposed, exposed],
      [exposed.prototype ?? {}, instance],
    ]) {
      for (const { value, get, set } of Object.values(Object.getOwnPropertyDescriptors(holder))) {
        for (const member of [value, get, set].filter((each) => typeof each === "function")) {
          for (const sample of samples)
            for (const count of [1, 3]) attempt(() => member.apply(self, Array(count).fill(sample)));
        }
      }
    }
  }
  await new Promise(setImmediate);
  expect(faults).toEqual([]);
}

/** Whether the text gave code. */
async function givesDiagnosticsOrWorkingCode(text) {
  const source = { name: "mutant.webidl", text };
  const backend = process.env.WEBIDLC_TEST_BACKEND ?? "ts";
  const { files, diagnostics } = await compile([source], { emit: "cjs", backend });
  expectPlaced(diagnostics, source);
  if (diagnostics.some(({ severity }) => severity === "error")) {
    expect(files.size).toBe(0);
    return false;
  }
  const { install } = require(join(writeFolder(files), "index.js"));
  const window = newGlobal();
  const before = new Set(Object.getOwnPropertyNames(window));
  const declared = [...text.matchAll(/^[^/\n]*?\b(?<!callback )(?:interface|namespace) _?([\w-]+) [:{]/gm)].map(
    ([, name]) => name,
  );
  install(window, { implementations: Object.fromEntries(declared.map((name) => [name, anyImplementation()])) });
  await exercise(
    window,
    Object.getOwnPropertyNames(window).filter((name) => !before.has(name)),
  );
  return true;
}

test("the IDL that is mutated is valid, and gives working code", async () => {
  expect(check([{ name: "original.webidl", text: original }])).toEqual([]);
  expect(await givesDiagnosticsOrWorkingCode(original)).toBe(true);
});

test("plausible changes give diagnostics or code that loads, installs and runs", async () => {
  const outcomes = [];
  const property = fc.asyncProperty(mutants(plausible, 3), async ({ text }) => {
    outcomes.push(await givesDiagnosticsOrWorkingCode(text));
  });
  await fc.assert(property, runs);
  expect(outcomes.filter(Boolean).length).toBeGreaterThan(runs.numRuns / 5);
  expect(outcomes).toContain(false);
});

test("careless changes do too", async () => {
  const property = fc.asyncProperty(mutants(careless, 4), async ({ text }) => {
    await givesDiagnosticsOrWorkingCode(text);
  });
  await fc.assert(property, runs);
});

test.each([
  ["a.html", "standard", (idl) => `<pre class=idl>${idl}</pre>`],
  ["a.md", "standard", (idl) => `\`\`\`webidl\n${idl}\`\`\``],
  ["a.idl", "legacy", (idl) => idl],
  ["a.idl", "webkit", (idl) => idl],
])("in %s, read as %s IDL, every diagnostic has a place in the file", (name, dialect, embed) => {
  const property = fc.property(mutants(fc.oneof(plausible, careless), 6), ({ text }) => {
    const source = { name, text: embed(text) };
    expectPlaced(check([source], { dialect }), source);
  });
  fc.assert(property, { ...runs, numRuns: Math.ceil(runs.numRuns / 2) });
});

test.each([
  "[Exposed=*] interface _undefined {};",
  "[Exposed=*] callback interface _NaN { const long A = 1; long f(); };",
  "[Exposed=*, LegacyFactoryFunction=_Infinity()] interface A {};",
  "[Global=A, Exposed=A] interface A { attribute long _NaN; };",
])("what could not be installed is refused: %s", (text) => {
  expect(check([{ name: "a.idl", text }]).map(({ code }) => code)).toEqual(["fixed-global-property"]);
});
