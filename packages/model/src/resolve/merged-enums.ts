import type { syntax } from "@webidlc/parser";
import { MAX_UNION_MEMBERS } from "../limits.js";
import { newEntity, type Entity, type Scope } from "../scope.js";

/**
 * A union converts a string to one type only, yet the platform has a union of two enumerations. It means the values of
 * both, so the model gets an enumeration that has them.
 */
export class MergedEnums {
  readonly #scope: Scope;
  readonly #byParts = new Map<string, Entity>();
  readonly #parts = new Map<Entity, readonly Entity[]>();

  constructor(scope: Scope) {
    this.#scope = scope;
  }

  /** The names of the enumerations that stand for these: one, unless they are more than a union can have. */
  merge(names: readonly string[]): string[] {
    const entities = names.map((name) => this.#scope.entities.get(name)!);
    const parts = [...new Set(entities.flatMap((entity) => this.#parts.get(entity) ?? entity))];
    if (parts.length > MAX_UNION_MEMBERS) return parts.map(({ name }) => name);
    const key = parts.map(({ name }) => name).join();
    if (!this.#byParts.has(key)) this.#byParts.set(key, this.#define(parts));
    return [this.#byParts.get(key)!.name];
  }

  /** Those whose parts are all in the selection. */
  within(selection: ReadonlySet<Entity>): Entity[] {
    return [...this.#parts].filter(([, parts]) => parts.every((part) => selection.has(part))).map(([entity]) => entity);
  }

  #define(parts: readonly Entity[]): Entity {
    const { entities, aliases } = this.#scope;
    const stem = `${parts[0].name}Or${parts.at(-1)!.name}`;
    let name = stem;
    for (let suffix = 2; entities.has(name) || aliases.has(name); suffix++) name = `${stem}${suffix}`;
    const values = parts.flatMap(({ main }) => (main as syntax.Enumeration).values);
    const { main, origin } = parts.find((part) => part.origin === "input") ?? parts[0];
    const entity = newEntity({ kind: "enum", name, span: main.span, extendedAttributes: [], values }, origin);
    entities.set(name, entity);
    this.#parts.set(entity, parts);
    return entity;
  }
}
