// The `Script` types: what script sees.
import { type CallbackInterface, type Definition, type Interface, lineage } from "@webidlc/model";
import { isForeign } from "../../queries/definitions.js";
import { block, type Code, spaced } from "../../code/code.js";
import { key, quote } from "../../code/text.js";
import { hostType } from "../names.js";
import { enumeration, type Spelling, unionOf } from "../spelling.js";
import { publishedProperties } from "./globals.js";
import { InstanceMembers, linesOf, shapeOf } from "./members.js";
import { callbackSignature, constructSignatures } from "./signatures.js";

function instanceType({ model, names }: Spelling, definition: Interface, body: Code): Code {
  const name = names.of(definition.name);
  // The libraries' declarations of a host's class may clash with the IDL's, which an intersection tolerates.
  if (isForeign(definition)) return block(`export type ${name} = ${hostType(definition.name)} & {`, body, "};");
  const isException = definition.name === "DOMException";
  const base = definition.parent ? names.of(definition.parent) : isException ? names.global("Error") : undefined;
  if (!lineage(model, definition).some((each) => isForeign(each) || each.name === "DOMException"))
    return block(`export interface ${name}${base ? ` extends ${base}` : ""} {`, body);
  return [block(`interface ${name}$Own {`, body), `export type ${name} = ${name}$Own & ${base};`];
}

function staticNames({ constants, attributes, operations }: Interface): string[] {
  return [...constants, ...[...attributes, ...operations].filter((member) => member.static)].map(({ name }) => name);
}

function interfaceObjectType(spell: Spelling, definition: Interface): Code {
  const { model, names } = spell;
  const name = names.of(definition.name);
  const statics = shapeOf(spell, definition, (member) => member.static);
  statics.delete("prototype");
  // The abstract signature lets `instanceof` narrow, and a subclass extend it.
  const abstract = definition.constructors === undefined ? `(abstract new () => ${name}) & ` : "";
  const holder = lineage(model, definition).find((each, depth) => depth > 0 && staticNames(each).length > 0);
  const hidden = unionOf(["prototype", ...staticNames(definition)].map(quote));
  const inherited =
    holder && !isForeign(holder) ? ` & ${names.global("Omit")}<${names.of(holder.name)}$Constructor, ${hidden}>` : "";
  return block(
    `export type ${name}$Constructor = ${abstract}{`,
    [
      `readonly prototype: ${name};`,
      constructSignatures(spell, definition.name, definition.constructors?.overloads ?? []),
      linesOf(statics),
    ],
    `}${inherited};`,
  );
}

function callbackInterfaceType(spell: Spelling, { operations: [operation] }: CallbackInterface): string {
  if (operation === undefined) return "object";
  const [parameters, result] = callbackSignature(spell, operation.overloads[0]!);
  return `(${parameters} => ${result}) | { ${key(operation.name)}${parameters}: ${result} }`;
}

function declaration(spell: Spelling, instances: InstanceMembers, definition: Definition): Code {
  const name = spell.names.of(definition.name);
  switch (definition.kind) {
    case "interface":
      return [
        instanceType(spell, definition, instances.of(definition)),
        !isForeign(definition) && interfaceObjectType(spell, definition),
      ];
    case "namespace": {
      const shape = shapeOf(spell, definition, () => true);
      const interfaces = [...publishedProperties(spell, definition.name)].map(([id, code]) => !shape.has(id) && code);
      return block(`export interface ${name} {`, [linesOf(shape), interfaces]);
    }
    case "callback-interface":
      return `export type ${name} = ${callbackInterfaceType(spell, definition)};`;
    case "dictionary":
      return block(
        `export interface ${name} {`,
        [...new Map(definition.fields.map((field) => [field.name, field])).values()].map(
          (field) => `${key(field.name)}${field.required ? "" : "?"}: ${spell.type(field.type, "script")};`,
        ),
      );
    case "enum":
      return `export type ${name} = ${enumeration(definition.values)};`;
    case "callback":
      return block(`export interface ${name} {`, `${callbackSignature(spell, definition).join(": ")};`);
    case "typedef":
      return `export type ${name} = ${spell.expanded(definition.type, "script")};`;
  }
}

export function scriptTypes(spell: Spelling): Code {
  const instances = new InstanceMembers(spell);
  const definitions = [...spell.model.definitions.values()];
  return spaced(["// What script sees.", ...definitions.map((each) => declaration(spell, instances, each))]);
}
