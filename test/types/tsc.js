// Runs tsc over generated files.
import { mkdirSync, readFileSync, symlinkSync } from "node:fs";
import { dirname, join } from "node:path";
import { scaffold } from "@webidlc/codegen-ts";
import { buildModel } from "@webidlc/model";
import { parse } from "@webidlc/parser";
import { checkout } from "../project.js";
import { filesFor, writeFolder } from "../support/bindings.js";
import { tsc } from "../support/tsc.js";

export function fixture(name) {
  return readFileSync(new URL(`fixtures/${name}`, import.meta.url), "utf8");
}

export function specification(name) {
  return { name, text: readFileSync(join(checkout, "node_modules/@webref/idl", name), "utf8") };
}

function under(folder, files) {
  return [...files].map(([path, content]) => [`${folder}/${path}`, content]);
}

export async function bindingsIn(folder, idl, options) {
  return under(folder, await filesFor(idl, { emit: "ts", backend: "ts", ...options }));
}

/** The scaffold for bindings in `bindings`, in a folder beside theirs. */
export function scaffoldFor(bindings, idl, { reference = [], external, ...options } = {}) {
  const sources = typeof idl === "string" ? [{ name: "test.webidl", text: idl }] : idl;
  const { model } = buildModel(parse(sources).definitions, { external, reference: parse(reference).definitions });
  return under(`${bindings}-scaffold`, scaffold(model, { ...options, bindings: `../${bindings}/index.js` }));
}

const strict = {
  strict: true,
  noEmit: true,
  target: "es2022",
  lib: ["es2022"],
  module: "nodenext",
  types: [],
  skipDefaultLibCheck: true,
};

/** A project of the files, with `strict` and these compiler options. Without `isModule` it has no package.json. */
export function typeScriptProject(files, options = {}, isModule = true) {
  const tsconfig = { compilerOptions: { ...strict, ...options }, include: ["**/*.ts", "*-scaffold/*.js"] };
  const folder = writeFolder([
    ["tsconfig.json", JSON.stringify(tsconfig)],
    ...(isModule ? [["package.json", '{ "type": "module" }']] : []),
    ...files,
  ]);
  for (const name of ["@types/node", "@webidlc/runtime"]) {
    const link = join(folder, "node_modules", name);
    mkdirSync(dirname(link), { recursive: true });
    symlinkSync(join(checkout, "node_modules", name), link, "junction");
  }
  return folder;
}

/** What tsc complains of in a project. */
export function complaintsIn(folder) {
  return tsc(folder).stdout;
}

export function complaints(files, options, isModule) {
  return complaintsIn(typeScriptProject(files, options, isModule));
}
