import { definitionOf, type NamedType } from "@webidlc/model";
import { block, type Code } from "../code/code.js";
import { quote } from "../code/text.js";
import { inputFunction, type Site } from "./converters.js";

/** The name of a function that tells whether a string is one of the enumeration's values. */
export function enumerationTest(site: Site, type: NamedType): string {
  return site.converters.request(site, "is", type, ({ model, module }, name) => {
    const values = new Set(definitionOf(model, "enum", type.name).values);
    return block(`function ${name}(text${module.ts(": string")})${module.ts(": boolean")} {`, [
      values.size > 0 &&
        block("switch (text) {", [[...values].map((value) => `case ${quote(value)}:`), { indented: "return true;" }]),
      "return false;",
    ]);
  });
}

export function writeEnumerationInput(site: Site, type: NamedType, name: string): Code {
  const { module } = site;
  return inputFunction(site, type, name, [
    `const text = typeof value === "string" ? value : ${module.call("toDOMString", "value", "at")};`,
    `if (${enumerationTest(site, type)}(text)) return text;`,
    `throw ${module.call("notInEnumeration", "at", "text", quote(type.name))};`,
  ]);
}
