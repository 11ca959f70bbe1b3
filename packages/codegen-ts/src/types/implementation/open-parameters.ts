// Parameters for which an implementation may name its own classes where the IDL names interfaces.
//
// TypeScript allows that in a method, whose parameters it compares in both directions. But then it also allows one that
// leaves out `null`, `undefined` or part of a union. So each method is written twice: `declared`, as a method, and
// `checked`, as a function type, which is compared strictly and has `never` wherever an interface is.
import { partsOf, type Type } from "@webidlc/model";
import { containment } from "../../queries/type-graph.js";
import { formalNames, parameterList } from "../parameters.js";
import { arrayOf, type Spelling, unionOf } from "../spelling.js";
import { asGiven, type Call, merge, type Passed, type PassedSpelling, typeOf } from "./calls.js";

function isList(type: Type): type is Type & { element: Type } {
  return type.kind === "sequence" || type.kind === "frozen-array";
}

export class OpenParameters {
  readonly #spell: Spelling;
  readonly #given: PassedSpelling;
  readonly #isOpen: (type: Type) => boolean;

  /** `realm` is the module's name for the realm's type. */
  constructor(spell: Spelling, realm: string) {
    this.#spell = spell;
    this.#given = asGiven(spell, realm);
    this.#isOpen = containment(
      (type) => partsOf(spell.model, type),
      ({ kind }) => kind === "interface" || kind.startsWith("callback"),
    );
  }

  #declaredType(type: Passed): string {
    if (typeof type === "string" || !this.#isOpen(type)) return this.#given(type);
    if (type.kind === "nullable" && isList(type.inner)) return `${this.#declaredType(type.inner)} | null`;
    return isList(type) ? `readonly ${arrayOf(this.#given(type.element))}` : this.#given(type);
  }

  /**
   * One parameter list for all the calls. What is narrower in its class must be nowhere wider, or it fits in neither
   * direction. So a list is read-only, and where an implementation might write a default, `undefined` is allowed.
   */
  declared(calls: readonly Call[]): string {
    return parameterList(merge(calls), (parameter) => {
      const { types, optional, variadic, hasDefault } = parameter;
      const open = types.filter((type) => typeof type !== "string" && this.#isOpen(type)) as Type[];
      const mayDefault = open.some(({ kind }) => hasDefault || kind === "nullable") && !optional && !variadic;
      return typeOf(parameter, (type) => this.#declaredType(type)) + (mayDefault ? " | undefined" : "");
    });
  }

  #closedParts(type: Passed): string[] {
    if (type === "realm") return [];
    if (typeof type === "string" || !this.#isOpen(type)) return [this.#given(type)];
    if (type.kind === "nullable") return [...this.#closedParts(type.inner), "null"];
    if (type.kind === "union") return this.#spell.membersOf(type).flatMap((member) => this.#closedParts(member));
    return isList(type) ? ["never[]"] : [];
  }

  #closedList(call: Call): string[] {
    const names = formalNames(call);
    return call.map(({ types, optional, variadic }, index) => {
      const parts = types.flatMap((type) => this.#closedParts(type));
      const type = unionOf(optional ? [...parts, "undefined"] : parts) || "never";
      return variadic ? `...${names[index]}: ${arrayOf(type)}` : `${names[index]}: ${type}`;
    });
  }

  /**
   * The type of a function that takes each of the calls or, with the prefix `new `, of such a class. There is none where
   * nothing can be wrong.
   */
  checked(calls: readonly Call[], prefix: "" | "new " = ""): string | undefined {
    const lists = calls.map((call) => this.#closedList(call));
    const fixedCount = merge(calls).filter(({ variadic }) => !variadic).length;
    const padded = lists.map((list) => {
      const missing = Array.from({ length: fixedCount }, (_, index) => `$${index}: undefined`).slice(list.length);
      return [...list, ...missing];
    });
    if (padded.flat().every((parameter) => parameter.endsWith(": never"))) return undefined;
    const typeTaking = (all: readonly string[][]): string => {
      const signatures = [...new Set(all.map((list) => `${prefix}(${list.join(", ")})`))];
      return `{ ${signatures.map((signature) => `${signature}: unknown`).join("; ")} }`;
    };
    // What a short overload leaves out may be an optional parameter, or a required one that takes `undefined`.
    return unionOf([typeTaking(lists), typeTaking(padded)]);
  }
}
