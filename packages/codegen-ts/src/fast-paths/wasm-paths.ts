// The code through which bindings reach their Wasm module.
import type { Branch } from "@webidlc/model";
import { block, type Code } from "../code/code.js";
import type { Module } from "../code/module.js";
import { quote } from "../code/text.js";
import { readsMethod } from "../queries/branches.js";
import type { WasmPaths, WasmSequence } from "./description.js";
import { type Choice, type Paths, type Route, sequenceKey } from "./paths.js";

declare const btoa: (binary: string) => string;

const fileName = "fast-paths.wasm";
const link = "wasm$link";
const sources = ["Float64Array", "Float32Array", "IntegerArray", "Array"] as const;

/** `home` gets the link and the routes. */
export function wasmPaths({ module: wasm, sequences, choices }: WasmPaths, home: Module): Paths {
  writeLink(home, wasm);

  // Owners whose sequences go the same way share a variant. The empty one is for whoever has no routes of their own.
  const routesByOwner = new Map<string | undefined, Map<string, Route & { readonly typedOnly?: boolean }>>();
  const declared = new Map<string, string>();
  for (const sequence of sequences) {
    const key = sequenceKey(sequence);
    const call = routeCall(home, sequence);
    if (!declared.has(call)) {
      declared.set(call, `${key}$route${declared.size + 1}`);
      home.add(`const ${home.typed(declared.get(call)!, "WasmRoute")} = /* @__PURE__ */ ${call};`);
    }
    const { minLengths, typedOnly } = sequence;
    const route = { expression: declared.get(call)!, takesArrays: minLengths.Array !== undefined, typedOnly };
    routesByOwner.set(sequence.owner, (routesByOwner.get(sequence.owner) ?? new Map()).set(key, route));
  }
  const variantOf = (owner: string | undefined) =>
    owner === undefined || !routesByOwner.has(owner) ? "" : JSON.stringify([...routesByOwner.get(owner)!]);
  const routesByVariant = new Map(Array.from(routesByOwner, ([owner, routes]) => [variantOf(owner), routes]));

  return {
    variantOf,
    sequence(module, { key, typed }, variant, write) {
      const route = routesByVariant.get(variant)?.get(key);
      if (route === undefined || (route.typedOnly && !typed)) return write();
      return write({ ...route, expression: module.use(home, route.expression) });
    },
    choice(module, owner, branches, value, conditions) {
      const choice = choices.find((candidate) => candidate.branches === branches && candidate.owner === owner);
      if (choice === undefined) return { conditions };
      return writeChoice(
        module,
        `${module.use(home, link)}.exports()?.[${quote(choice.tree)}]`,
        branches,
        value,
        conditions,
      );
    },
    finish: (entry) => ({
      link: entry.use(home, link),
      modules: [home],
      files: new Map(wasm.external ? [[fileName, wasm.bytes]] : []),
    }),
  };
}

function writeLink(home: Module, { bytes, external, integrity, stamp }: WasmPaths["module"]): void {
  let location: Code;
  if (!external) {
    const base64 = btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(""));
    location = `base64: "${base64.replace(/=+$/, "")}",`;
  } else if (home.format === "cjs") {
    location = `url: () => require("node:url").pathToFileURL(\`\${__dirname}/${fileName}\`),`;
  } else {
    // Bundlers know this form, and copy the file. The project may have no types for the host.
    if (home.format === "ts") home.add("declare const URL: new (url: string, base: string) => { href: string };");
    const meta = home.format === "ts" ? "(import.meta as unknown as { url: string })" : "import.meta";
    location = `url: () => new URL("./${fileName}", ${meta}.url),`;
  }
  const identity = [`stamp: ${quote(stamp)},`, `integrity: ${quote(integrity)},`];
  home.add(
    block(
      `const ${home.typed(link, "WasmLink")} = /* @__PURE__ */ ${home.runtime("linkWasm")}({`,
      [identity, location],
      "});",
    ),
  );
}

function routeCall(home: Module, { kernel, minLengths, maxLengths }: WasmSequence): string {
  const tables = [minLengths, ...(maxLengths ? [maxLengths] : [])].map(
    (lengths) => `{ ${sources.map((source) => `${source}: ${lengths[source] ?? "Infinity"}`).join(", ")} }`,
  );
  return home.call("wasmRoute", link, quote(kernel), ...tables);
}

/** The tree names a branch. Without the module, `branch` is undefined and the TypeScript conditions decide. */
function writeChoice(
  module: Module,
  tree: string,
  branches: readonly Branch<number>[],
  value: string,
  conditions: readonly string[],
): Choice {
  if (module.format === "ts") module.runtimeTypes.add("WasmTree");
  const brands = branches.map(({ test }, position) =>
    test.kind === "interface" || test.kind === "buffer" ? `${conditions[position]} ? ${position} : ` : "",
  );
  const hasBrands = brands.some((brand) => brand !== "");
  const ask = (from: number) => `choose?.(${module.call("tagOf", value)}, ${hasBrands ? "brand" : "-1"}, ${from})`;
  return {
    setUp: [
      `const choose = ${tree}${module.ts(" as WasmTree | undefined")};`,
      hasBrands && `const brand = choose === undefined ? -1 : ${brands.join("")}-1;`,
      `${branches.some(({ test }) => readsMethod(test)) ? "let" : "const"} branch = ${ask(0)};`,
    ],
    conditions: branches.map(({ test }, position) => {
      const condition = conditions[position]!;
      if (test.kind === "always") return condition;
      if (!readsMethod(test)) return `(branch === undefined ? ${condition} : branch === ${position})`;
      // Only JavaScript can read the method. If the value has none, the tree goes on from the next branch.
      return `((branch ?? ${position}) === ${position} && (${condition} || ((branch = ${ask(position + 1)}), false)))`;
    }),
  };
}
