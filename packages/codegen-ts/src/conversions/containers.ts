import type { GenericType, RecordType } from "@webidlc/model";
import { block, type Code } from "../code/code.js";
import { inputFunction, type Site } from "./converters.js";
import { fromScript } from "./from-script.js";

/** "Creating a sequence from an iterable", with an index loop where nobody could tell it from iteration. */
export function writeSequenceInput(site: Site, type: GenericType, name: string): Code {
  const { converters, fastPaths, module, variant } = site;
  const { element } = type;
  converters.readsSequences = true;
  const method = `${module.typed("method")} = ${module.call("iteratorMethodOf", "value", "at")}`;
  const isNumeric = element.kind === "integer" || element.kind === "float";
  const fast = isNumeric ? fastPaths.numericSequence(module, element, type.kind !== "sequence", variant) : undefined;
  if (fast !== undefined) return inputFunction(site, type, name, fast, method);
  const add = `${module.call("append", "items", fromScript(site, element, "item", "at"))};`;
  return inputFunction(
    site,
    type,
    name,
    [
      `const iterator = ${module.call("openIterator", "value", "method", "at")};`,
      "const next = iterator.next;",
      `const ${module.typed("items", "Value[]")} = [];`,
      `if (${module.call("isPlainArrayIteration", "value", "method", "next")}) {`,
      {
        indented: block("for (let count = 1; count <= value.length; count++) {", [
          "const item = value[count - 1];",
          add,
        ]),
      },
      "} else {",
      {
        indented: block(
          `for (let ${module.typed("item")}; (item = ${module.call("stepIterator", "iterator", "next", "at")}) !== ${module.runtime("endOfIteration")}; ) {`,
          add,
        ),
      },
      "}",
      "return items;",
    ],
    method,
  );
}

export function writeRecordInput(site: Site, type: RecordType, name: string): Code {
  const { module } = site;
  return inputFunction(site, type, name, [
    `const keys = ${module.call("recordKeys", "value", "at")};`,
    `const record = ${module.call("newRecord")};`,
    block("for (let i = 0; i < keys.length; i++) {", [
      `const ${module.typed("key")} = keys[i];`,
      `if (!${module.call("isEnumerable", "value", "key")}) continue;`,
      `const ${module.typed("typedKey")} = ${fromScript(site, type.key, "key", "at")};`,
      "const item = value[key];",
      `record[typedKey] = ${fromScript(site, type.value, "item", "at")};`,
    ]),
    "return record;",
  ]);
}
