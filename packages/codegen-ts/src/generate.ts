import type { Model } from "@webidlc/model";
import { print, spaced } from "./code/code.js";
import { withImportExtension } from "./code/import-extension.js";
import { banner, type Files, Module } from "./code/module.js";
import { bindingList, writeBindings } from "./native/bindings.js";
import { nativeConvention } from "./native/convention.js";
import { entryDeclarations, entryTypes, writeEntry } from "./native/entry.js";
import { apiSpecifier, runtimeFiles } from "./native/runtime-files.js";
import { Converters } from "./conversions/converters.js";
import { createFastPathHooks } from "./fast-paths/index.js";
import type { GenerateOptions } from "./options.js";
import { typeModules } from "./types/index.js";

/** The bindings for a model, as the files of an output folder. The entry is `index.ts` or `index.js`. */
export function generate(model: Model, options: GenerateOptions = {}): Files {
  const format = options.emit ?? "ts";
  const moduleOptions = { format, runtime: "runtime" };
  const bindings = new Module("bindings", moduleOptions);
  const convention = nativeConvention(bindings, moduleOptions, options.eventHandlers);
  const hooks = createFastPathHooks(options, moduleOptions);
  const converters = new Converters(model, convention, hooks);
  const api = apiSpecifier(options.runtime);

  writeBindings(converters, convention, bindings, options.lazy);
  const entry = new Module("index", moduleOptions);
  writeEntry(converters, entry, entry.use(bindings, bindingList), api, options.eventHandlers);
  const fastPaths = hooks.finish(entry);

  const modules = [entry, bindings, ...fastPaths.modules];
  const files: Files = new Map(modules.map((module) => [module.fileName, module.print()]));
  const types = format === "ts" ? "ts" : "d.ts";
  for (const [name, code] of typeModules(model, options, api)) files.set(`${name}.${types}`, print([banner, code]));
  if (format !== "ts") {
    files.set("index.d.ts", print(spaced([[banner, entryTypes(api)], entryDeclarations, fastPaths.declarations])));
    files.set("package.json", `${JSON.stringify({ type: format === "esm" ? "module" : "commonjs" }, null, 2)}\n`);
  }
  const all = new Map([...files, ...fastPaths.files, ...runtimeFiles(format, options.runtime, modules)]);
  return withImportExtension(all, options.importExtension);
}
