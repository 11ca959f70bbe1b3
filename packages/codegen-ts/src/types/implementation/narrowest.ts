// The narrowest types that the bindings can be said to pass, which every right parameter type takes.
//
// An implementation may name its own class for an interface, so each interface is `never` here, at any depth. All that is
// around it stays, so that a parameter cannot leave out a dictionary or a callback that has to do with one.
import { type Definition, definitionOf, type Dictionary, partsOf, type Type } from "@webidlc/model";
import { block, type Code } from "../../code/code.js";
import { key } from "../../code/text.js";
import { containment } from "../../queries/type-graph.js";
import { fieldsOf, gainsNull, isAlwaysPresent } from "../fields.js";
import { hostInterface } from "../names.js";
import { arrayOf, longestType, type Spelling, unionOf } from "../spelling.js";

const openKinds = ["interface", "callback", "callback-interface"] as const;

/** An absent member reads `undefined`, so a parameter may say `a: T | undefined` as well as `a?: T`. */
const absent = "type $Absent = { a: undefined } extends { a?: never } ? undefined : never;";
const anyCallback = "type $Callback = { (...args: any[]): never; new (...args: any[]): never };";

export class NarrowestTypes {
  /** Whether an implementation may have a type of its own for some part of this one. */
  readonly isOpen: (type: Type) => boolean;
  readonly #differs: (type: Type) => boolean;
  readonly #spell: Spelling;
  readonly #spelled = new Map<Type, string>();
  readonly #named = new Set<Definition>();
  readonly #helpers = new Set<string>();

  constructor(spell: Spelling) {
    this.#spell = spell;
    const holding = (kinds: readonly Type["kind"][]) =>
      containment(
        (type) => partsOf(spell.model, type),
        ({ kind }) => kinds.includes(kind),
      );
    this.isOpen = holding(openKinds);
    this.#differs = holding([...openKinds, "dictionary"]);
  }

  /** The members of a union; none for `never`. */
  membersOf(type: Type): string[] {
    if (!this.#differs(type)) return [this.#spell.type(type, "given")];
    const typedef = this.#spell.typedefOf(type);
    return typedef !== undefined && !("name" in type) ? [this.#nameOf(typedef)] : this.#expanded(type);
  }

  /**
   * Almost any value fits a dictionary whose members are all optional. One that also has this type does not, as it has one
   * of those members in private.
   */
  markAgainst(type: Type): string | undefined {
    if (type.kind !== "dictionary") return undefined;
    const { fields } = definitionOf(this.#spell.model, "dictionary", type.name);
    const field = fields.find(({ name }) => name !== "constructor" && name !== "length");
    if (field === undefined || fields.some(isAlwaysPresent)) return undefined;
    const mark = `${this.#spell.names.of(type.name)}$Not`;
    this.#helpers.add(`declare class ${mark} { private ${key(field.name)}; }`);
    return mark;
  }

  #nameOf(definition: Definition): string {
    this.#named.add(definition);
    return `${this.#spell.names.of(definition.name)}$Narrowest`;
  }

  #of(type: Type): string {
    let text = this.#spelled.get(type);
    if (text === undefined) {
      text = unionOf(this.membersOf(type));
      this.#spelled.set(type, (text = text === "" || text.length > longestType ? "never" : text));
    }
    return text;
  }

  #expanded(type: Type): string[] {
    const { model, names } = this.#spell;
    switch (type.kind) {
      case "nullable":
        return [...this.membersOf(type.inner), "null"];
      case "union":
        return this.#spell.membersOf(type).flatMap((member) => this.membersOf(member));
      case "sequence":
      case "frozen-array":
      case "observable-array":
        return [arrayOf(this.#of(type.element))];
      case "promise":
      case "async-sequence":
        return [`${names.global(type.kind === "promise" ? "Promise" : "AsyncIterable")}<${this.#of(type.element)}>`];
      case "record":
        return [`{ [key: string]: ${this.#of(type.value)} }`];
      case "callback":
      case "callback-interface":
        this.#helpers.add(anyCallback);
        return ["$Callback"];
      case "dictionary":
      case "interface":
        return type.kind === "dictionary" || this.#spell.isHostType(type)
          ? [this.#nameOf(model.definitions.get(type.name)!)]
          : [];
      default:
        return [];
    }
  }

  #fields(dictionary: Dictionary): Code {
    return fieldsOf(dictionary).map((field) => {
      const members = this.membersOf(field.type);
      if (gainsNull(field.type, field.default)) members.push("null");
      if (!isAlwaysPresent(field)) {
        this.#helpers.add(absent);
        members.push("$Absent");
      }
      return `${key(field.name)}: ${unionOf(members) || "never"};`;
    });
  }

  #declaration(definition: Definition): Code {
    const head = `type ${this.#nameOf(definition)} =`;
    if (definition.kind === "dictionary") return block(`${head} {`, this.#fields(definition), "};");
    if (definition.kind === "interface") return `${head} ${hostInterface(definition, "never")};`;
    return definition.kind === "typedef" && `${head} ${unionOf(this.#expanded(definition.type)) || "never"};`;
  }

  /** Of the names that have been given out. */
  declarations(): Code[] {
    const declarations: Code[] = [];
    // The set grows as it is read.
    for (const definition of this.#named) declarations.push(this.#declaration(definition));
    return [...declarations, ...this.#helpers];
  }
}
