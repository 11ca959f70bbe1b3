// The entry module, with `install`.
import { block, type Code } from "../code/code.js";
import type { Module } from "../code/module.js";
import type { Converters } from "../conversions/converters.js";
import { installBody } from "./install-steps.js";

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

/** `bindings` is an expression for the list of the build's own. */
export function writeEntry(
  converters: Converters,
  module: Module,
  bindings: string,
  api: string,
  eventHandlers = false,
): void {
  const isTyped = module.format === "ts";
  if (isTyped) {
    module.add(entryTypes(api), "head");
    module.runtimeTypes.add("Value");
  }
  module.add([
    "/** Defines the interfaces on a global object, backed by the given implementations. */",
    block(
      `function ${isTyped ? installSignature.replace("options?: InstallOptions", "options: InstallOptions = {}") : "install(global, options = {})"} {`,
      installBody(converters, module, bindings, eventHandlers),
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
