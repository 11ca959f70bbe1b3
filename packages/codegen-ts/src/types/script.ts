// What script sees, as TypeScript types.
import {
  type Argument,
  type Attribute,
  attributeValues,
  type CallbackInterface,
  type Collection,
  type Definition,
  definitionOf,
  hasAttribute,
  type Interface,
  lineage,
  type Members,
  type Model,
  type Overload,
  type OverloadSet,
  type Type,
} from "@webidlc/model";
import { isForeign } from "../build.js";
import { block, type Code, spaced } from "../code/code.js";
import { key, literal } from "../code/text.js";
import { withoutNullable } from "../conversions/type-graph.js";
import { hostType, Spelling } from "./spelling.js";

/** Members by name: one property's type, or a method's signatures. */
type Shape = Map<
  string,
  { readonly lines: readonly string[]; readonly attribute?: Attribute; readonly isMethod?: boolean }
>;

class ScriptTypes {
  readonly #model: Model;
  readonly #spell: Spelling;
  readonly #shapes = new Map<string, Shape>();

  constructor(model: Model) {
    this.#model = model;
    this.#spell = new Spelling(model);
  }

  #parameters(parameters: readonly Argument[]): string {
    return this.#spell.parameters(parameters, ({ type }) => this.#spell.accepted(type)).join(", ");
  }

  #signature(name: string, { arguments: parameters, returnType }: Overload): string {
    return `${name}(${this.#parameters(parameters)}): ${this.#spell.returned(returnType, "script")};`;
  }

  #constants({ constants }: Members): Shape {
    const typeOf = (value: unknown): string =>
      typeof value === "number" && !Number.isFinite(value) ? "number" : literal(value as number);
    return new Map(constants.map(({ name, value }) => [name, { lines: [`readonly ${key(name)}: ${typeOf(value)};`] }]));
  }

  #members(members: Members, wanted: (member: Attribute | OverloadSet) => boolean): Shape {
    const shape = this.#constants(members);
    for (const attribute of members.attributes.filter(wanted)) {
      const [name, type] = [key(attribute.name), this.#spell.type(attribute.type, "script")];
      const assigned = hasAttribute(attribute, "PutForwards") || hasAttribute(attribute, "Replaceable");
      const lines = assigned
        ? [`get ${name}(): ${type};`, `set ${name}(value: any);`]
        : [`${attribute.readonly ? "readonly " : ""}${name}: ${type};`];
      shape.set(attribute.name, { lines, attribute });
    }
    for (const { name, overloads } of members.operations.filter(wanted)) {
      shape.set(name, { lines: overloads.map((overload) => this.#signature(key(name), overload)), isMethod: true });
    }
    return shape;
  }

  #collection({
    kind,
    key: keyType,
    value: valueType,
    readonly,
    arguments: parameters,
  }: Collection): [string, string][] {
    const spell = this.#spell;
    const value = spell.type(valueType, "script");
    const entryKey = keyType === undefined ? (kind === "setlike" ? value : "number") : spell.type(keyType, "script");
    const isAsync = kind === "async_iterable";
    const iterates = (type: string): string =>
      `(${this.#parameters(parameters)}): ${spell.global(isAsync ? "AsyncIterableIterator" : "IterableIterator")}<${type}>`;
    const pair = `[${entryKey}, ${value}]`;
    const methods: [string, string][] = [
      ["values", iterates(value)],
      [isAsync ? "@asyncIterator" : "@iterator", iterates(keyType ? pair : value)],
    ];
    if (!isAsync || keyType) methods.push(["entries", iterates(pair)], ["keys", iterates(entryKey)]);
    if (!isAsync)
      methods.push([
        "forEach",
        `(callback: (value: ${value}, key: ${entryKey}, parent: this) => void, thisArg?: any): void`,
      ]);
    if (kind === "maplike") methods.push(["get", `(key: ${entryKey}): ${value} | undefined`]);
    if (kind === "maplike" || kind === "setlike") {
      methods.push(["has", `(key: ${entryKey}): boolean`]);
      if (!readonly) {
        methods.push(["delete", `(key: ${entryKey}): boolean`], ["clear", "(): void"]);
        methods.push(
          kind === "maplike"
            ? ["set", `(key: ${entryKey}, value: ${value}): this`]
            : ["add", `(value: ${value}): this`],
        );
      }
    }
    return methods;
  }

  #nameOf(member: string): string {
    return member.startsWith("@") ? `[${this.#spell.global("Symbol")}.${member.slice(1)}]` : key(member);
  }

  /** Whether a value of the first type is surely one of the second. */
  #narrows(type: Type, inherited: Type): boolean {
    if (this.#spell.type(type, "script") === this.#spell.type(inherited, "script")) return true;
    const [inner, outer] = [withoutNullable(type), withoutNullable(inherited)];
    if (inner.kind !== "interface" || outer.kind !== "interface" || (inner !== type && outer === inherited))
      return false;
    return lineage(this.#model, definitionOf(this.#model, "interface", inner.name)).some(
      ({ name }) => name === outer.name,
    );
  }

  /** An interface's own members, bent where needed so that it stays a subtype of its parent, as it is in script. */
  #ownShape(definition: Interface): Shape {
    const shape = this.#members(definition, (member) => !member.static);
    const methods = definition.collections.flatMap((collection) => this.#collection(collection));
    const { indexedGetter } = definition.special;
    if (indexedGetter !== undefined)
      methods.push([
        "@iterator",
        `(): ${this.#spell.global("IterableIterator")}<${this.#spell.type(withoutNullable(indexedGetter.returnType), "script")}>`,
      ]);
    if (definition.stringifier !== undefined) methods.push(["toString", "(): string"]);
    for (const [name, signature] of methods)
      if (!shape.has(name)) shape.set(name, { lines: [`${this.#nameOf(name)}${signature};`], isMethod: true });
    if (definition.collections.some(({ kind }) => kind.endsWith("like")) && !shape.has("size"))
      shape.set("size", { lines: ["readonly size: number;"] });

    const ancestors = lineage(this.#model, definition)
      .slice(1)
      .map(({ name }) => this.#shapes.get(name));
    for (const [name, member] of shape) {
      const inherited = ancestors.find((ancestor) => ancestor?.has(name))?.get(name);
      if (inherited === undefined) continue;
      if (member.isMethod && inherited.isMethod)
        shape.set(name, { lines: [...new Set([...member.lines, ...inherited.lines])], isMethod: true });
      else if (!(
        member.attribute &&
        inherited.attribute &&
        this.#narrows(member.attribute.type, inherited.attribute.type)
      )) {
        shape.set(name, { lines: [`${this.#nameOf(name)}: any;`] });
      }
    }
    this.#shapes.set(definition.name, shape);
    return shape;
  }

  #indexSignatures(definition: Interface): Code {
    const chain = lineage(this.#model, definition);
    const { indexedGetter, namedGetter } = definition.special;
    const isInherited = chain.slice(1).some(({ special }) => special.indexedGetter !== undefined);
    const element =
      indexedGetter && (isInherited ? "any" : this.#spell.type(withoutNullable(indexedGetter.returnType), "script"));
    // Named properties of a global would make every misspelt name pass.
    return [
      element && `[index: number]: ${element};`,
      namedGetter && definition.globalNames.length === 0 && "[name: string]: any;",
    ];
  }

  #interface(definition: Interface): Code {
    const name = this.#spell.declaredName(definition.name);
    const body = [
      [...this.#ownShape(definition).values()].map(({ lines }) => lines),
      this.#indexSignatures(definition),
    ];
    const parent = definition.parent && this.#spell.declaredName(definition.parent);
    // The libraries' declarations of a host's class may clash with the IDL's, which an intersection tolerates.
    if (isForeign(definition)) return block(`export type ${name} = ${hostType(definition.name)} & {`, body, "};");
    const base = parent ?? (definition.name === "DOMException" ? this.#spell.global("Error") : undefined);
    const isAlias = lineage(this.#model, definition).some(
      (ancestor) => isForeign(ancestor) || ancestor.name === "DOMException",
    );
    const instance = isAlias
      ? [block(`interface ${name}$Own {`, body), `export type ${name} = ${name}$Own & ${base};`]
      : block(`export interface ${name}${base ? ` extends ${base}` : ""} {`, body);
    const constructors = (set: OverloadSet | undefined): Code =>
      set?.overloads.map((overload) => `new (${this.#parameters(overload.arguments)}): ${name};`);
    const statics = [...this.#members(definition, (member) => member.static)]
      .filter(([member]) => member !== "prototype")
      .map(([, { lines }]) => lines);
    // The abstract signature lets `instanceof` narrow, and a subclass extend it.
    const callable = definition.constructors === undefined ? `(abstract new () => ${name}) & ` : "";
    return [
      instance,
      block(
        `export type ${name}$Constructor = ${callable}{`,
        [`readonly prototype: ${name};`, constructors(definition.constructors), statics],
        "};",
      ),
      definition.factories.map((set, index) => block(`type ${name}$Factory${index} = {`, constructors(set), "};")),
    ];
  }

  #callbackInterface({ name, operations }: CallbackInterface): Code {
    const [overload] = operations[0]?.overloads ?? [];
    const signature = overload && this.#callback(overload.arguments, overload.returnType);
    return `export type ${this.#spell.declaredName(name)} = ${signature ? `(${signature}) | { ${key(operations[0]!.name)}: ${signature} }` : "object"};`;
  }

  #callback(parameters: readonly Argument[], returnType: Type, arrow = " =>"): string {
    const spell = this.#spell;
    const result = returnType.kind === "undefined" ? "void" : spell.accepted(returnType);
    return `(${spell.parameters(parameters, ({ type }) => spell.type(type, "script")).join(", ")})${arrow} ${result}${returnType.kind === "promise" && returnType.element.kind === "undefined" ? " | void" : ""}`;
  }

  /** The properties that a definition puts on the global, or on the namespace of that name. */
  #published(definition: Definition, namespace?: string): [string, string][] {
    if (definition.origin !== "input") return [];
    const name = this.#spell.declaredName(definition.name);
    if (definition.kind !== "interface") {
      const isObject =
        definition.kind === "namespace" ||
        (definition.kind === "callback-interface" && definition.constants.length > 0);
      return isObject && namespace === undefined
        ? [[definition.name, definition.kind === "namespace" ? name : `${name}$Constants`]]
        : [];
    }
    const isHere =
      attributeValues(definition, "LegacyNamespace")[0] === namespace &&
      !hasAttribute(definition, "LegacyNoInterfaceObject");
    const names = isHere ? [definition.name, ...attributeValues(definition, "LegacyWindowAlias")] : [];
    const factories = namespace === undefined ? definition.factories : [];
    return [
      ...names.map((alias): [string, string] => [alias, `${name}$Constructor`]),
      ...factories.map((set, index): [string, string] => [set.name, `${name}$Factory${index}`]),
    ];
  }

  #properties(namespace?: string, except?: Shape): Code {
    const entries = new Map(
      [...this.#model.definitions.values()].flatMap((definition) => this.#published(definition, namespace)),
    );
    return [...entries].map(([name, type]) => !except?.has(name) && `${key(name)}: ${type};`);
  }

  #definition(definition: Definition): Code {
    const spell = this.#spell;
    const name = spell.declaredName(definition.name);
    const linesOf = (shape: Shape): Code => [...shape.values()].map(({ lines }) => lines);
    switch (definition.kind) {
      case "interface":
        return this.#interface(definition);
      case "namespace": {
        const shape = this.#members(definition, () => true);
        return block(`export interface ${name} {`, [linesOf(shape), this.#properties(definition.name, shape)]);
      }
      case "callback-interface":
        return [
          this.#callbackInterface(definition),
          definition.constants.length > 0 &&
            block(`interface ${name}$Constants {`, linesOf(this.#constants(definition))),
        ];
      case "dictionary": {
        const fields = new Map(definition.fields.map((field) => [field.name, field]));
        return block(
          `export interface ${name} {`,
          [...fields.values()].map(
            (field) => `${key(field.name)}${field.required ? "" : "?"}: ${spell.type(field.type, "script")};`,
          ),
        );
      }
      case "enum":
        return spell.enumeration(definition.name, definition.values);
      case "callback":
        return block(
          `export interface ${name} {`,
          `${this.#callback(definition.arguments, definition.returnType, ":")};`,
        );
      case "typedef":
        return `export type ${name} = ${spell.expanded(definition.type, "script")};`;
    }
  }

  print(): Code {
    const definitions = [...this.#model.definitions.values()];
    const interfaces = definitions.filter(({ kind }) => kind === "interface");
    return spaced([
      "// What script sees.",
      ...definitions.map((definition) => this.#definition(definition)),
      block("export interface $Globals {", this.#properties()),
      block(
        "export type $Interfaces = {",
        interfaces.map(({ name }) => `${key(name)}: ${this.#spell.declaredName(name)};`),
        "};",
      ),
    ]);
  }
}

export function scriptTypes(model: Model): Code {
  return new ScriptTypes(model).print();
}
