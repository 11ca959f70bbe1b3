// The declarations of the runtime that an output reaches, as one module.
import { declarations, exported } from "@webidlc/runtime/internal/sources";
import { braced, print } from "../code/code.js";
import { banner, type ModuleFormat } from "../code/module.js";

/** The declarations that these lead to, in the order in which they run. */
function reachedFrom(roots: readonly number[], withTypes: boolean): number[] {
  const reached = new Set(roots);
  for (const index of reached) {
    const { needs, typeNeeds } = declarations[index]!;
    for (const next of withTypes ? [...needs, ...typeNeeds] : needs) reached.add(next);
  }
  return [...reached].sort((a, b) => a - b);
}

function body(indices: readonly number[], language: "ts" | "js"): string {
  const chosen = indices.map((index) => declarations[index]!).filter((declaration) => declaration[language] !== "");
  const isImport = ({ file }: { file: string }): boolean => file === "api.ts";
  const parts = [...chosen.filter(isImport), ...chosen.filter((declaration) => !isImport(declaration))];
  return parts
    .map(({ file, [language]: text }, i) => {
      const before = parts[i - 1];
      if (before?.file !== file) return `\n\n// --- ${file.replace(/\.ts$/, "")}\n\n${text}`;
      return (text + before[language]).includes("\n") ? `\n\n${text}` : `\n${text}`;
    })
    .join("");
}

function exportsOf(format: ModuleFormat, names: readonly string[], indices: readonly number[]): string {
  if (format === "cjs") return print(names.map((name) => `exports.${name} = ${exported[name]!.local};`));
  const usedInside = new Set(indices.flatMap((index) => declarations[index]!.needs));
  const copies: string[] = [];
  const specifiers = names.map((name) => {
    const { local, isValue, isType, at } = exported[name]!;
    // An engine reads an exported variable afresh each time, even in its own module, but folds a private constant into
    // code. A copy of a class would not be a type.
    const isCopied = isValue && !(isType && format === "ts") && at.some((index) => usedInside.has(index));
    if (isCopied) copies.push(`const ${name}$exported${format === "ts" ? `: typeof ${local}` : ""} = ${local};`);
    const given = isCopied ? `${name}$exported` : local;
    return `${isValue ? "" : "type "}${given === name ? name : `${given} as ${name}`}`;
  });
  return print([copies, braced("export ", specifiers, ";")]);
}

/** A module that exports these names of the runtime. */
export function runtimeCopy(format: ModuleFormat, names: readonly string[]): string {
  const roots = names.flatMap((name) => {
    if (!Object.hasOwn(exported, name)) throw new Error(`The runtime's internal.ts does not export ${name}.`);
    return exported[name]!.at;
  });
  const indices = reachedFrom(roots, format === "ts");
  // With `declaration`, TypeScript must be able to name the types that it infers for the other modules' exports.
  const types = Object.entries(format === "ts" ? exported : {})
    .filter(([, { isType, at }]) => isType && indices.includes(at[0]!))
    .map(([name]) => name);
  const head = format === "cjs" ? `${banner}\n"use strict";` : banner;
  return `${head}${body(indices, format === "ts" ? "ts" : "js")}\n\n${exportsOf(format, [...new Set([...names, ...types])], indices)}`;
}
