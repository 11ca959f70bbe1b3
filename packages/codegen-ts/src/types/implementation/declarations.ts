// The `Impl` types: what implementations get and must provide.
import type { Definition, Dictionary, Overload } from "@webidlc/model";
import { isForeign } from "../../queries/definitions.js";
import { block, type Code, spaced } from "../../code/code.js";
import { key } from "../../code/text.js";
import { parameterList } from "../parameters.js";
import { enumeration, type Spelling } from "../spelling.js";
import { gainsNull, isPrimitive } from "./calls.js";
import { type ImplementationClass, inherited } from "./classes.js";
import { OpenParameters } from "./open-parameters.js";
import type { Requirement } from "./requirement.js";

export function memberDeclaration(member: Requirement, open: OpenParameters): string {
  const { name, calls, type, optional, assigned } = member;
  const head = key(name) + (optional ? "?" : "");
  if (calls !== undefined) return `${head}(${open.declared(calls)}): ${type};`;
  return `${assigned === undefined ? "readonly " : ""}${head}: ${type};`;
}

/** A member that is declared again must still serve the ancestors' bindings, which call it too. */
function instanceMember(owner: ImplementationClass, member: Requirement, open: OpenParameters): Code {
  const all = [member, ...inherited(owner, member)];
  const optional = all.every((other) => other.optional);
  if (all.every(({ calls }) => calls !== undefined))
    return [...new Set(all.map((other) => memberDeclaration({ ...other, optional }, open)))];
  const agrees = all.every(({ calls, type }) => calls === undefined && type === member.type);
  return agrees ? memberDeclaration({ ...member, optional }, open) : `${key(member.name)}: any;`;
}

function hasRequiredMember(owner: ImplementationClass | undefined): boolean {
  return (
    owner !== undefined &&
    (owner.members.some((each) => !each.static && !each.optional) || hasRequiredMember(owner.parent))
  );
}

function instanceType(owner: ImplementationClass, open: OpenParameters): Code {
  const { typeName, parent, isObject } = owner;
  const members = owner.members.filter((member) => isObject || !member.static);
  const body = members.map((member) => instanceMember(owner, member, open));
  if (hasRequiredMember(owner) || (isObject && members.length > 0))
    return block(`export interface ${typeName}${parent ? ` extends ${parent.typeName}` : ""} {`, body);
  // An empty interface would admit a number, and one with only optional members would refuse a class that has none.
  const head = `export type ${typeName} = ${parent?.typeName ?? "object"}`;
  return members.length === 0 ? `${head};` : block(`${head} & {`, body, "};");
}

function dictionary(spell: Spelling, definition: Dictionary): Code {
  const name = spell.names.of(definition.name);
  const fields = [...new Map(definition.fields.map((field) => [field.name, field])).values()];
  const orNull = ({ type, default: value }: (typeof fields)[number]): string =>
    gainsNull(type, value) ? " | null" : "";
  const given = fields.map((field) => {
    const isPresent = field.required || (field.default !== undefined && !isPrimitive(field.default, undefined));
    return `${key(field.name)}${isPresent ? "" : "?"}: ${spell.type(field.type, "given")}${orNull(field)};`;
  });
  const result = fields.map((field) => {
    const type = spell.type(field.type, "result") + orNull(field);
    return `readonly ${key(field.name)}${field.required ? `: ${type}` : `?: ${type} | undefined`};`;
  });
  return [block(`export interface ${name} {`, given), block(`export interface ${name}$Result {`, result)];
}

function callback(spell: Spelling, name: string, signature?: Pick<Overload, "arguments" | "returnType">): Code {
  const parameters = parameterList(signature?.arguments ?? [], ({ type }) => spell.type(type, "result"));
  const result = signature === undefined ? "void" : spell.returned(signature.returnType, "given");
  return block(`export interface ${name} {`, `(${parameters}): ${result};`);
}

function valueType(spell: Spelling, definition: Definition): Code {
  const name = spell.names.of(definition.name);
  switch (definition.kind) {
    case "dictionary":
      return dictionary(spell, definition);
    case "enum":
      return `export type ${name} = ${enumeration(definition.values)};`;
    case "callback":
      return callback(spell, name, definition);
    case "callback-interface":
      return callback(spell, name, definition.operations[0]?.overloads[0]);
    case "typedef":
      return [
        `export type ${name} = ${spell.expanded(definition.type, "given")};`,
        spell.hasResultForm(definition.type) &&
          `export type ${name}$Result = ${spell.expanded(definition.type, "result")};`,
      ];
    default:
      // The host's object or another build's implementation, which only `install` will tell.
      return isForeign(definition) && `export type ${name} = any;`;
  }
}

export function implementationTypes(spell: Spelling, classes: readonly ImplementationClass[]): Code {
  const open = new OpenParameters(spell, 'import("./install-types.js").Realm');
  return spaced([
    "// What implementations get and must provide.",
    ...[...spell.model.definitions.values()].map((definition) => valueType(spell, definition)),
    ...classes.map((owner) => instanceType(owner, open)),
  ]);
}
