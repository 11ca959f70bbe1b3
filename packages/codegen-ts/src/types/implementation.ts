// What implementations must provide, as TypeScript types. Members are declared as methods, whose parameters TypeScript
// compares in both directions, so an implementation may name its own classes where the IDL names interfaces.
import type { Argument, Definition, Dictionary, Model, Type } from "@webidlc/model";
import { isForeign } from "../build.js";
import { block, type Code, spaced } from "../code/code.js";
import { key } from "../code/text.js";
import type { GenerateOptions } from "../options.js";
import { type ImplementationClass, implementationClasses, inherited } from "./classes.js";
import { Protocol, type Requirement } from "./protocol.js";
import { Spelling } from "./spelling.js";

function declaration({ name, parameters, type, optional, readonly }: Requirement): string {
  const head = key(name) + (optional ? "?" : "");
  return parameters === undefined
    ? `${readonly ? "readonly " : ""}${head}: ${type};`
    : `${head}(${parameters.join(", ")}): ${type};`;
}

/** A member that is declared again must still serve the ancestors' bindings, which call it too. */
function instanceMember(owner: ImplementationClass, member: Requirement): Code {
  const earlier = inherited(owner, member.name);
  const all = [member, ...earlier];
  const optional = all.every((other) => other.optional);
  if (all.every(({ parameters }) => parameters !== undefined))
    return [...new Set(all.map((other) => declaration({ ...other, optional })))];
  const agrees = earlier.every(
    ({ parameters, type }) => parameters === undefined && member.parameters === undefined && type === member.type,
  );
  return agrees ? declaration({ ...member, optional }) : `${key(member.name)}: any;`;
}

/** The name of the type that a class's instances, or a namespace's object, must have. */
export function instanceTypeName(spell: Spelling, { name, definition }: ImplementationClass): string {
  return (
    spell.declaredName(name) +
    (isForeign(definition) && name === definition.name ? "$Extension" : name === definition.name ? "" : "$Supplement")
  );
}

function classTypes(
  spell: Spelling,
  protocol: Protocol,
  owner: ImplementationClass,
): { readonly code: Code; readonly entry: string } {
  const { definition, parent, members } = owner;
  const name = instanceTypeName(spell, owner);
  const instance = block(
    `export interface ${name}${parent ? ` extends ${instanceTypeName(spell, parent)}` : ""} {`,
    members.filter((member) => !member.static).map((member) => instanceMember(owner, member)),
  );
  if (definition.kind === "namespace") return { code: instance, entry: name };
  const statics = members.filter((member) => member.static && member.name !== "prototype");
  const parameters = owner.isSupplement
    ? [`owner: ${spell.declaredName(definition.name)}`]
    : definition.globalNames.length > 0
      ? []
      : definition.constructors && protocol.parameters(definition.constructors.overloads);
  // Only a class declaration gives a constructor whose parameters are compared like a method's.
  const constructor = parameters && [
    `interface ${name}$Class extends ${name} {}`,
    `declare class ${name}$Class {`,
    { indented: `constructor(${parameters.join(", ")});` },
    "}",
  ];
  const entry = parameters ? `typeof ${name}$Class` : `{ readonly prototype: ${name} }`;
  if (statics.length === 0) return { code: [instance, constructor], entry };
  return {
    code: [instance, constructor, block(`interface ${name}$Statics {`, statics.map(declaration))],
    entry: `${entry} & ${name}$Statics`,
  };
}

function dictionary(spell: Spelling, { name, fields }: Dictionary): Code {
  const distinct = [...new Map(fields.map((field) => [field.name, field])).values()];
  return [
    block(
      `export interface ${spell.declaredName(name)} {`,
      distinct.map(
        (field) =>
          `${key(field.name)}${field.required || field.default ? "" : "?"}: ${spell.type(field.type, "given")};`,
      ),
    ),
    block(
      `export interface ${spell.declaredName(name)}$Result {`,
      distinct.map((field) => {
        const type = spell.type(field.type, "result");
        return field.required
          ? `readonly ${key(field.name)}: ${type};`
          : `readonly ${key(field.name)}?: ${type} | undefined;`;
      }),
    ),
  ];
}

function callback(
  spell: Spelling,
  name: string,
  { arguments: parameters, returnType }: { arguments: readonly Argument[]; returnType: Type },
  mayConstruct: boolean,
): Code {
  const signature = `(${spell.parameters(parameters, ({ type }) => spell.type(type, "result")).join(", ")}): ${spell.returned(returnType, "given")};`;
  // Only script's callbacks are constructors, so a type that demanded it would refuse every function of the implementation's.
  return [
    block(`export interface ${name} {`, signature),
    mayConstruct && `export type ${name}$Constructor = { new ${signature} };`,
  ];
}

function valueType(spell: Spelling, definition: Definition): Code {
  const name = spell.declaredName(definition.name);
  switch (definition.kind) {
    case "dictionary":
      return dictionary(spell, definition);
    case "enum":
      return spell.enumeration(definition.name, definition.values);
    case "callback":
      return callback(spell, name, definition, ["any", "object", "interface"].includes(definition.returnType.kind));
    case "callback-interface":
      return callback(
        spell,
        name,
        definition.operations[0]?.overloads[0] ?? { arguments: [], returnType: { kind: "undefined" } },
        false,
      );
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

export function implementationTypes(model: Model, options: GenerateOptions, api: string): Code {
  const spell = new Spelling(model, options.numericSequences === "typed");
  const protocol = new Protocol(spell, "$Realm");
  const classes = implementationClasses(model, protocol).map((owner) => ({
    name: owner.name,
    ...classTypes(spell, protocol, owner),
  }));
  return spaced([
    [
      "// What implementations get and must provide.",
      `import type { Realm as $Realm } from ${api};`,
      "",
      "export type { $Realm };",
    ],
    ...[...model.definitions.values()].map((definition) => valueType(spell, definition)),
    ...classes.map(({ code }) => code),
    block(
      "export interface $Implementations {",
      classes.map(({ name, entry }) => `readonly ${key(name)}?: ${entry};`),
    ),
  ]);
}
