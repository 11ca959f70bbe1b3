import { createRequire } from "node:module";
import { join } from "node:path";
import { writeFolder } from "../../../test/support/bindings.js";

export const Transformer = createRequire(import.meta.url)("@webidlc/webidl2js");

/**
 * Generates bindings for `idl` beside implementation files, given by name as the text after a preamble that has `utils`.
 * Returns a function that requires a generated module.
 */
export async function generated(idl, implementations, options = {}, otherFiles = {}) {
  const preamble = '"use strict"; const utils = require("./out/utils.js");\n';
  const folder = writeFolder([
    ["api.webidl", idl],
    ...Object.entries(implementations).map(([name, text]) => [`${name}-impl.js`, preamble + text]),
    ...Object.entries(otherFiles),
  ]);
  await new Transformer({ implSuffix: "-impl", ...options }).addSource(folder, folder).generate(join(folder, "out"));
  const require = createRequire(join(folder, "out/index.js"));
  return Object.assign((name) => require(`./${name}.js`), { folder });
}

export function installed(module, names, global) {
  for (const name of names) module(name).install(global, ["Window"]);
  return global;
}

export const implementation = (body) => `exports.implementation = class { ${body} };`;
