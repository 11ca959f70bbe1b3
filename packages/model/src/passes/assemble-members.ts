import type { syntax } from "@webidlc/parser";
import type { Bare } from "../bare.js";
import type { Context } from "../context.js";
import { decideArities } from "../members/overloads.js";
import type * as model from "../definitions.js";
import { attributeValues, findAttribute, hasAttribute } from "../queries.js";
import { EVERYWHERE } from "../resolve/exposure.js";
import {
  groupFactories,
  groupOperations,
  isStringifier,
  omissibleDictionary,
  requiredCount,
  varietyOf,
} from "../members/kinds.js";
import { fitLiteral } from "../resolve/values.js";
import { isCollection, isStatic, nameOf, type ContainerEntity, type Placed } from "../scope.js";
import { factoriesOf } from "./select.js";

/** Extended attributes that a definition hands to its members. */
export const HANDED_DOWN = new Set(["CheckSecurity", "TreatReturnedNullStringAs", "LegacyUnforgeable"]);

const NONE: readonly never[] = Object.freeze([]);

/** The node's extended attributes, less those that a rule rejected. */
export function keptAttributes({ reporter }: Context, node: syntax.Annotated): readonly syntax.ExtendedAttribute[] {
  const { extendedAttributes } = node;
  return extendedAttributes.length === 0 ? NONE : extendedAttributes.filter((each) => !reporter.isIgnored(each));
}

export function documentationOf({ documentation }: syntax.Annotated): { documentation: string } | undefined {
  return documentation === undefined ? undefined : { documentation };
}

export function defaultOf(context: Context, holder: syntax.Argument | syntax.Field): model.Value | undefined {
  if (!holder.default || context.reporter.isIgnored(holder.default)) return undefined;
  return fitLiteral(context.scope, holder.default, context.types.heldBy(holder)).value;
}

export function assembleArguments(context: Context, list: readonly syntax.Argument[]): readonly Bare<model.Argument>[] {
  if (list.length === 0) return NONE;
  const required = requiredCount(list);
  const taken = new Set<string>();
  return list.map((argument, index) => {
    const { span, optional, variadic } = argument;
    let { name } = argument;
    while (taken.has(name)) name += `_${index}`;
    taken.add(name);
    const type = context.types.heldBy(argument);
    const extendedAttributes = keptAttributes(context, argument);
    let value = defaultOf(context, argument);
    // Before `= {}` was part of the language, this was the meaning of no default, and of `= null`.
    const meansEmpty = !argument.default || argument.default.kind === "null";
    if (optional && index >= required && meansEmpty && !hasAttribute(argument, "Missing")) {
      const dictionary = omissibleDictionary(context, type);
      if (dictionary) value = { kind: "empty-dictionary", type: dictionary };
    }
    return { name, span, extendedAttributes, type, optional, variadic, ...(value && { default: value }) };
  });
}

/** Overloads are one property, so where invalid IDL has them disagree about it, the first decides. */
function sharingProperty(first: Bare<model.Overload>, other: Bare<model.Overload>): Bare<model.Overload> {
  const unforgeable = findAttribute(first, "LegacyUnforgeable");
  const others = other.extendedAttributes.filter(({ name }) => name !== "LegacyUnforgeable");
  return Object.assign(other, {
    exposure: first.exposure,
    extendedAttributes: unforgeable ? [...others, unforgeable] : others,
  });
}

/** Builds the model's members for one interface, namespace or callback interface. */
export class MemberAssembler {
  readonly exposure: model.Exposure;
  readonly #context: Context;
  readonly #host: ContainerEntity;
  readonly #members: readonly Placed[];
  readonly #parts = new Map<syntax.Container, Omit<Bare<model.Member>, "span">>();

  constructor(context: Context, host: ContainerEntity) {
    this.#context = context;
    this.#host = host;
    this.#members = host.members.filter(({ emitted, fate }) => emitted && fate !== "dropped");
    this.exposure = this.#narrow(EVERYWHERE, host.main, host.name);
  }

  #kept(node: syntax.Annotated): syntax.Annotated {
    return { span: node.span, extendedAttributes: keptAttributes(this.#context, node) };
  }

  #narrow(outer: model.Exposure, node: syntax.Annotated, name: string): model.Exposure {
    return node.extendedAttributes.length === 0 ? outer : this.#context.globals.narrow(outer, this.#kept(node), name);
  }

  #ofKind<Kind extends syntax.Member["kind"]>(kind: Kind): Placed<syntax.Member & { kind: Kind }>[] {
    return this.#members.filter(({ member }) => member.kind === kind) as Placed<syntax.Member & { kind: Kind }>[];
  }

  /** What all members in one pair of braces have in common. */
  #shared({ part, owner }: Placed): Omit<Bare<model.Member>, "span"> {
    let shared = this.#parts.get(part);
    if (shared) return shared;
    const host = this.#host.main;
    const enclosing = part === host ? [host] : [...new Set([part, owner.main as syntax.Container, host])];
    const exposure = enclosing
      .filter((each) => each !== host)
      .reduceRight((outer, each) => this.#narrow(outer, each, each.name), this.exposure);
    const extendedAttributes = enclosing.flatMap((each) =>
      keptAttributes(this.#context, each).filter(
        // What a null string becomes is the choice of the mixin's author, not of its host's.
        ({ name }) => HANDED_DOWN.has(name) && (name !== "TreatReturnedNullStringAs" || each.name === owner.name),
      ),
    );
    const [supplement] =
      part.partial && part.kind === "interface" ? attributeValues(this.#kept(part), "ImplementedAs") : [];
    shared = {
      exposure,
      extendedAttributes,
      declaredIn: owner.name,
      ...(part !== host && { isAdded: true }),
      ...(supplement && { supplement }),
    };
    this.#parts.set(part, shared);
    return shared;
  }

  /** The member, with the properties of its own kind. */
  #member<Own extends object>(placed: Placed, own: Own): Bare<model.Member> & Own {
    const { member } = placed;
    const shared = this.#shared(placed);
    let extendedAttributes = keptAttributes(this.#context, member);
    if (shared.extendedAttributes.length > 0) {
      const canBeUnforgeable = (member.kind === "attribute" || member.kind === "operation") && !isStatic(member);
      const handed = shared.extendedAttributes.filter(({ name }) => canBeUnforgeable || name !== "LegacyUnforgeable");
      extendedAttributes = [...extendedAttributes, ...handed];
    }
    const exposure = this.#narrow(shared.exposure, member, nameOf(member) ?? this.#host.name);
    return Object.assign(own, { span: member.span }, shared, { extendedAttributes, exposure }, documentationOf(member));
  }

  #overload(placed: Placed<syntax.Operation | syntax.Constructor>): Bare<model.Overload> {
    const { member } = placed;
    const { types } = this.#context;
    const returnType = member.kind === "operation" ? types.of(member.returnType) : types.named(this.#host.name);
    return this.#member(placed, { returnType, arguments: assembleArguments(this.#context, member.arguments) });
  }

  #overloadSet(
    name: string,
    isStaticSet: boolean,
    overloads: readonly Bare<model.Overload>[],
    lists: readonly (readonly syntax.Argument[])[],
  ): Bare<model.OverloadSet> {
    const arities = decideArities(this.#context, lists);
    return { name, static: isStaticSet, overloads, length: arities[0].min, arities };
  }

  #callable(name: string, group: readonly Placed<syntax.Operation | syntax.Constructor>[]): Bare<model.OverloadSet> {
    const overloads = group.map((placed) => this.#overload(placed));
    for (let i = 1; i < overloads.length; i++) overloads[i] = sharingProperty(overloads[0], overloads[i]);
    const lists = group.map(({ member }) => member.arguments);
    return this.#overloadSet(name, isStatic(group[0].member), overloads, lists);
  }

  constants(): Bare<model.Constant>[] {
    return this.#ofKind("constant").flatMap((placed) => {
      const { name, value: literal } = placed.member;
      const type = this.#context.types.of(placed.member.type);
      const fitted = fitLiteral(this.#context.scope, literal, type).value;
      const value = fitted?.kind === "primitive" ? fitted.value : undefined;
      return value === undefined || value === null ? [] : [this.#member(placed, { name, type, value })];
    });
  }

  attributes(): Bare<model.Attribute>[] {
    const { types } = this.#context;
    return this.#ofKind("attribute").map((placed) => {
      const { name, readonly, special } = placed.member;
      const type = types.heldBy(placed.member);
      const inherit = special === "inherit" && placed.fate !== "demoted";
      return this.#member(placed, { name, type, readonly, static: special === "static", inherit });
    });
  }

  operations(): Bare<model.OverloadSet>[] {
    return groupOperations(this.#members).map((group) => this.#callable(group[0].member.name!, group));
  }

  constructors(): Bare<model.OverloadSet> | undefined {
    const group = this.#ofKind("constructor");
    return group.length > 0 ? this.#callable(this.#host.name, group) : undefined;
  }

  factories(): Bare<model.OverloadSet>[] {
    const { scope, reporter, types } = this.#context;
    const attributes = factoriesOf(scope, this.#host).filter((attribute) => !reporter.isIgnored(attribute));
    return [...groupFactories(attributes)].map(([name, group]) => {
      const lists = group.map((attribute) => attribute.arguments ?? []);
      const overloads = group.map(({ span }, index) => ({
        span,
        extendedAttributes: NONE,
        exposure: this.exposure,
        declaredIn: this.#host.name,
        returnType: types.named(this.#host.name),
        arguments: assembleArguments(this.#context, lists[index]),
      }));
      return this.#overloadSet(name, false, overloads, lists);
    });
  }

  special(): Bare<model.SpecialOperations> {
    const special: { -readonly [Variety in keyof model.SpecialOperations]: Bare<model.SpecialOperation> } = {};
    for (const placed of this.#ofKind("operation")) {
      const { member } = placed;
      const variety = varietyOf(this.#context, member);
      if (!variety || placed.fate === "demoted") continue;
      special[variety] ??= { ...this.#overload(placed), ...(member.name !== undefined && { name: member.name }) };
    }
    return special;
  }

  stringifier(): Bare<model.Stringifier> | undefined {
    const placed = this.#members.find(({ member, fate }) => isStringifier(member) && fate !== "demoted");
    if (!placed) return undefined;
    const name = nameOf(placed.member);
    return this.#member(placed, name === undefined ? {} : { [placed.member.kind]: name });
  }

  collections(): Bare<model.Collection>[] {
    return this.#members
      .filter((placed): placed is Placed<syntax.Collection> => isCollection(placed.member))
      .map((placed) => {
        const { member } = placed;
        const [value, key] = member.types.map((type) => this.#context.types.of(type)).reverse();
        const { kind, readonly } = member;
        const list = assembleArguments(this.#context, member.arguments);
        return this.#member(placed, { kind, ...(key && { key }), value, readonly, arguments: list });
      });
  }
}
