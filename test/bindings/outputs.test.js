// The forms that one build can take.
import { symlinkSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { buildSync } from "esbuild";
import ts from "typescript";
import { describe, expect, test } from "vitest";
import { expectThrow, filesFor, newGlobal, setUp, writeFolder } from "./support.js";

const require = createRequire(import.meta.url);
const idl = `
  dictionary Options { Leaf leaf; };
  [Exposed=*] interface Base { readonly attribute Tree? tree; };
  [Exposed=*] interface Tree : Base { constructor(); sequence<Leaf> leaves(optional Options options = {}); };
  [Exposed=*] interface Leaf : Base { constructor(); undefined fall(); };
  [Exposed=*] interface Unrelated {};`;

function transpiled(files) {
  const compilerOptions = { target: "es2022", module: "esnext", verbatimModuleSyntax: true };
  const modules = [...files].map(([path, text]) => [
    path.replace(/\.ts$/, ".js"),
    path.endsWith(".ts") ? ts.transpileModule(text, { compilerOptions }).outputText : text,
  ]);
  return new Map([...modules, ["package.json", '{ "type": "module" }']]);
}

async function loadAs(options, more = []) {
  const files = await filesFor(idl, options);
  const folder = writeFolder([...(options.emit === "ts" ? transpiled(files) : files), ...more]);
  if (more.length === 0) {
    symlinkSync(
      fileURLToPath(new URL("../../node_modules", import.meta.url)),
      join(folder, "node_modules"),
      "junction",
    );
  }
  return require(join(folder, "index.js"));
}

describe.each(["ts", "esm", "cjs"])("emit %s", (emit) => {
  test.each([undefined, "@webidlc/runtime"])("works with the runtime %s", async (runtime) => {
    const { install, realmOf, scriptError } = await loadAs({ emit, runtime });
    class Tree {
      leaves = ({ leaf }) => [leaf];
    }
    class Leaf {
      fall() {
        throw scriptError("RangeError", `${realmOf(this).global === window}`);
      }
    }
    const { global: window } = install(newGlobal(), { implementations: { Tree, Leaf } });
    const leaf = new window.Leaf();
    expect([new window.Tree().leaves({ leaf })[0] === leaf, leaf.tree]).toEqual([true, null]);
    expectThrow(() => leaf.fall(), window.RangeError, "true");
    expect(Reflect.ownKeys(window.Leaf)).toEqual(["length", "name", "prototype"]);
  });

  test("a shared runtime of another version is a clear error", async () => {
    const old = [["node_modules/old/package.json", '{ "exports": { "./internal": "./internal.mjs" } }']];
    old.push(["node_modules/old/internal.mjs", "export const runtimeVersion = 0;"]);
    await expect(loadAs({ emit, runtime: "old" }, old)).rejects.toThrow(/need version \d+ .* old has version 0/);
  });
});

test("only keeps the named interfaces and what they need", async () => {
  const { window } = await setUp(idl, {}, { compile: { only: ["Leaf"] } });
  expect(["Base", "Tree", "Leaf", "Unrelated"].filter((name) => name in window)).toEqual(["Base", "Tree", "Leaf"]);
});

test("a bundle that is a sloppy script behaves as the modules do", async () => {
  const idl = "callback Told = undefined (); [Exposed=*] interface Teller { static undefined tell(Told told); };";
  const folder = writeFolder(await filesFor(idl, { emit: "esm", overrides: { Teller: "lazy" } }));
  const options = { entryPoints: [join(folder, "index.js")], bundle: true, globalName: "bindings", write: false };
  const { install } = new Function(`${buildSync(options).outputFiles[0].text}; return bindings;`)();
  const { Teller } = install({}, { implementations: { Teller: { tell: (told) => told() } } }).global;
  const receivers = [];
  Teller.tell(function () {
    receivers.push(this);
  });
  expect([receivers, Object.getOwnPropertyNames(Teller)]).toEqual([
    [undefined],
    ["length", "name", "prototype", "tell"],
  ]);
});
