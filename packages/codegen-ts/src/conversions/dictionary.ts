import { definitionOf, type Field, type NamedType } from "@webidlc/model";
import { type Code, tryCatch } from "../code/code.js";
import { access, literal, quote } from "../code/text.js";
import { inputFunction, resultFunction, type Site } from "./converters.js";
import { defaultValue, fromScript, isImplied } from "./from-script.js";
import { toScript } from "./to-script.js";

function readField(site: Site, dictionary: string, field: Field): Code {
  const at = quote(`member '${field.name}' of '${dictionary}'`);
  const target = access("dictionary", field.name);
  const converted = fromScript(site, field.type, "member", at);
  const read = `member = ${access("source", field.name)};`;
  if (field.required) {
    return [
      read,
      `if (member === undefined) throw ${site.module.call("fault", at, '"is required"')};`,
      `${target} = ${converted};`,
    ];
  }
  if (field.default === undefined) return [read, `if (member !== undefined) ${target} = ${converted};`];
  if (isImplied(field.type, field.default)) return [read, `${target} = ${converted};`];
  return [read, `${target} = member === undefined ? ${defaultValue(site, field.default, at)} : ${converted};`];
}

export function writeDictionaryInput(site: Site, type: NamedType, name: string): Code {
  const { module } = site;
  const { fields } = definitionOf(site.model, "dictionary", type.name);
  const source = module.call("dictionarySource", "value", "at");
  if (fields.length === 0)
    return inputFunction(site, type, name, [`${source};`, `return ${module.call("newDictionary")};`]);
  return inputFunction(site, type, name, [
    `const source = ${source};`,
    `const dictionary = ${site.converters.rules.newDictionary?.(module, fields) ?? module.call("newDictionary")};`,
    tryCatch(
      [`let ${module.typed("member")};`, fields.map((field) => readField(site, type.name, field))],
      `throw ${module.call("within", "error", "at")};`,
    ),
    "return dictionary;",
  ]);
}

function writeField(site: Site, field: Field): Code {
  const { module } = site;
  const put = (value: string): string => `${module.call("put", "result", quote(field.name), value)};`;
  const fallback = field.default;
  const absent =
    fallback &&
    (fallback.kind === "primitive"
      ? literal(fallback.value)
      : toScript(site, fallback.type, fallback.kind === "empty-sequence" ? "[]" : "{}"));
  // `undefined` is a value of type `any`.
  const isPresent =
    field.type.kind === "any" && fallback === undefined
      ? `member !== undefined || ${module.call("hasMember", "value", quote(field.name))}`
      : "member !== undefined";
  return [
    `member = ${module.call("memberOf", "value", quote(field.name))};`,
    `if (${isPresent}) ${put(toScript(site, field.type, "member"))}`,
    absent !== undefined && `else ${put(absent)}`,
  ];
}

export function writeDictionaryResult(site: Site, type: NamedType, name: string): Code {
  const { module } = site;
  const { fields } = definitionOf(site.model, "dictionary", type.name);
  return resultFunction(site, name, [
    "if (value === undefined || value === null) return value;",
    `const result = ${module.call("newObject", "realm")};`,
    fields.length > 0 && `let ${module.typed("member")};`,
    fields.map((field) => writeField(site, field)),
    "return result;",
  ]);
}
