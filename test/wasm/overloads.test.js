import { readdirSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import { pathToFileURL } from "node:url";
import { generate } from "@webidlc/codegen-ts";
import { buildModel } from "@webidlc/model";
import { parse } from "@webidlc/parser";
import { expect, test } from "vitest";
import { probeModel, probeName } from "../../packages/compiler/dist/bench/probe.js";
import { planFastPaths } from "../../packages/compiler/dist/profile/index.js";
import { findSites } from "../../packages/compiler/dist/profile/sites.js";
import { writeFolder } from "../support/bindings.js";
import { watched } from "./watch.js";

/** The model's overload sets on one interface. Each overload takes anything, and has a method of its own to show itself. */
function revealing(model, sites) {
  const { definitions } = probeModel(model, [], sites);
  const probe = definitions.get(probeName);
  const reveal = (overload, index) => ({
    ...overload,
    meaning: { ...overload.meaning, implementedAs: `overload${index}` },
    returnType: { kind: "any" },
    arguments: overload.arguments.map((argument) => ({ ...argument, type: { kind: "any" }, default: undefined })),
  });
  definitions.set(probeName, {
    ...probe,
    operations: probe.operations.map((set) => ({ ...set, overloads: set.overloads.map(reveal) })),
  });
  return { definitions };
}

const bufferNames = [
  "ArrayBuffer",
  "SharedArrayBuffer",
  "Int8Array",
  "Uint8Array",
  "Uint8ClampedArray",
  "Uint32Array",
  "Float32Array",
  "Float64Array",
];

function commonValues(log) {
  const spy = (target, methods) =>
    new Proxy(target, {
      get: (_, key) => (log.push(String(key)), methods[key]),
      getPrototypeOf: () => (log.push("prototype"), null),
    });
  return [
    undefined,
    null,
    true,
    1,
    1n,
    "text",
    Symbol.iterator,
    {},
    () => {},
    [],
    new String("text"),
    new DataView(new ArrayBuffer(8)),
    ...bufferNames.map((name) => new globalThis[name](8)),
    spy({}, {}),
    spy(() => {}, {}),
    spy({}, { [Symbol.iterator]: () => [].values() }),
    spy({}, { [Symbol.asyncIterator]: () => {} }),
    spy({}, { [Symbol.iterator]: 1 }),
  ];
}

/** For each choice of each set, what becomes of a value of every kind, and what script sees on the way. */
async function dispatches(model, sites, backend, withoutWasm = false) {
  const probe = revealing(model, sites);
  const { fastPaths } = await planFastPaths(probe, { backend });
  const folder = writeFolder(generate(probe, { emit: "esm", fastPaths }));
  const { bindings, callsIn } = await watched(() => {
    if (withoutWasm) WebAssembly.Instance = null;
    return import(pathToFileURL(join(folder, "index.js")));
  });

  const interfaces = [...probe.definitions.values()].filter(
    ({ kind, origin }) => kind === "interface" && origin === "input",
  );
  const implementations = Object.fromEntries(interfaces.map(({ name }) => [name, class {}]));
  for (let index = 0; index < 20; index++) implementations[probeName].prototype[`overload${index}`] = () => index;
  const realm = bindings.install({}, { implementations });
  const instanceOf = (name) => realm.wrap(new implementations[name]());
  const object = instanceOf(probeName);

  const outcomes = {};
  const reached = new Set();
  const inWasm = [];
  for (const [index, { label, set }] of sites.entries()) {
    for (const { min, index: position, branches } of set.arities.filter(({ kind }) => kind === "choice")) {
      const log = [];
      const names = branches.map(({ test: { name } }) => name).filter((name) => name in implementations);
      const descendants = interfaces
        .filter(({ parent }) => names.includes(parent))
        .slice(0, 2)
        .map(({ name }) => name);
      const attempt = (value) => {
        try {
          const outcome = object[`overloads${index}`](
            ...Array.from({ length: min }, (_, i) => (i === position ? value : 0)),
          );
          reached.add(`${label} ${min} ${outcome}`);
          return `${outcome} ${log.splice(0)}`;
        } catch (error) {
          return `${error} ${log.splice(0)}`;
        }
      };
      const values = [...commonValues(log), object, ...[...names, ...descendants].map(instanceOf)];
      inWasm.push(callsIn(() => (outcomes[`${label} ${min}`] = values.map(attempt))) === "choose");
    }
  }
  return { outcomes, reached, inWasm };
}

async function expectSameDispatch(sources, withoutWasm) {
  const { model } = buildModel(parse(sources).definitions);
  const sites = [...findSites(model)].flatMap(([owner, { overloads }]) =>
    overloads.map((site) => ({ ...site, label: `${owner}.${site.name}` })),
  );
  const ts = await dispatches(model, sites, "ts");
  const wasm = await dispatches(model, sites, "wasm", withoutWasm);
  expect(wasm.outcomes).toEqual(ts.outcomes);
  expect(new Set(wasm.inWasm)).toEqual(new Set([!withoutWasm]));
  const possible = sites.flatMap(({ label, set }) =>
    set.arities.flatMap(({ min, branches = [] }) => branches.map(({ outcome }) => `${label} ${min} ${outcome}`)),
  );
  expect(wasm.reached).toEqual(new Set(possible));
  return sites.length;
}

test("every overload set of the platform dispatches the same in Wasm", async () => {
  const folder = dirname(createRequire(import.meta.url).resolve("@webref/idl"));
  const names = readdirSync(folder).filter((name) => name.endsWith(".idl"));
  const sources = names.map((name) => ({ name, text: readFileSync(join(folder, name), "utf8") }));
  expect(await expectSameDispatch(sources, false)).toBeGreaterThan(40);
});

test.each([false, true])("so does every kind of test (without the module: %s)", async (withoutWasm) => {
  const overloads = (name, ...types) => types.map((type) => `undefined ${name}(${type} value);`).join(" ");
  const text = `
    callback Callback = undefined ();
    dictionary Options { required long x; };
    [Exposed=*] interface Other {};
    [Exposed=*] interface Heir : Other {};
    [Exposed=*] interface T {
      ${overloads("a", "Other?", "ArrayBuffer", "DataView", "Float32Array", "Callback", "sequence<long>", "boolean", "long", "DOMString")}
      ${overloads("b", "async_sequence<long>", "Options", "bigint", "DOMString")}
      ${overloads("c", "object", "optional long")}
      ${overloads("d", "sequence<long>", "record<DOMString, long>")}
      ${overloads("e", "Other", "SharedArrayBuffer")}
    };`;
  expect(await expectSameDispatch([{ name: "test.webidl", text }], withoutWasm)).toBe(5);
});
