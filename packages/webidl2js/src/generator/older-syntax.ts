// browserify 17 parses ES2020 and class fields. Generated modules have two newer forms, which this rewrites.
import type { Module } from "@webidlc/codegen-ts/internal";

const text = String.raw`"(?:[^"\\\n]|\\.)*"`;
const brandTest = String.raw`return isObject\(value\) && #impl in value \? value\.#impl : undefined;`;
const assignment = String.raw`\((?<target>(?:[\w$.]|\(self\)|\[${text}\])+) \?\?= `;
/** A string literal is matched too, so that nothing inside one is. */
const newerForms = new RegExp(`${text}|${brandTest}|${assignment}`, "g");

/** Only `in` tests for a private field without throwing. What is no wrapper at all is spared the throw. */
const brandRead = "try { return isWrapper(value) ? value.#impl : undefined; } catch { return undefined; }";

export function printInOlderSyntax(module: Module): string {
  if (module.print().includes("#impl in value")) module.runtime("isWrapper");
  return module.print().replaceAll(newerForms, (form, target: string | undefined) => {
    if (target !== undefined) return `(${target} = ${target} ?? `;
    return form.startsWith('"') ? form : brandRead;
  });
}
