// The `Script` types: what script sees.
import {
  type CallbackInterface,
  type Definition,
  type Dictionary,
  type Interface,
  lineage,
  type Type,
  type Typedef,
} from "@webidlc/model";
import { isForeign } from "../../queries/definitions.js";
import { withoutNullable } from "../../queries/type-graph.js";
import { block, type Code, spaced } from "../../code/code.js";
import { key, quote } from "../../code/text.js";
import { documented } from "../comments.js";
import { fieldsOf, gainsNull, isAlwaysPresent } from "../fields.js";
import { hostInterface } from "../names.js";
import { enumeration, type Spelling, unionOf } from "../spelling.js";
import { publishedProperties } from "./globals.js";
import { InstanceMembers, linesOf, shapeOf } from "./members.js";
import { callbackSignature, constructSignatures } from "./signatures.js";

/** What `[ArrayClass]` gives, less the names that the interface or a derived one has for itself. */
function arrayMethods(spell: Spelling, definition: Interface): string {
  const { model, names } = spell;
  const family = [...model.definitions.values()].flatMap((each) =>
    each.kind === "interface" && lineage(model, each).includes(definition) ? [each] : [],
  );
  const own = family.flatMap((each) =>
    [...each.constants, ...each.attributes, ...each.operations].map(({ name }) => name),
  );
  if (family.some((each) => each.collections.length > 0)) own.push("entries", "keys", "values", "forEach");
  const getter = definition.special.indexedGetter;
  const item = getter ? spell.type(withoutNullable(getter.returnType), "returned") : "unknown";
  const hidden = unionOf(["number", "symbol", ...own.map(quote)]);
  return `${names.global("Omit")}<${names.global("ReadonlyArray")}<${item}>, ${hidden}>`;
}

function baseOf(spell: Spelling, definition: Interface): string | undefined {
  if (definition.parent !== undefined) return spell.names.of(definition.parent);
  if (definition.name === "DOMException") return spell.names.global("Error");
  return definition.meaning.inheritsArray ? arrayMethods(spell, definition) : undefined;
}

function instanceType(spell: Spelling, definition: Interface, body: Code): Code {
  const { model, names } = spell;
  const name = names.of(definition.name);
  // The libraries' declarations of a host's class may clash with the IDL's, which an intersection tolerates.
  if (isForeign(definition))
    return documented(definition, block(`export type ${name} = ${hostInterface(definition)} & {`, body, "};"));
  const base = baseOf(spell, definition);
  if (!lineage(model, definition).some((each) => isForeign(each) || each.name === "DOMException"))
    return documented(definition, block(`export interface ${name}${base ? ` extends ${base}` : ""} {`, body));
  return [
    block(`interface ${name}$Own {`, body),
    documented(definition, `export type ${name} = ${name}$Own & ${base};`),
  ];
}

function hasStatics({ constants, attributes, operations }: Interface): boolean {
  return constants.length > 0 || attributes.some((each) => each.static) || operations.some((each) => each.static);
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
  const holder = lineage(model, definition).find((each, depth) => depth > 0 && hasStatics(each));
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

function callbackInterfaceType(spell: Spelling, { name, meaning, operations: [operation] }: CallbackInterface): Code {
  const head = `export type ${spell.names.of(name)} =`;
  if (operation === undefined) return `${head} object;`;
  const [parameters, result] = callbackSignature(spell, operation.overloads[0]!);
  const method = documented(operation.overloads[0]!, `${key(operation.name)}${parameters}: ${result};`);
  return block(meaning.callsFunctions ? `${head} (${parameters} => ${result}) | {` : `${head} {`, method, "};");
}

/** A dictionary or a typedef has a name for each view in which it differs. */
function valueTypes(spell: Spelling, definition: Dictionary | Typedef): Code {
  const type: Type = definition.kind === "typedef" ? definition.type : { kind: "dictionary", name: definition.name };
  return (["script", "accepted", "returned"] as const).map((view) => {
    const suffix = spell.suffixOf(type, view);
    if (suffix === "" && view !== "script") return undefined;
    const name = spell.names.of(definition.name) + suffix;
    if (definition.kind === "typedef")
      return documented(definition, `export type ${name} = ${spell.expanded(type, view)};`);
    const fields = fieldsOf(definition).map((field) => {
      const isFilled = view === "returned" && isAlwaysPresent(field) && !gainsNull(field.type, field.default);
      return documented(
        field,
        `${key(field.name)}${field.required || isFilled ? "" : "?"}: ${spell.type(field.type, view)};`,
      );
    });
    return documented(definition, block(`export interface ${name} {`, fields));
  });
}

export function scriptTypes(spell: Spelling): Code {
  const instances = new InstanceMembers(spell);
  const definitions = [...spell.model.definitions.values()];
  const byNamespace = new Map<string | undefined, Definition[]>(definitions.map(({ name }) => [name, []]));
  for (const each of definitions) {
    if (each.kind === "interface" || each.kind === "namespace") byNamespace.get(each.meaning.namespace)?.push(each);
  }

  function declaration(definition: Definition): Code {
    const name = spell.names.of(definition.name);
    switch (definition.kind) {
      case "interface":
        return [
          instanceType(spell, definition, instances.of(definition)),
          !isForeign(definition) && documented(definition, interfaceObjectType(spell, definition)),
        ];
      case "namespace": {
        const shape = shapeOf(spell, definition, () => true);
        const interfaces = [...publishedProperties(spell, byNamespace.get(definition.name)!, definition.name)].map(
          ([id, code]) => !shape.has(id) && code,
        );
        return documented(definition, block(`export interface ${name} {`, [linesOf(shape), interfaces]));
      }
      case "callback-interface":
        return documented(definition, callbackInterfaceType(spell, definition));
      case "enum":
        return documented(definition, `export type ${name} = ${enumeration(definition.values)};`);
      case "callback":
        return documented(
          definition,
          block(`export interface ${name} {`, `${callbackSignature(spell, definition).join(": ")};`),
        );
      default:
        return valueTypes(spell, definition);
    }
  }

  return spaced(["// What script sees.", ...definitions.map(declaration)]);
}
