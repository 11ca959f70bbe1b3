// The `Impl` types: what implementations get and must provide.
import {
  type Definition,
  type Dictionary,
  type Field,
  type Interface,
  lineage,
  type Model,
  type Overload,
} from "@webidlc/model";
import { isForeign } from "../../queries/definitions.js";
import { block, type Code, spaced } from "../../code/code.js";
import { key } from "../../code/text.js";
import { documented } from "../comments.js";
import { fieldsOf, gainsNull, isAlwaysPresent } from "../fields.js";
import { hostInterface } from "../names.js";
import { parameterList } from "../parameters.js";
import { enumeration, type Spelling } from "../spelling.js";
import { type ImplementationClass, inherited } from "./classes.js";
import type { OpenParameters } from "./open-parameters.js";
import { avoidableSignature, isAvoidable } from "./redeclared.js";
import { plainMethods } from "./reflection.js";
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
  if (all.length === 1) return memberDeclaration(member, open);
  const optional = all.every((other) => other.optional);
  if (all.every(({ calls }) => calls !== undefined)) {
    const signatures = all.map((other) =>
      isAvoidable(other, all.at(-1), open)
        ? avoidableSignature(other, open)
        : memberDeclaration({ ...other, optional }, open),
    );
    return [...new Set(signatures)];
  }
  const agrees = all.every(({ calls, type }) => calls === undefined && type === member.type);
  return agrees ? memberDeclaration({ ...member, optional }, open) : `${key(member.name)}: any;`;
}

function isRequired(member: Requirement): boolean {
  return !member.static && !member.optional;
}

function hasRequiredMember(owner: ImplementationClass | undefined): boolean {
  return owner !== undefined && ([...owner.members.values()].some(isRequired) || hasRequiredMember(owner.parent));
}

function instanceType(owner: ImplementationClass, open: OpenParameters): Code {
  const { typeName, parent, isObject } = owner;
  const members = [...owner.members.values()].filter((member) => isObject || !member.static);
  const body = members.map((member) => documented(member, instanceMember(owner, member, open)));
  if (hasRequiredMember(owner) || (isObject && members.length > 0))
    return block(`export interface ${typeName}${parent ? ` extends ${parent.typeName}` : ""} {`, body);
  // An empty interface would admit a number, and one with only optional members would refuse a class that has none.
  const head = `export type ${typeName} = ${parent?.typeName ?? "object"}`;
  return members.length === 0 ? `${head};` : block(`${head} & {`, body, "};");
}

function dictionary(spell: Spelling, definition: Dictionary): Code {
  const name = spell.names.of(definition.name);
  const fields = fieldsOf(definition);
  const orNull = ({ type, default: value }: Field): string => (gainsNull(type, value) ? " | null" : "");
  const given = fields.map((field) => {
    const type = spell.type(field.type, "given") + orNull(field);
    return documented(field, `${key(field.name)}${isAlwaysPresent(field) ? "" : "?"}: ${type};`);
  });
  const result = fields.map((field) => {
    const type = spell.type(field.type, "result") + orNull(field);
    return documented(field, `readonly ${key(field.name)}${field.required ? `: ${type}` : `?: ${type} | undefined`};`);
  });
  return [
    block(`export interface ${name} {`, given),
    documented(definition, block(`export interface ${name}$Result {`, result)),
  ];
}

/** For each foreign interface, the nearest of the inputs' interfaces that derive from it. */
function derivedFromForeign(model: Model): Map<string, string[]> {
  const derived = new Map<string, string[]>();
  for (const definition of model.definitions.values()) {
    if (definition.kind !== "interface" || isForeign(definition)) continue;
    for (const ancestor of lineage(model, definition).slice(1)) {
      if (!isForeign(ancestor)) break;
      if (!derived.has(ancestor.name)) derived.set(ancestor.name, []);
      derived.get(ancestor.name)!.push(definition.name);
    }
  }
  return derived;
}

/** An instance of a derived interface's class will do as a result, and so will what `scriptError` makes. */
function hostTypes({ names }: Spelling, definition: Interface, derived: readonly string[]): Code {
  const name = names.of(definition.name);
  const results = [name, ...derived.map((each) => names.of(each))];
  if (definition.name === "DOMException") results.push(names.global("Error"));
  return [
    `export type ${name} = ${hostInterface(definition, "any")};`,
    `export type ${name}$Result = ${results.join(" | ")};`,
  ];
}

function callback(spell: Spelling, name: string, signature?: Pick<Overload, "arguments" | "returnType">): Code {
  const parameters = parameterList(signature?.arguments ?? [], ({ type }) => spell.type(type, "result"));
  const result = signature === undefined ? "void" : spell.returned(signature.returnType, "given");
  return block(`export interface ${name} {`, `(${parameters}): ${result};`);
}

function valueType(spell: Spelling, definition: Definition, derived: ReadonlyMap<string, string[]>): Code {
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
        spell.suffixOf(definition.type, "result") !== "" &&
          documented(definition, `export type ${name}$Result = ${spell.expanded(definition.type, "result")};`),
      ];
    default:
      if (definition.kind === "interface" && spell.isHostType({ kind: "interface", name: definition.name }))
        return hostTypes(spell, definition, derived.get(definition.name) ?? []);
      // The host's object or another build's implementation, which only `install` will tell.
      return isForeign(definition) && `export type ${name} = any;`;
  }
}

/** An interface cannot offer a choice of members, so a class with only the namespaced methods merges these into its type. */
function plainReflection(classes: readonly ImplementationClass[], open: OpenParameters): Code {
  const isReflected = classes.some(({ members }) => plainMethods.some(({ name }) => members.get(name)?.isReplaceable));
  return (
    isReflected && [
      "/** For a class with `$reflectNS` that lacks these: `interface Mine extends Impl.$PlainReflection {}`. */",
      block(
        "export interface $PlainReflection {",
        plainMethods.map((member) => memberDeclaration(member, open)),
      ),
    ]
  );
}

export function implementationTypes(
  spell: Spelling,
  classes: readonly ImplementationClass[],
  open: OpenParameters,
): Code {
  const derived = derivedFromForeign(spell.model);
  return spaced([
    "// What implementations get and must provide.",
    ...[...spell.model.definitions.values()].map((definition) => {
      const code = valueType(spell, definition, derived);
      return code && documented(definition, code);
    }),
    ...classes.map((owner) => documented(owner, instanceType(owner, open))),
    plainReflection(classes, open),
  ]);
}
