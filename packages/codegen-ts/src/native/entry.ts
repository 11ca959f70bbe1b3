// The entry module, with `install`.
import { type Definition, type Interface, lineage, type Model } from "@webidlc/model";
import { hasBinding, isForeign } from "../queries/definitions.js";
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

function installBody({ model, classes, readsSequences }: Converters, module: Module): Code {
  const definitions = [...model.definitions.values()];
  const allGlobals = definitions.filter(
    (definition) => definition.kind === "interface" && definition.globalNames.length > 0,
  ) as Interface[];
  const globals = allGlobals.filter((definition) => !isForeign(definition));
  const implied = impliedNames(allGlobals);
  const foreign = definitions.filter(isForeign);
  const hasDeepAttributes = definitions.some(
    (definition) =>
      definition.kind === "interface" &&
      definition.attributes.some(({ type }) => type.kind === "promise" || type.kind === "observable-array"),
  );
  const step = (name: string, ...args: string[]): string => `${module.call(name, "realm", ...args)};`;
  const steps = [
    globals.length > 0 && step("chooseGlobal", table(globals.map(({ name, globalNames }) => [name, globalNames]))),
    implied.length > 0 && step("implyGlobalNames", table(implied)),
    readsSequences && step("learnArrayIteration"),
    foreign.map((definition) => {
      const namespace = definition.kind === "interface" ? definition.meaning.namespace : undefined;
      return step("resolveForeign", quote(definition.name), ...(namespace === undefined ? [] : [quote(namespace)]));
    }),
    hasDeepAttributes && `${module.call("inspectDeeply")};`,
    step("installBindings", "bindings"),
    definitions.map((definition) => wrapsItself(model, definition) && step("defineCustomWrap", quote(definition.name))),

    foreign
      .filter(hasBinding)
      .map((definition) =>
        step("extendForeign", classes.use(module, definition.name), `${allGlobals.includes(definition as Interface)}`),
      ),

    globals.length > 0 && step("implementGlobal"),
  ];
  return block(`return ${module.runtime("installBuild")}(global, options, bindings, (realm) => {`, steps, "});");
}

export function writeEntry(converters: Converters, module: Module, api: string): void {
  const { model, classes } = converters;
  const own = [...model.definitions.values()].filter((definition) => hasBinding(definition) && !isForeign(definition));
  const isTyped = module.format === "ts";
  if (isTyped) {
    module.add(entryTypes(api), "head");
    module.runtimeTypes.add("Value");
  }
  module.add(
    block(
      `const ${module.typed("bindings", "Binding[]")} = [`,
      // One untyped item spares the type checker a union of every class, which it refuses for the whole platform.
      own.map(({ name }, index) => `${classes.use(module, name)}${index === 0 ? module.ts(" as Value") : ""},`),
      "];",
    ),
  );
  module.add([
    "/** Defines the interfaces on a global object, backed by the given implementations. */",
    block(
      `function ${isTyped ? installSignature.replace("options?: InstallOptions", "options: InstallOptions = {}") : "install(global, options = {})"} {`,
      installBody(converters, module),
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
