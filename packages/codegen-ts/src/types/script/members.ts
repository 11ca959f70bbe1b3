// The members that script sees on an object.
import { type Attribute, type Interface, lineage, type Members, type OverloadSet } from "@webidlc/model";
import type { Code } from "../../code/code.js";
import { key, literal } from "../../code/text.js";
import { withoutNullable } from "../../queries/type-graph.js";
import { type Documented, documented } from "../comments.js";
import type { Spelling } from "../spelling.js";
import { isSubinterface } from "../subtypes.js";
import { collectionMethods, iteratorOf } from "./collections.js";
import { scriptParameters } from "./signatures.js";

interface Property {
  /** Its declarations, each with what documents it. */
  readonly lines: ReadonlyMap<string, Documented>;
  readonly attribute?: Attribute;
  readonly isMethod?: boolean;
}

/** Properties by their keys, as a type writes them. */
export type Shape = Map<string, Property>;

export function linesOf(shape: Shape): Code {
  const code: Code[] = [];
  for (const { lines } of shape.values()) for (const [line, source] of lines) code.push(documented(source, line));
  return code;
}

function declaredBy(source: Documented, ...lines: string[]): Map<string, Documented> {
  const declared = new Map<string, Documented>();
  for (const line of lines) declared.set(line, source);
  return declared;
}

function attributeLines(spell: Spelling, attribute: Attribute): string[] {
  const [name, type] = [key(attribute.name), spell.type(attribute.type, "returned")];
  const { setter } = attribute.meaning;
  const takesAnything = setter?.kind === "forward" || setter?.kind === "replace";
  if (attribute.readonly && !takesAnything) return [`readonly ${name}: ${type};`];
  const accepted = takesAnything ? "any" : spell.type(attribute.type, "accepted");
  return accepted === type ? [`${name}: ${type};`] : [`get ${name}(): ${type};`, `set ${name}(value: ${accepted});`];
}

/** The constants, and those attributes and operations that are wanted. */
export function shapeOf(
  spell: Spelling,
  members: Members,
  wanted: (member: Attribute | OverloadSet) => boolean,
): Shape {
  const shape: Shape = new Map();
  for (const constant of members.constants) {
    const { name, value } = constant;
    const type = typeof value === "number" && !Number.isFinite(value) ? "number" : literal(value);
    shape.set(key(name), { lines: declaredBy(constant, `readonly ${key(name)}: ${type};`) });
  }
  for (const attribute of members.attributes.filter(wanted)) {
    shape.set(key(attribute.name), { lines: declaredBy(attribute, ...attributeLines(spell, attribute)), attribute });
  }
  for (const { name, overloads } of members.operations.filter(wanted)) {
    const lines = new Map<string, Documented>();
    for (const overload of overloads) {
      const result = spell.returned(overload.returnType, "returned");
      lines.set(`${key(name)}(${scriptParameters(spell, overload.arguments)}): ${result};`, overload);
    }
    shape.set(key(name), { lines, isMethod: true });
  }
  return shape;
}

function declaredShape(spell: Spelling, definition: Interface): Shape {
  const shape = shapeOf(spell, definition, (member) => !member.static);
  const addMethod = (source: Documented, name: string, signature: string): void => {
    if (!shape.has(name)) shape.set(name, { lines: declaredBy(source, `${name}${signature};`), isMethod: true });
  };
  for (const collection of definition.collections) {
    for (const [name, signature] of collectionMethods(spell, collection)) addMethod(collection, name, signature);
  }
  const { indexedGetter } = definition.special;
  if (indexedGetter !== undefined) {
    const item = spell.type(withoutNullable(indexedGetter.returnType), "returned");
    addMethod({}, "[Symbol.iterator]", `(): ${iteratorOf(spell, item)}`);
  }
  if (definition.stringifier !== undefined) addMethod(definition.stringifier, "toString", "(): string");
  if (definition.collections.some(({ kind }) => kind.endsWith("like")) && !shape.has("size"))
    shape.set("size", { lines: declaredBy({}, "readonly size: number;") });
  return shape;
}

/** The members of interfaces' instances. Ask for a parent's before those of interfaces derived from it. */
export class InstanceMembers {
  readonly #spell: Spelling;
  readonly #shapes = new Map<string, Shape>();
  readonly #parents: ReadonlySet<string | undefined>;

  constructor(spell: Spelling) {
    this.#spell = spell;
    const definitions = [...spell.model.definitions.values()];
    this.#parents = new Set(definitions.map((each) => (each.kind === "interface" ? each.parent : undefined)));
  }

  /** A member that is declared again, bent so that the interface stays a subtype of its parent, as it is in script. */
  #redeclared(name: string, own: Property, inherited: Property): Property {
    if (own.isMethod && inherited.isMethod)
      return { lines: new Map([...own.lines, ...inherited.lines, ...own.lines]), isMethod: true };
    const [type, wider] = [own.attribute?.type, inherited.attribute?.type];
    const spell = this.#spell;
    const fits =
      type && wider
        ? spell.type(type, "script") === spell.type(wider, "script") || isSubinterface(spell.model, type, wider)
        : [...own.lines.keys()].join() === [...inherited.lines.keys()].join();
    return fits ? own : { lines: declaredBy([...own.lines.values()][0]!, `${name}: any;`) };
  }

  #indexSignatures(definition: Interface, ancestors: readonly Interface[], shape: Shape): Code {
    const { indexedGetter, indexedSetter, namedGetter, namedSetter } = definition.special;
    // An index signature has one type for reading and writing.
    const [indexedView, namedView] = [indexedSetter, namedSetter].map((setter) => (setter ? "script" : "returned"));
    const isInherited = ancestors.some(({ special }) => special.indexedGetter !== undefined);
    const item =
      indexedGetter && (isInherited ? "any" : this.#spell.type(withoutNullable(indexedGetter.returnType), indexedView));
    // TypeScript holds every other member, a derived interface's too, to the type of a string index.
    const isAlone = shape.size + ancestors.length === 0 && !this.#parents.has(definition.name);
    const named =
      namedGetter && (isAlone ? `${this.#spell.type(namedGetter.returnType, namedView)} | undefined` : "any");
    return [
      item && documented(indexedGetter, `${indexedSetter || isInherited ? "" : "readonly "}[index: number]: ${item};`),
      // Named properties of a global would make every misspelt name pass.
      named && definition.globalNames.length === 0 && documented(namedGetter, `[name: string]: ${named};`),
    ];
  }

  of(definition: Interface): Code {
    const shape = declaredShape(this.#spell, definition);
    const ancestors = lineage(this.#spell.model, definition).slice(1);
    const inheritedShapes = ancestors.flatMap((each) => this.#shapes.get(each.name) ?? []);
    for (const [name, own] of inheritedShapes.length > 0 ? shape : []) {
      const inherited = inheritedShapes.find((each) => each.has(name))?.get(name);
      if (inherited !== undefined) shape.set(name, this.#redeclared(name, own, inherited));
    }
    this.#shapes.set(definition.name, shape);
    return [linesOf(shape), this.#indexSignatures(definition, ancestors, shape)];
  }
}
