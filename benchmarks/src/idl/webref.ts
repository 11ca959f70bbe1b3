// Reads @webref/idl with webidl2, which ships no types: these describe the parts of its nodes that are used here.
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { require, webref } from "../paths.ts";

export interface Attribute {
  readonly name: string;
  readonly rhs: { readonly value: string | readonly { readonly value: string }[] | null } | null;
}

export interface Type {
  readonly idlType: string | readonly Type[];
  readonly generic: string;
  readonly union: boolean;
  readonly nullable: boolean;
  readonly extAttrs: readonly Attribute[];
}

export interface Value {
  readonly type: string;
  readonly value?: string | boolean;
}

/** An argument, or a dictionary's member. */
export interface Slot {
  readonly name: string;
  readonly idlType: Type;
  readonly extAttrs: readonly Attribute[];
  readonly default?: Value | null;
  readonly optional?: boolean;
  readonly variadic?: boolean;
  readonly required?: boolean;
}

export interface Member extends Slot {
  readonly type: string;
  readonly special?: string;
  readonly readonly?: boolean;
  readonly arguments: readonly Slot[];
  readonly value: Value;
}

export interface Definition {
  readonly type: string;
  readonly name: string;
  readonly partial?: boolean;
  readonly inheritance?: string | null;
  readonly extAttrs: readonly Attribute[];
  readonly members: readonly Member[];
  /** Of a typedef, or a callback's result. */
  readonly idlType: Type;
  readonly arguments: readonly Slot[];
  /** Of an includes statement. */
  readonly target: string;
  readonly includes: string;
}

export const webidl2: {
  parse(text: string): Definition[];
  write(definitions: readonly Definition[]): string;
} = require("webidl2");

/** The text of each file, by name. */
export function webrefFiles(): Map<string, string> {
  const names = readdirSync(webref).filter((name) => name.endsWith(".idl"));
  return new Map(names.sort().map((name) => [name, readFileSync(join(webref, name), "utf8")]));
}

export const webrefDefinitions = (): Definition[] => [...webrefFiles().values()].flatMap((text) => webidl2.parse(text));

export interface Merged {
  readonly definition: Definition;
  /** With those of its partials and mixins. */
  readonly members: Member[];
}

export function merge(definitions: readonly Definition[]): Map<string, Merged> {
  const merged = new Map<string, Merged>();
  for (const definition of definitions) {
    if (definition.type === "includes" || definition.partial) continue;
    merged.set(definition.name, { definition, members: [...(definition.members ?? [])] });
  }
  for (const { name, partial, members } of definitions) if (partial) merged.get(name)?.members.push(...members);
  for (const { type, target, includes } of definitions) {
    if (type === "includes") merged.get(target)?.members.push(...(merged.get(includes)?.members ?? []));
  }
  return merged;
}

/** The identifiers on an extended attribute's right-hand side. */
export function valuesOf({ rhs }: Attribute): string[] {
  if (!rhs?.value) return [];
  return typeof rhs.value === "string" ? [rhs.value] : rhs.value.map(({ value }) => value);
}
