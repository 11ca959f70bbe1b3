// Parameters for which an implementation may name its own classes where the IDL names interfaces.
//
// TypeScript allows that in a method, whose parameters it compares in both directions. But then it also allows one that
// leaves out `null`, `undefined` or part of a union. So each method is written twice: `declared`, as a method, and
// `checked`, as a function type, which is compared strictly and has the narrowest type of each parameter.
import type { Type } from "@webidlc/model";
import { withoutNullable } from "../../queries/type-graph.js";
import { formalNames, listOf, type WrittenParameter, writtenParameters } from "../parameters.js";
import { arrayOf, type Spelling, unionOf } from "../spelling.js";
import { asGiven, type Call, merge, type Parameter, type Passed, type PassedSpelling, typeOf } from "./calls.js";
import type { NarrowestTypes } from "./narrowest.js";

function isList(type: Type): type is Type & { element: Type } {
  return type.kind === "sequence" || type.kind === "frozen-array";
}

function alternativesOf(type: Passed): readonly Type[] {
  if (typeof type === "string") return [];
  const inner = withoutNullable(type);
  return inner.kind === "union" ? inner.members : [inner];
}

function isChoice(type: Passed): boolean {
  return alternativesOf(type).length > 1;
}

export class OpenParameters {
  readonly #spell: Spelling;
  readonly #given: PassedSpelling;
  readonly #narrowest: NarrowestTypes;
  /** All overloads of an operation have the same rivals. */
  readonly #marks = new WeakMap<readonly Passed[], string[]>();

  /** `realm` is the module's name for the realm's type. */
  constructor(spell: Spelling, realm: string, narrowest: NarrowestTypes) {
    this.#spell = spell;
    this.#given = asGiven(spell, realm);
    this.#narrowest = narrowest;
  }

  #declaredType(type: Passed): string {
    if (typeof type === "string" || !this.#narrowest.isOpen(type)) return this.#given(type);
    if (type.kind === "nullable" && isList(type.inner)) return `${this.#declaredType(type.inner)} | null`;
    return isList(type) ? `readonly ${arrayOf(this.#given(type.element))}` : this.#given(type);
  }

  /**
   * One parameter list for all the calls. What is narrower in its class must be nowhere wider, or it fits in neither
   * direction. So a list is read-only, and where an implementation might write a default, `undefined` is allowed.
   */
  parameters(calls: readonly Call[]): WrittenParameter[] {
    return writtenParameters(merge(calls), (parameter) => {
      const { types, optional, variadic, hasDefault } = parameter;
      const open = types.filter((type) => typeof type !== "string" && this.#narrowest.isOpen(type)) as Type[];
      const mayDefault = open.some(({ kind }) => hasDefault || kind === "nullable") && !optional && !variadic;
      return typeOf(parameter, (type) => this.#declaredType(type)) + (mayDefault ? " | undefined" : "");
    });
  }

  declared(calls: readonly Call[]): string {
    return listOf(this.parameters(calls));
  }

  /** `rivals` are all that the method may get in the same place. */
  #unlikeDictionaries(types: readonly Passed[], rivals: readonly Passed[]): string[] {
    const others = types.flatMap(alternativesOf).filter(({ kind }) => kind !== "dictionary" && kind !== "undefined");
    if (others.length === 0) return [];
    let marks = this.#marks.get(rivals);
    marks ??= [...new Set(rivals.flatMap(alternativesOf).flatMap((type) => this.#narrowest.markAgainst(type) ?? []))];
    this.#marks.set(rivals, marks);
    if (marks.length === 0) return [];
    const members = others.flatMap((type) => this.#narrowest.membersOf(type));
    return members.map((member) => [member, ...marks].join(" & "));
  }

  /** A class may give each open member of a union an overload signature of its own, so each is tried apart. */
  #samplesOf({ types, optional }: Parameter, rivals: readonly Passed[]): string[] {
    const together: string[] = [];
    const apart = new Set<string>();
    const visit = (type: Passed): void => {
      if (type === "realm") return;
      if (typeof type === "string" || !this.#narrowest.isOpen(type)) together.push(this.#given(type));
      else if (type.kind === "nullable") [type.inner, "null" as const].forEach(visit);
      else if (type.kind === "union") this.#spell.membersOf(type).forEach(visit);
      else for (const member of this.#narrowest.membersOf(type)) apart.add(member);
    };
    types.forEach(visit);
    if (rivals.length > 1 || rivals.some(isChoice))
      for (const sample of this.#unlikeDictionaries(types, rivals)) apart.add(sample);
    if (optional) together.push("undefined");
    return together.length > 0 ? [unionOf(together), ...apart] : [...apart];
  }

  /** Parameter lists that between them have every sample of every parameter. */
  #sampleLists(call: Call, merged: Call): string[][] {
    const names = formalNames(call);
    const samples = call.map((parameter, index) => this.#samplesOf(parameter, (merged[index] ?? parameter).types));
    return Array.from({ length: Math.max(1, ...samples.map(({ length }) => length)) }, (_, turn) =>
      call.map(({ variadic }, index) => {
        const type = samples[index]![turn] ?? samples[index]![0] ?? "never";
        return variadic ? `...${names[index]}: ${arrayOf(type)}` : `${names[index]}: ${type}`;
      }),
    );
  }

  /**
   * The type of a function that takes each of the calls or, with the prefix `new `, of such a class. There is none where
   * nothing can be wrong.
   */
  checked(calls: readonly Call[], prefix: "" | "new " = ""): string | undefined {
    if (calls.length === 1 && calls[0]!.length === 0) return undefined;
    const merged = merge(calls);
    const lists = calls.flatMap((call) => this.#sampleLists(call, merged));
    if (lists.length === 1 && lists[0]!.every((parameter) => parameter.endsWith(": never"))) return undefined;
    const typeTaking = (all: readonly string[][]): string =>
      `{ ${[...new Set(all.map((list) => `${prefix}(${list.join(", ")}): unknown`))].join("; ")} }`;
    if (calls.length === 1) return typeTaking(lists);
    // What a short overload leaves out may be an optional parameter, or a required one that takes `undefined`.
    const missing = merged.flatMap(({ variadic }, index) => (variadic ? [] : `$${index}: undefined`));
    return unionOf([typeTaking(lists), typeTaking(lists.map((list) => [...list, ...missing.slice(list.length)]))]);
  }
}
