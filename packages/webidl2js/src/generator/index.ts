// The files of the output, from a model.
import {
  adapterOf,
  banner,
  bindingOf,
  type Code,
  Converters,
  createFastPathHooks,
  type FastPathOptions,
  type Files,
  hasBinding,
  inputConverter,
  isForeign,
  list,
  Module,
  Owner,
  print,
  quote,
  writeBinding,
} from "@webidlc/codegen-ts/internal";
import { type Collection, type Definition, definitionOf, type Model } from "@webidlc/model";
import { runtimeSource } from "../runtime-source.js";
import { runtimeModule, webidl2jsConvention } from "./convention.js";
import type { Hooks } from "./hooks.js";
import { waitingParts } from "./waiting.js";

export type { HookContext } from "./hooks.js";

export interface Webidl2jsOptions extends Hooks, Pick<FastPathOptions, "fastPaths"> {
  /** The specifier of a definition's implementation, as seen from the output folder. */
  readonly implementationOf: (definition: Definition) => string;
  /** Whether methods and accessors inherit the target realm's `Function.prototype`. */
  readonly realmFunctions: boolean;
  /** Whether results and the engine's errors are of the target realm. */
  readonly realmResults: boolean;
}

function valueExports(converters: Converters, module: Module, definition: Definition): Code {
  const { kind, name } = definition;
  if (kind === "interface" || kind === "namespace" || kind === "typedef") return undefined;
  const site = converters.siteIn(module);
  // Hand-written event handler attributes pass any object to such a callback's `convert`.
  const convert =
    kind === "callback" && definition.meaning.takesAnyObject
      ? `(value, at, realm) => ${adapterOf(site, { kind, name }, "value")}`
      : inputConverter(site, { kind, name });
  return [
    `${module.call(kind === "dictionary" ? "exportDictionary" : "exportConvert", "exports", convert)};`,
    kind === "enum" && `exports.enumerationValues = new Set(${list(definition.values)});`,
  ];
}

/** The name of a module's constant for its `Binding`. */
const binding = "binding$$";

function iteratorExport({ kind, key }: Collection): string[] {
  if (kind === "async_iterable") return ['"createDefaultAsyncIterator"'];
  return kind === "iterable" && key !== undefined ? ['"createDefaultIterator"'] : [];
}

function installExports(
  { model }: Converters,
  module: Module,
  definition: Definition,
  waitingOf: ReturnType<typeof waitingParts>,
): Code {
  const { kind } = definition;
  if (!hasBinding(definition)) return kind === "callback-interface" && `${module.call("exportInstall", "exports")};`;
  const install = (settings: object): string =>
    `${module.call("exportInstall", "exports", binding, JSON.stringify(settings))};`;
  if (definition.kind !== "interface") return install({});
  const { parent, collections } = definition;
  const foreignParent =
    parent !== undefined && isForeign(definitionOf(model, "interface", parent)) ? parent : undefined;
  return [
    `${module.call("exportInterface", "exports", binding, "() => Impl", ...collections.flatMap(iteratorExport).slice(0, 1))};`,
    install({ foreignParent, waiting: waitingOf(definition) }),
  ];
}

function reexport(name: string): string {
  return print([banner, '"use strict";', `module.exports = require("./${runtimeModule}.js").${name};`]);
}

function runtimeFile({ realmFunctions, realmResults }: Webidl2jsOptions): string {
  return print([
    banner,
    runtimeSource,
    realmFunctions && "exports.settings.realmFunctions = true;",
    !realmResults && "exports.settings.realmResults = false;",
  ]);
}

export function generateForWebidl2js(model: Model, options: Webidl2jsOptions): Files {
  const convention = webidl2jsConvention(options);
  const hooks = createFastPathHooks({ fastPaths: options.fastPaths }, convention.moduleOptions);
  const converters = new Converters(model, convention, hooks);
  const definitions = [...model.definitions.values()].filter(
    (definition) => definition.kind !== "typedef" && !isForeign(definition),
  );
  const waitingOf = waitingParts(model);

  for (const definition of definitions) {
    const module = convention.moduleOf(definition.name);
    if (hasBinding(definition)) {
      module.add(`const interfaceName = ${quote(definition.name)};`);
      const owner = new Owner(converters, convention, definition);
      writeBinding(owner);
      module.add(`const ${binding} = ${bindingOf(owner)};`);
    }
    module.add([
      valueExports(converters, module, definition),
      installExports(converters, module, definition, waitingOf),
    ]);
  }
  converters.flush();
  // Last of all, as the implementation may require this module back and use it at once.
  for (const definition of definitions.filter(({ kind }) => kind === "interface" || kind === "namespace")) {
    convention
      .moduleOf(definition.name)
      .add(`const Impl = require(${quote(options.implementationOf(definition))});`, "tail");
  }

  // This convention has no entry module, so what the fast paths add to one is dropped.
  const fastPaths = hooks.finish(new Module("index", convention.moduleOptions));
  const modules = [...definitions.map(({ name }) => convention.moduleOf(name)), ...fastPaths.modules];
  const support: Files = new Map([
    [`${runtimeModule}.js`, runtimeFile(options)],
    ["utils.js", reexport("utils")],
    ["webidl2js-api.js", reexport("api")],
  ]);
  const clash = modules.find(({ fileName }) => support.has(fileName));
  if (clash !== undefined)
    throw new Error(`A definition cannot be named ${clash.path}: the output has a ${clash.fileName} of its own.`);
  return new Map([
    ...modules.map((module) => [module.fileName, module.print()] as const),
    ...fastPaths.files,
    ...support,
  ]);
}
