import { type Code, mentions } from "./code.js";
import type { Module } from "./module.js";

const uses = new Map<string, RegExp>();

/** The name to declare a parameter with. `noUnusedParameters` wants an underscore on one that the body does not use. */
export function parameterName(module: Module, name: string, body: Code): string {
  if (module.format !== "ts") return name;
  let use = uses.get(name);
  // Neither a property, nor a key, nor a word of a string.
  if (use === undefined)
    uses.set(name, (use = new RegExp(`(?<![\\w$"]|[^.]\\.)${name.replaceAll("$", "\\$")}(?![\\w$":])`)));
  return mentions(body, use) ? name : `_${name}`;
}
