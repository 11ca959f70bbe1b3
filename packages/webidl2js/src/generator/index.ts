// The files of the output, from a model.
import {
  adapterOf,
  banner,
  bindingOf,
  block,
  type Code,
  type Convention,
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
import { olderRuntimeSource, runtimeSource } from "../runtime-source.js";
import { attributeTable, fitsTable } from "./attribute-table.js";
import { runtimeModule, webidl2jsConvention } from "./convention.js";
import type { Hooks } from "./hooks.js";
import { printInOlderSyntax } from "./older-syntax.js";
import { requireAll, Requires } from "./requires.js";
import { isLarge, parentNames, type Waiting, waitingParts } from "./waiting.js";

export type { HookContext } from "./hooks.js";

export interface Webidl2jsOptions extends Hooks, Pick<FastPathOptions, "fastPaths"> {
  /** The specifier of a definition's implementation, as seen from the output folder. */
  readonly implementationOf: (definition: Definition) => string;
  /** Whether methods and accessors inherit the target realm's `Function.prototype`. */
  readonly realmFunctions: boolean;
  /** Whether results and the engine's errors are of the target realm. */
  readonly realmResults: boolean;
  /** Whether an implementation is required on first use. By default, that is so in a large output. */
  readonly lazyRequire: boolean | undefined;
  /** Whether to write only syntax that browserify parses. */
  readonly browserify: boolean;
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

function installExports({ model }: Converters, module: Module, definition: Definition, waiting: Waiting): Code {
  const install = (...args: string[]): string => `${module.call("exportInstall", "exports", ...args)};`;
  const { kind } = definition;
  if (!hasBinding(definition)) return kind === "callback-interface" && install();
  if (definition.kind !== "interface") return install(binding);
  const { parent, collections } = definition;
  const hasForeignParent = parent !== undefined && isForeign(definitionOf(model, "interface", parent));
  const iterator = collections.flatMap(iteratorExport).slice(0, 1);
  return [
    `${module.call("exportInterface", "exports", binding, `() => Impl ?? ${requireAll}()`, `${waiting === "instances"}`, ...iterator)};`,
    install(binding, `${waiting !== "nothing"}`, ...(hasForeignParent ? [quote(parent)] : [])),
  ];
}

function writeDefinition(
  converters: Converters,
  convention: Convention,
  definition: Definition,
  waiting: Waiting,
): void {
  const module = convention.moduleOf(definition.name);
  if (hasBinding(definition)) {
    module.add(`const interfaceName = ${quote(definition.name)};`);
    const hasTable = definition.kind === "interface" && waiting === "instances" && fitsTable(definition);
    const owner = new Owner(converters, convention, hasTable ? { ...definition, attributes: [] } : definition);
    writeBinding(owner);
    module.add(`const ${binding} = ${bindingOf(owner)};`);
    if (hasTable) {
      const runs = attributeTable(converters, convention, definition);
      module.add(block(`${module.runtime("setAttributeTable")}(${binding}, [`, runs, "]);"));
    }
  }
  module.add([valueExports(converters, module, definition), installExports(converters, module, definition, waiting)]);
}

function reexport(name: string): string {
  return print([banner, '"use strict";', `module.exports = require("./${runtimeModule}.js").${name};`]);
}

function runtimeFile(
  model: Model,
  { realmFunctions, realmResults, lazyRequire, browserify }: Webidl2jsOptions,
): string {
  return print([
    banner,
    browserify ? olderRuntimeSource : runtimeSource,
    realmFunctions && "exports.settings.realmFunctions = true;",
    !realmResults && "exports.settings.realmResults = false;",
    isLarge(model) && "exports.settings.isLarge = true;",
    (lazyRequire ?? isLarge(model)) && [
      "// Only under Node's own loader. A test runner's may be reset before the first use, and then loads second copies.",
      'exports.settings.lazyRequire = typeof module._compile === "function";',
    ],
  ]);
}

export function generateForWebidl2js(model: Model, options: Webidl2jsOptions): Files {
  const requires = new Requires();
  const convention = webidl2jsConvention(model, options, requires);
  const hooks = createFastPathHooks({ fastPaths: options.fastPaths }, convention.moduleOptions);
  const converters = new Converters(model, convention, hooks);
  const definitions = [...model.definitions.values()].filter(
    (definition) => definition.kind !== "typedef" && !isForeign(definition),
  );
  const waitingOf = waitingParts(model);

  for (const definition of definitions)
    writeDefinition(
      converters,
      convention,
      definition,
      definition.kind === "interface" ? waitingOf(definition) : "nothing",
    );
  converters.flush();
  // Base classes are what require cycles turn on, so they load when they would with webidl2js. Few go unused anyway.
  const parents = parentNames(model);
  const isImplemented = ({ kind }: Definition): boolean => kind === "interface" || kind === "namespace";
  const valueModules = new Set(
    definitions.filter((each) => !isImplemented(each)).map(({ name }) => convention.moduleOf(name)),
  );
  for (const definition of definitions.filter(isImplemented)) {
    const { name } = definition;
    const implementation = `require(${quote(options.implementationOf(definition))})`;
    requires.write(convention.moduleOf(name), implementation, !parents.has(name), (other) => valueModules.has(other));
  }

  // This convention has no entry module, so what the fast paths add to one is dropped.
  const fastPaths = hooks.finish(new Module("index", convention.moduleOptions));
  const modules = [...definitions.map(({ name }) => convention.moduleOf(name)), ...fastPaths.modules];
  const support: Files = new Map([
    [`${runtimeModule}.js`, runtimeFile(model, options)],
    ["utils.js", reexport("utils")],
    ["webidl2js-api.js", reexport("api")],
  ]);
  const clash = modules.find(({ fileName }) => support.has(fileName));
  if (clash !== undefined)
    throw new Error(`A definition cannot be named ${clash.path}: the output has a ${clash.fileName} of its own.`);
  return new Map([
    ...modules.map(
      (module) => [module.fileName, options.browserify ? printInOlderSyntax(module) : module.print()] as const,
    ),
    ...fastPaths.files,
    ...support,
  ]);
}
