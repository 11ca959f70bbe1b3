// Compiles IDL and runs the result, for tests that assert on behaviour.
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import vm from "node:vm";
import { compile } from "@webidlc/compiler";
import { writeFolder } from "./folders.js";

export { writeFolder };

/** The generated files for IDL text, or for a list of `{ name, text }`. */
export async function filesFor(idl, options = {}) {
  const sources = typeof idl === "string" ? [{ name: "test.webidl", text: idl }] : idl;
  const backend = process.env.WEBIDLC_TEST_BACKEND ?? "ts";
  const { files, diagnostics } = await compile(sources, { emit: "esm", backend, ...options });
  const errors = diagnostics.filter(({ severity }) => severity === "error");
  if (errors.length > 0) throw new Error(errors.map((e) => `${e.file}:${e.line}:${e.column} ${e.message}`).join("\n"));
  return files;
}

export async function load(idl, options) {
  return import(pathToFileURL(join(writeFolder(await filesFor(idl, options)), "index.js")));
}

/** The global object of a new realm. */
export function newGlobal() {
  return vm.createContext(vm.constants.DONT_CONTEXTIFY);
}

/** Installs the IDL in a new realm. `implementations` may be a function of the generated module. */
export async function setUp(idl, implementations = {}, options = {}) {
  const bindings = await load(idl, options.compile);
  const given = typeof implementations === "function" ? implementations(bindings) : implementations;
  const window = newGlobal();
  const realm = bindings.install(window, { implementations: given, ...options.install });
  return { window, realm, bindings };
}

/** What the action throws. */
export function thrown(action) {
  try {
    action();
  } catch (error) {
    return error;
  }
  throw new Error("Nothing was thrown");
}
