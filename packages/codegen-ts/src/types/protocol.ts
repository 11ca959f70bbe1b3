// What an implementation must have, member by member. The implementation types and the scaffold are both made from this.
import {
  type Argument,
  type Attribute,
  attributeValues,
  type Collection,
  hasAttribute,
  type Interface,
  lineage,
  type Member,
  type Namespace,
  type Overload,
  type OverloadSet,
  type SpecialOperations,
} from "@webidlc/model";
import { hasCustom, redeclaredName, takesRealm } from "../bindings/attribute.js";
import { isSuppliedToJSON } from "../bindings/json.js";
import { implementedAs } from "../bindings/owner.js";
import { lengthAttribute, specialMethod } from "../conventions/native/protocol.js";
import { reflects } from "../conventions/native/reflect.js";
import type { Spelling } from "./spelling.js";

export interface Requirement {
  readonly name: string;
  /** A method's; absent for a property. */
  readonly parameters?: readonly string[];
  /** A property's type, or a method's result. */
  readonly type: string;
  readonly static?: boolean;
  readonly readonly?: boolean;
  readonly optional?: boolean;
  /** The class that has it, where that is a supplement's. */
  readonly supplement?: string;
  /** Whether only reflection needs it, so that an operation of the same name, own or inherited, takes its place. */
  readonly isReflection?: boolean;
}

export class Protocol {
  readonly #spell: Spelling;
  readonly #realm: string;

  /** `realm` is how the realm's type is spelled. */
  constructor(spell: Spelling, realm: string) {
    this.#spell = spell;
    this.#realm = realm;
  }

  #given(argument: Argument): string {
    const type = this.#spell.type(argument.type, "given");
    return attributeValues(argument, "Missing")[0] === "Null" ? `${type} | null` : type;
  }

  /** One parameter list that takes the arguments of any of the overloads. */
  parameters(overloads: readonly Pick<Overload, "arguments" | "extendedAttributes" | "span">[]): string[] {
    const callWith = overloads.flatMap((overload) => attributeValues(overload, "CallWith"));
    const leading = [
      ...(callWith.includes("Realm") ? [`$realm: ${this.#realm}`] : []),
      ...(callWith.includes("Arguments") ? ["$arguments: unknown[]"] : []),
    ];
    if (overloads.some((overload) => hasAttribute(overload, "Custom"))) return [...leading, "...args: unknown[]"];
    const lists = overloads.map((overload) => overload.arguments);
    const firstVariadic = Math.min(...lists.map((list) => (list.at(-1)?.variadic ? list.length - 1 : Infinity)));
    const count = Math.min(Math.max(...lists.map((list) => list.length)), firstVariadic + 1);
    const types = new Map<Argument, string>();
    const merged = Array.from({ length: count }, (_, index) => {
      const variadic = index === firstVariadic;
      const candidates = lists.flatMap((list) => list.slice(index, variadic ? undefined : index + 1));
      const canBeAbsent =
        candidates.length < lists.length ||
        candidates.some(
          (argument) => argument.optional && argument.default === undefined && !hasAttribute(argument, "Missing"),
        );
      const argument = { ...candidates[0]!, variadic, optional: canBeAbsent && !variadic };
      types.set(argument, [...new Set(candidates.map((candidate) => this.#given(candidate)))].join(" | "));
      return argument;
    });
    return [...leading, ...this.#spell.parameters(merged, (argument) => types.get(argument)!)];
  }

  #result(member: Member, type: Overload["returnType"], isCustom: boolean): string {
    if (isCustom) return "unknown";
    const text = this.#spell.returned(type, "result");
    return type.kind === "string" && hasAttribute(member, "TreatReturnedNullStringAs") ? `${text} | null` : text;
  }

  #method(name: string, overloads: readonly Overload[]): Requirement {
    const results = new Set(
      overloads.map((overload) => this.#result(overload, overload.returnType, hasAttribute(overload, "Custom"))),
    );
    return {
      name,
      parameters: this.parameters(overloads),
      type: [...results].join(" | "),
      supplement: overloads[0]!.supplement,
    };
  }

  #operation(set: OverloadSet): Requirement[] {
    if (isSuppliedToJSON(set)) return [];
    const groups = new Map<string, Overload[]>();
    for (const overload of set.overloads) {
      const id = `${overload.supplement} ${implementedAs(overload, set.name)}`;
      groups.set(id, [...(groups.get(id) ?? []), overload]);
    }
    return [...groups.values()].map((overloads) => ({
      ...this.#method(implementedAs(overloads[0]!, set.name), overloads),
      static: set.static,
    }));
  }

  #attribute(chain: readonly Interface[], attribute: Attribute): Requirement[] {
    const extent = reflects(attribute);
    const reflection = extent === undefined ? [] : contentAttributes(attribute);
    if (extent === "both") return reflection;
    const { type, supplement } = attribute;
    const name = implementedAs(attribute, attribute.name);
    const isCustom = hasCustom(attribute, "Getter") || hasCustom(attribute, "Setter");
    const result = this.#result(attribute, type, isCustom);
    const shared = { supplement, static: attribute.static };
    if (takesRealm(attribute)) {
      const realm = `realm: ${this.#realm}`;
      const setter = {
        ...shared,
        name: `$set$${name}`,
        parameters: [realm, `value: ${isCustom ? "unknown" : this.#spell.type(type, "given")}`],
        type: "void",
      };
      return [
        { ...shared, name: `$get$${name}`, parameters: [realm], type: result },
        ...(attribute.readonly ? [] : [setter]),
      ];
    }
    const redeclared = redeclaredName(chain, attribute);
    const isObservable = type.kind === "observable-array";
    const hooks = (isObservable ? ["set", "delete"] : []).map((change) => ({
      ...shared,
      name: `$${change}$${name}`,
      parameters: ["index: number", `value: ${this.#spell.type((type as { element: typeof type }).element, "given")}`],
      type: "void",
      optional: true,
    }));
    const readonly = attribute.readonly || isObservable || extent === "setter";
    return [
      { ...shared, name: redeclared ?? name, type: result, readonly, optional: redeclared !== undefined },
      ...hooks,
      ...reflection,
    ];
  }

  #collection({ kind, key, value, supplement, ...declaration }: Collection): Requirement[] {
    const spell = this.#spell;
    const item =
      key === undefined
        ? spell.type(value, "result")
        : `readonly [${spell.type(key, "result")}, ${spell.type(value, "result")}]`;
    if (kind === "iterable")
      return key === undefined
        ? []
        : [{ supplement, name: "$pairAt", parameters: ["index: number"], type: `${item} | undefined` }];
    if (kind === "async_iterable")
      return [
        {
          supplement,
          name: "$iterate",
          parameters: this.parameters([declaration]),
          type: `${spell.global("AsyncIterator")}<${item}>`,
        },
      ];
    const type =
      key === undefined
        ? `${spell.global("Set")}<${item}>`
        : `${spell.global("Map")}<${spell.type(key, "result")}, ${spell.type(value, "result")}>`;
    return [{ supplement, name: kind === "maplike" ? "$map" : "$set", type, readonly: true }];
  }

  #special(definition: Interface, chain: readonly Interface[]): Requirement[] {
    const { indexedGetter, namedGetter } = definition.special;
    const anonymous = Object.entries(definition.special).filter(
      ([, operation]) => operation !== undefined && operation.name === undefined,
    );
    const requirements = anonymous.map(([kind, operation]) => {
      const method = this.#method(specialMethod(kind as keyof SpecialOperations, operation), [operation]);
      return kind === "namedDeleter"
        ? { ...method, type: "boolean | void" }
        : kind.endsWith("Setter")
          ? { ...method, type: "unknown" }
          : method;
    });
    if (indexedGetter && lengthAttribute(chain) === undefined)
      requirements.push({ name: "$length", type: "number", readonly: true });
    if (namedGetter) {
      const { supplement } = namedGetter;
      // A getter that an older dialect lowered can do without, and support the names that it finds.
      const optional = namedGetter.name === undefined && hasAttribute(namedGetter, "ImplementedAs");
      requirements.push(
        { supplement, name: "$names", parameters: [], type: `${this.#spell.global("Iterable")}<string>`, optional },
        { supplement, name: "$hasName", parameters: ["name: string"], type: "boolean", optional: true },
      );
    }
    return requirements;
  }

  #interfaceOnly(definition: Interface, chain: readonly Interface[]): Requirement[] {
    const { stringifier } = definition;
    const isBare =
      stringifier !== undefined && stringifier.attribute === undefined && stringifier.operation === undefined;
    const hostArguments = { name: "$hostArguments", type: "readonly unknown[]", readonly: true, optional: true };
    return [
      ...this.#special(definition, chain),
      ...definition.collections.flatMap((collection) => this.#collection(collection)),
      ...(isBare
        ? [
            {
              name: implementedAs(stringifier, "toString"),
              parameters: [],
              type: "string",
              supplement: stringifier.supplement,
            },
          ]
        : []),
      ...definition.factories.map(({ name, overloads }) => ({
        name: `$${name}`,
        parameters: this.parameters(overloads),
        type: this.#spell.reference(definition.name),
        static: true,
      })),
      ...Object.entries(customSteps(this.#realm)).flatMap(([attribute, step]) =>
        hasAttribute(definition, attribute) ? [{ ...step, optional: true }] : [],
      ),
      ...(chain[1] !== undefined && chain[1].origin !== "input" ? [hostArguments] : []),
    ];
  }

  /** A definition's own requirements. The first of a name stands. */
  of(definition: Interface | Namespace): Requirement[] {
    const chain = definition.kind === "interface" ? lineage(this.#spell.model, definition) : [];
    const all = [
      ...definition.attributes.flatMap((attribute) => this.#attribute(chain, attribute)),
      ...definition.operations.flatMap((set) => this.#operation(set)),
      ...(definition.kind === "interface" ? this.#interfaceOnly(definition, chain) : []),
    ];
    const seen = new Set<string>();
    return all
      .toSorted((a, b) => Number(a.isReflection ?? false) - Number(b.isReflection ?? false))
      .filter(
        ({ name, supplement, static: isStatic = false }) =>
          seen.size < seen.add(`${supplement} ${isStatic} ${name}`).size,
      );
  }
}

function customSteps(realm: string): Record<string, Requirement> {
  return {
    CustomGet: { name: "$get", parameters: ["key: string"], type: "unknown" },
    CustomPut: { name: "$put", parameters: ["key: string", "value: unknown"], type: "boolean" },
    CustomDelete: { name: "$delete", parameters: ["key: string"], type: "boolean | undefined" },
    CustomEnumerate: { name: "$ownKeys", parameters: [], type: "readonly string[]" },
    CustomWrap: { name: "$wrap", parameters: [`realm: ${realm}`], type: "object | undefined" },
  };
}

function contentAttributes(attribute: Attribute): Requirement[] {
  const name = "name: string";
  return [
    { name: "getAttribute", parameters: [name], type: "string | null" },
    { name: "hasAttribute", parameters: [name], type: "boolean" },
    { name: "setAttribute", parameters: [name, "value: string"], type: "void" },
    { name: "removeAttribute", parameters: [name], type: "void" },
    ...(hasAttribute(attribute, "ReflectURL")
      ? [{ name: "$resolveURL", parameters: ["text: string"], type: "string | null" }]
      : []),
    ...(hasAttribute(attribute, "URL") ? [{ name: "getURLAttribute", parameters: [name], type: "string | null" }] : []),
  ].map((requirement) => ({ ...requirement, isReflection: true }));
}
