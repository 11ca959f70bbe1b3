// The entry module, with `install`.
import { type Definition, type Interface, lineage, type Model } from "@webidlc/model";
import { hasBinding, isForeign } from "../queries/definitions.js";
import { hasEntries, iterates } from "../bindings/collections.js";
import { block, type Code } from "../code/code.js";
import type { Module } from "../code/module.js";
import { key, list, quote } from "../code/text.js";
import type { Converters } from "../conversions/converters.js";

const installSignature = "install<Global extends object>(global: Global, options?: InstallOptions): Realm<Global>";

/** The entry's types, which head `index.ts` and are most of `index.d.ts`. `api` is the specifier of the runtime's. */
export function entryTypes(api: string): Code {
  return [
    'import type { InstallOptions, Realm } from "./install-types.js";',
    "",
    'export type { Globals, Impl, Implementations, InstallOptions, Realm, Script } from "./install-types.js";',
    `export type { AccessRequest, ElementRequest } from ${api};`,
  ];
}

export const entryDeclarations: Code = [
  "/** Defines the interfaces on a global object, backed by the given implementations. */",
  `export declare function ${installSignature};`,
  "/** The realm of an implementation that script has seen. */",
  "export declare function realmOf(implementation: object): Realm;",
  "/** An error that script gets as its own realm's `TypeError`, `RangeError` or `DOMException`. */",
  "export declare function scriptError(name: string, message?: string): Error;",
];

function table(entries: readonly (readonly [string, readonly string[]])[]): string {
  return entries.length === 0
    ? "{}"
    : `{ ${entries.map(([name, names]) => `${key(name)}: ${list(names)}`).join(", ")} }`;
}

/** For each global name, the others that every global with that name has too. */
function impliedNames(globals: readonly Interface[]): [string, string[]][] {
  return [...new Set(globals.flatMap(({ globalNames }) => globalNames))]
    .map((name): [string, string[]] => {
      const holders = globals.filter(({ globalNames }) => globalNames.includes(name));
      return [
        name,
        holders[0]!.globalNames.filter(
          (other) => other !== name && holders.every(({ globalNames }) => globalNames.includes(other)),
        ),
      ];
    })
    .filter(([, others]) => others.length > 0);
}

function wrapsItself(model: Model, definition: Definition): boolean {
  return (
    definition.kind === "interface" &&
    !isForeign(definition) &&
    lineage(model, definition).some(({ meaning }) => meaning.customWrap)
  );
}

/** Whether script calls the class or the object that implements the definition. */
function hasOwnStatics(definition: Definition): boolean {
  if ((definition.kind !== "interface" && definition.kind !== "namespace") || isForeign(definition)) return false;
  return [...definition.attributes, ...definition.operations].some(
    (member) => member.static || definition.kind === "namespace",
  );
}

function installBody({ model, classes, readsSequences }: Converters, module: Module, bindings: string): Code {
  const definitions = [...model.definitions.values()];
  const allGlobals = definitions.filter(
    (definition) => definition.kind === "interface" && definition.globalNames.length > 0,
  ) as Interface[];
  const globals = allGlobals.filter((definition) => !isForeign(definition));
  const implied = impliedNames(allGlobals);
  const foreign = definitions.filter(isForeign);
  const hasDeepAttributes = definitions.some(
    (definition) =>
      definition.kind === "interface" && definition.attributes.some(({ type }) => type.kind === "promise"),
  );
  const interfaces = definitions.filter((definition) => definition.kind === "interface");
  const withStatics = definitions.filter(hasOwnStatics).map(({ name }) => name);
  const step = (name: string, ...args: string[]): string => `${module.call(name, "realm", ...args)};`;
  const steps = [
    globals.length > 0 && step("chooseGlobal", table(globals.map(({ name, globalNames }) => [name, globalNames]))),
    implied.length > 0 && step("implyGlobalNames", table(implied)),
    readsSequences && step("learnArrayIteration"),
    interfaces.some(iterates) && step("iterationIntrinsics"),
    interfaces.some(hasEntries) && step("inspectEntries"),
    foreign.map((definition) => {
      const namespace = definition.kind === "interface" ? definition.meaning.namespace : undefined;
      return step("resolveForeign", quote(definition.name), ...(namespace === undefined ? [] : [quote(namespace)]));
    }),
    hasDeepAttributes && `${module.call("inspectDeeply")};`,
    step("installBindings", bindings),
    withStatics.length > 0 && step("forScopes", module.runtime("standForStatics"), list(withStatics)),
    definitions.map((definition) => wrapsItself(model, definition) && step("defineCustomWrap", quote(definition.name))),

    foreign
      .filter(hasBinding)
      .map((definition) =>
        step(
          "extendForeign",
          classes.use(module, definition.name),
          quote(definition.name),
          `${allGlobals.includes(definition as Interface)}`,
        ),
      ),

    globals.length > 0 && step("implementGlobal"),
  ];
  return block(`return ${module.runtime("installBuild")}(global, options, ${bindings}, (realm) => {`, steps, "});");
}

/** `bindings` is an expression for the list of the build's own. */
export function writeEntry(converters: Converters, module: Module, bindings: string, api: string): void {
  const isTyped = module.format === "ts";
  if (isTyped) {
    module.add(entryTypes(api), "head");
    module.runtimeTypes.add("Value");
  }
  module.add([
    "/** Defines the interfaces on a global object, backed by the given implementations. */",
    block(
      `function ${isTyped ? installSignature.replace("options?: InstallOptions", "options: InstallOptions = {}") : "install(global, options = {})"} {`,
      installBody(converters, module, bindings),
    ),
  ]);
  module.add([
    "/** The realm of an implementation that script has seen. */",
    block(
      `function realmOf(implementation${module.ts(": object")})${module.ts(": Realm")} {`,
      `return ${module.call("requireRealm", "implementation")}${module.ts(" as Value")};`,
    ),
  ]);
  for (const name of ["install", "realmOf", module.runtime("scriptError")]) module.export(name);
}
