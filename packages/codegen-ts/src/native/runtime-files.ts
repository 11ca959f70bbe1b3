// The output's `runtime` module: its own copy of the runtime, or the way to a shared one.
import * as sources from "@webidlc/runtime/internal/sources";
import { block, type Code, print } from "../code/code.js";
import { banner, type Files, type Module, type ModuleFormat } from "../code/module.js";
import { quote } from "../code/text.js";

/** Importing names that an older runtime lacks would fail before any check could say why, so this imports the whole. */
function sharedRuntime(format: ModuleFormat, specifier: string, modules: readonly Module[]): Code {
  const internal = quote(`${specifier}/internal`);
  // The plugin serves this virtual module from the very webidlc that is generating, so the versions cannot differ.
  if (specifier.startsWith("webidlc:") && format !== "cjs") return [banner, `export * from ${internal};`];
  const names = [...new Set(modules.flatMap((module) => [...module.runtimeNames]))].toSorted();
  const types = [...new Set(modules.flatMap((module) => [...module.runtimeTypes]))].toSorted();
  const message = quote(
    `These bindings need version ${sources.version} of the webidlc runtime, but ${specifier} has version `,
  );
  return [
    banner,
    format === "cjs"
      ? ['"use strict";', `const shared = require(${internal});`]
      : `import * as shared from ${internal};`,
    "",
    block(
      `if (shared.runtimeVersion !== ${sources.version}) {`,
      `throw new Error(${message} + shared.runtimeVersion + ". Build them again, or install the matching runtime.");`,
    ),
    "",
    names.map((name) =>
      format === "cjs"
        ? `exports.${name} = shared.${name};`
        : `export const ${name}${format === "ts" ? `: typeof shared.${name}` : ""} = shared.${name};`,
    ),
    format === "ts" && types.map((name) => `export type ${name} = shared.${name};`),
  ];
}

export function runtimePath(format: ModuleFormat, shared: string | undefined): string {
  return format === "ts" && shared === undefined ? "runtime/internal" : "runtime";
}

/** The specifier of the runtime's public types, from the entry. */
export function apiSpecifier(format: ModuleFormat, shared: string | undefined): string {
  return quote(shared ?? (format === "ts" ? "./runtime/api.js" : "./api.js"));
}

export function runtimeFiles(format: ModuleFormat, shared: string | undefined, modules: readonly Module[]): Files {
  if (shared !== undefined)
    return new Map([[format === "ts" ? "runtime.ts" : "runtime.js", print(sharedRuntime(format, shared, modules))]]);
  const headed = (text: string): string => `${banner}\n${text}`;
  if (format === "ts") return new Map(sources.typescript.map(([path, text]) => [`runtime/${path}`, headed(text)]));
  return new Map([
    ["runtime.js", headed(sources[format])],
    ["api.d.ts", headed(sources.typescript.find(([path]) => path === "api.ts")![1])],
  ]);
}
