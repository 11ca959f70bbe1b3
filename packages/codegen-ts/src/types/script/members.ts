// The members that script sees on an object.
import { type Attribute, type Interface, lineage, type Members, type OverloadSet } from "@webidlc/model";
import type { Code } from "../../code/code.js";
import { key, literal } from "../../code/text.js";
import { withoutNullable } from "../../queries/type-graph.js";
import type { Spelling } from "../spelling.js";
import { isSubinterface } from "../subtypes.js";
import { collectionMethods } from "./collections.js";
import { scriptParameters } from "./signatures.js";

interface Property {
  readonly lines: readonly string[];
  readonly attribute?: Attribute;
  readonly isMethod?: boolean;
}

/** Properties by their keys, as a type writes them. */
export type Shape = Map<string, Property>;

export function linesOf(shape: Shape): Code {
  return [...shape.values()].map(({ lines }) => lines);
}

/** The constants, and those attributes and operations that are wanted. */
export function shapeOf(
  spell: Spelling,
  members: Members,
  wanted: (member: Attribute | OverloadSet) => boolean,
): Shape {
  const shape: Shape = new Map();
  for (const { name, value } of members.constants) {
    const type = typeof value === "number" && !Number.isFinite(value) ? "number" : literal(value);
    shape.set(key(name), { lines: [`readonly ${key(name)}: ${type};`] });
  }
  for (const attribute of members.attributes.filter(wanted)) {
    const [name, type] = [key(attribute.name), spell.type(attribute.type, "script")];
    const { setter } = attribute.meaning;
    const takesAnything = setter?.kind === "forward" || setter?.kind === "replace";
    const lines = takesAnything
      ? [`get ${name}(): ${type};`, `set ${name}(value: any);`]
      : [`${attribute.readonly ? "readonly " : ""}${name}: ${type};`];
    shape.set(name, { lines, attribute });
  }
  for (const { name, overloads } of members.operations.filter(wanted)) {
    const lines = overloads.map(
      (overload) =>
        `${key(name)}(${scriptParameters(spell, overload.arguments)}): ${spell.returned(overload.returnType, "script")};`,
    );
    shape.set(key(name), { lines, isMethod: true });
  }
  return shape;
}

function declaredShape(spell: Spelling, definition: Interface): Shape {
  const shape = shapeOf(spell, definition, (member) => !member.static);
  const methods = definition.collections.flatMap((collection) => collectionMethods(spell, collection));
  const { indexedGetter } = definition.special;
  if (indexedGetter !== undefined) {
    const item = spell.type(withoutNullable(indexedGetter.returnType), "script");
    methods.push(["[Symbol.iterator]", `(): ${spell.names.global("IterableIterator")}<${item}>`]);
  }
  if (definition.stringifier !== undefined) methods.push(["toString", "(): string"]);
  for (const [name, signature] of methods) {
    if (!shape.has(name)) shape.set(name, { lines: [`${name}${signature};`], isMethod: true });
  }
  if (definition.collections.some(({ kind }) => kind.endsWith("like")) && !shape.has("size"))
    shape.set("size", { lines: ["readonly size: number;"] });
  return shape;
}

/** The members of interfaces' instances. Ask for a parent's before its heirs'. */
export class InstanceMembers {
  readonly #spell: Spelling;
  readonly #shapes = new Map<string, Shape>();
  readonly #parents: ReadonlySet<string | undefined>;

  constructor(spell: Spelling) {
    this.#spell = spell;
    const definitions = [...spell.model.definitions.values()];
    this.#parents = new Set(definitions.map((each) => (each.kind === "interface" ? each.parent : undefined)));
  }

  /** A member that is declared again, bent so that the heir stays a subtype of its parent, as it is in script. */
  #redeclared(name: string, own: Property, inherited: Property): Property {
    if (own.isMethod && inherited.isMethod)
      return { lines: [...new Set([...own.lines, ...inherited.lines])], isMethod: true };
    const [type, wider] = [own.attribute?.type, inherited.attribute?.type];
    const spell = this.#spell;
    const fits =
      type && wider
        ? spell.type(type, "script") === spell.type(wider, "script") || isSubinterface(spell.model, type, wider)
        : own.lines.join() === inherited.lines.join();
    return fits ? own : { lines: [`${name}: any;`] };
  }

  #indexSignatures(definition: Interface, ancestors: readonly Interface[], shape: Shape): Code {
    const { indexedGetter, indexedSetter, namedGetter } = definition.special;
    const isInherited = ancestors.some(({ special }) => special.indexedGetter !== undefined);
    const item =
      indexedGetter && (isInherited ? "any" : this.#spell.type(withoutNullable(indexedGetter.returnType), "script"));
    // TypeScript holds every other member, an heir's too, to the type of a string index.
    const isAlone = shape.size + ancestors.length === 0 && !this.#parents.has(definition.name);
    const named =
      namedGetter && (isAlone ? `${this.#spell.type(namedGetter.returnType, "script")} | undefined` : "any");
    return [
      item && `${indexedSetter || isInherited ? "" : "readonly "}[index: number]: ${item};`,
      // Named properties of a global would make every misspelt name pass.
      named && definition.globalNames.length === 0 && `[name: string]: ${named};`,
    ];
  }

  of(definition: Interface): Code {
    const shape = declaredShape(this.#spell, definition);
    const ancestors = lineage(this.#spell.model, definition).slice(1);
    for (const [name, own] of shape) {
      const inherited = ancestors.map((each) => this.#shapes.get(each.name)?.get(name)).find(Boolean);
      if (inherited !== undefined) shape.set(name, this.#redeclared(name, own, inherited));
    }
    this.#shapes.set(definition.name, shape);
    return [linesOf(shape), this.#indexSignatures(definition, ancestors, shape)];
  }
}
