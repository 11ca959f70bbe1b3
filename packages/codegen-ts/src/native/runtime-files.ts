// The output's `runtime` module: its own copy of the runtime, or the way to a shared one.
import * as sources from "@webidlc/runtime/internal/sources";
import { block, type Code, print } from "../code/code.js";
import { banner, type Files, type Module, type ModuleFormat } from "../code/module.js";
import { quote } from "../code/text.js";
import { runtimeCopy } from "./runtime-copy.js";

/** Importing names that an older runtime lacks would fail before any check could say why, so this imports the whole. */
function sharedRuntime(
  format: ModuleFormat,
  specifier: string,
  names: readonly string[],
  types: readonly string[],
): Code {
  const internal = quote(`${specifier}/internal`);
  // The plugin serves this virtual module from the very webidlc that is generating, so the versions cannot differ.
  if (specifier.startsWith("webidlc:") && format !== "cjs") return [banner, `export * from ${internal};`];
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
    types.map((name) => `export type ${name} = shared.${name};`),
  ];
}

/** The specifier of the runtime's public types, from the entry. */
export function apiSpecifier(shared: string | undefined): string {
  return quote(shared ?? "./api.js");
}

export function runtimeFiles(format: ModuleFormat, shared: string | undefined, modules: readonly Module[]): Files {
  const fileName = format === "ts" ? "runtime.ts" : "runtime.js";
  const names = [...new Set(modules.flatMap((module) => [...module.runtimeNames]))].toSorted();
  const types = format === "ts" ? [...new Set(modules.flatMap((module) => [...module.runtimeTypes]))].toSorted() : [];
  if (shared !== undefined) return new Map([[fileName, print(sharedRuntime(format, shared, names, types))]]);
  return new Map([
    [fileName, runtimeCopy(format, [...new Set([...names, ...types])])],
    [format === "ts" ? "api.ts" : "api.d.ts", `${banner}\n${sources.api}`],
  ]);
}
