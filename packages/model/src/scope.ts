import type { Source, Span, syntax } from "@webidlc/parser";
import type { Origin } from "./definitions.js";

export type NamedDefinition = Exclude<syntax.Definition, syntax.Includes>;

/** A member, seen from the interface, mixin or namespace that has it. */
export interface Placed<Member extends syntax.Member = syntax.Member> {
  readonly member: Member;
  /** The braces that it stands in. */
  readonly part: syntax.Container;
  /** The definition that the part belongs to: the host itself, or a mixin. */
  readonly owner: Entity;
  /** False for what the host environment already provides. The rules see such a member; the model does not. */
  readonly emitted: boolean;
  /**
   * Set by a rule that the member breaks, so that no back end meets invalid IDL when the problem is only a warning.
   * A `demoted` member stays, as if it had no `getter`, `stringifier`, `inherit` or like keyword.
   */
  fate?: "dropped" | "demoted";
}

/** One name, with all that is declared for it. The passes fill it in; the model is assembled from it. */
export interface Entity<Main extends NamedDefinition = NamedDefinition> {
  readonly name: string;
  readonly main: Main;
  readonly origin: Origin;
  /** The main definition, then its partials. */
  readonly parts: Main[];
  readonly mixins: Map<ContainerEntity, syntax.Includes>;
  parent?: Entity<Main>;
  members: readonly Placed[];
  /** A dictionary's own members, with those of its partials. */
  fields: readonly syntax.Field[];
}

export type ContainerEntity = Entity<syntax.Container>;
export type DictionaryEntity = Entity<syntax.Dictionary>;

export interface Scope {
  readonly entities: Map<string, Entity>;
  /** Other names for an interface: `WindowProxy`, and those of `[LegacyWindowAlias]`. */
  readonly aliases: Map<string, Entity>;
  /** The sources of reference and built-in IDL. */
  readonly foreign: Set<Source>;
  /** Names whose definition a syntax error has left out, wholly or in part. */
  readonly unparsed: ReadonlySet<string>;
}

export function newEntity(main: NamedDefinition, origin: Origin): Entity {
  return { name: main.name, main, origin, parts: [main], mixins: new Map(), members: [], fields: [] };
}

export function isInput(scope: Scope, node: syntax.Node): boolean {
  return !scope.foreign.has(node.span.source);
}

export function lookUpType(scope: Scope, name: string): Entity | undefined {
  return scope.entities.get(name) ?? scope.aliases.get(name);
}

export function isContainer(entity: Entity): entity is ContainerEntity {
  const { kind } = entity.main;
  return kind === "interface" || kind === "mixin" || kind === "namespace" || kind === "callback-interface";
}

export function isDictionary(entity: Entity): entity is DictionaryEntity {
  return entity.main.kind === "dictionary";
}

export function parentNameOf({ main }: Entity): syntax.Name | undefined {
  return "parent" in main ? main.parent : undefined;
}

/** The name of what a definition defines or adds to. */
export function subjectOf(definition: syntax.Definition): string {
  return definition.kind === "includes" ? definition.target.name : definition.name;
}

/** The entity and those that it inherits from, nearest first. */
export function ancestry<Main extends NamedDefinition>(entity: Entity<Main> | undefined): Entity<Main>[] {
  const chain = [];
  for (let link = entity; link; link = link.parent) chain.push(link);
  return chain;
}

/** The extended attribute, from the main definition or from a partial. */
export function findOnParts(entity: Entity, name: string): syntax.ExtendedAttribute | undefined {
  for (const part of entity.parts) {
    for (const attribute of part.extendedAttributes) if (attribute.name === name) return attribute;
  }
  return undefined;
}

export function nameOf(member: syntax.Member): string | undefined {
  return "name" in member ? member.name : undefined;
}

export function isStatic(member: syntax.Member): boolean {
  return "special" in member && member.special === "static";
}

export function isCollection(member: syntax.Member): member is syntax.Collection {
  return "types" in member;
}

/** A place for a problem that lies in an option, and so in no file. */
export function optionSpan(option: string, value: string): Span {
  return { source: { name: option, text: value }, start: 0, end: value.length };
}
