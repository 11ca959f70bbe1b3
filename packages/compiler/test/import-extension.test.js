import { expect, test } from "vitest";
import { project } from "../../../test/project.js";
import { compile } from "../dist/index.js";

const text = `enum Line { "import x from './api.js'", "./runtime.js" };
  [Exposed=*] interface Base { constructor(optional Line line = "./runtime.js"); static any make(); };
  [Exposed=*] interface Plot : Base { constructor(); undefined draw(sequence<double> points); };`;
const filesWith = async (options) => (await compile([{ name: "a.webidl", text }], options)).files;

test("with ts, every relative import names a file of the output, and the IDL's strings stay", async () => {
  const files = await filesWith({ importExtension: "ts", backend: "wasm" });
  const all = [...files.values()].join("");
  const imported = Array.from(all.matchAll(/(?:from |import\()"\.\/(.+?)"/g), ([, name]) => name);
  expect(new Set([...imported, "index.ts"])).toEqual(new Set(files.keys()));
  expect(all).toContain(`"import x from './api.js'"`);
  expect(files.get("bindings.ts")).toContain('"./runtime.js"');
});

test("JavaScript output is not affected", async () => {
  expect(await filesWith({ importExtension: "ts", emit: "esm" })).toEqual(await filesWith({ emit: "esm" }));
});

test("the bindings need only their types erased", async () => {
  const here = project({ "api.webidl": text, "package.json": { type: "module" } });
  await here.command("build api.webidl --out bindings --import-extension ts");
  const flags =
    "--noEmit --strict --module nodenext --allowImportingTsExtensions --erasableSyntaxOnly --verbatimModuleSyntax";
  expect(here.tsc(...flags.split(" "), "bindings/index.ts")).toMatchObject({ status: 0, stdout: "" });
});
