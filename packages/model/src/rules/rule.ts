import type { syntax } from "@webidlc/parser";
import type { Context } from "../context.js";
import type { ContainerEntity, DictionaryEntity, Placed } from "../scope.js";

/** Whatever extended attributes can stand on. */
export type Site =
  | { readonly kind: "definition"; readonly node: syntax.Definition }
  | { readonly kind: "member"; readonly node: syntax.Member; readonly part: syntax.Container }
  | { readonly kind: "argument"; readonly node: syntax.Argument }
  | { readonly kind: "field"; readonly node: syntax.Field }
  | { readonly kind: "type"; readonly node: syntax.Type };

export type ArgumentsOwner = syntax.Member | syntax.Callback | syntax.ExtendedAttribute;

/** Two or more operations, constructors or legacy factory functions under one name. */
export interface Overloads {
  /** For messages. */
  readonly title: string;
  readonly items: readonly {
    readonly node: syntax.Operation | syntax.Constructor | syntax.ExtendedAttribute;
    readonly arguments: readonly syntax.Argument[];
    /** Absent for a legacy factory function. */
    readonly placed?: Placed;
  }[];
}

/** A rule has a method for each kind of construct that it checks. They are called in the order of this list. */
export interface Rule {
  // As written, once each.
  attribute?(context: Context, attribute: syntax.ExtendedAttribute, site: Site): void;
  definition?(context: Context, definition: syntax.Definition): void;
  /** A member, argument or dictionary member, once its extended attributes have been seen. */
  site?(context: Context, site: Site): void;
  arguments?(context: Context, list: readonly syntax.Argument[], owner: ArgumentsOwner): void;
  /** `within` is the declaration whose type this is, or the type that it is a part of. */
  type?(context: Context, node: syntax.Type, within: Site): void;

  // With partials and mixins merged. A mixin's member is seen in the mixin, and again in each host.
  member?(context: Context, placed: Placed, host: ContainerEntity): void;
  container?(context: Context, entity: ContainerEntity): void;
  interface?(context: Context, entity: ContainerEntity): void;
  overloads?(context: Context, overloads: Overloads): void;
  dictionary?(context: Context, entity: DictionaryEntity): void;

  // Once, for what spans definitions.
  all?(context: Context, interfaces: readonly ContainerEntity[], dictionaries: readonly DictionaryEntity[]): void;
}
