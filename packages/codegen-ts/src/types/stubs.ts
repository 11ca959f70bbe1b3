// The members of a scaffolded class.
import { definitionOf, type Model } from "@webidlc/model";
import { block, type Code, spaced } from "../code/code.js";
import { key, quote } from "../code/text.js";
import {
  asGiven,
  type Call,
  formals,
  merge,
  type Parameter,
  type PassedSpelling,
  typeOf,
} from "./implementation/calls.js";
import { type ImplementationClass, inherited } from "./implementation/classes.js";
import type { Requirement } from "./implementation/requirement.js";
import { formalNames } from "./parameters.js";
import type { Spelling } from "./spelling.js";
import { isSubinterface } from "./subtypes.js";

/** What every object or function has, and so what a class with a parent overrides. */
const objectMembers =
  "constructor hasOwnProperty isPrototypeOf propertyIsEnumerable toLocaleString toString valueOf".split(" ");
const functionMembers = [...objectMembers, ..."apply arguments bind call caller length name".split(" ")];

function isWritten({ optional, advised }: Requirement): boolean {
  return !optional || advised === true;
}

/** The parameters of the constructor that a class declares or inherits. */
function constructorParameters(owner: ImplementationClass | undefined): Call {
  if (owner === undefined) return [];
  return owner.constructions.length > 0 ? merge(owner.constructions) : constructorParameters(owner.parent);
}

/** Whether the first parameter is a dictionary with all the members of the second. */
function extendsDictionary(model: Model, own: Parameter, wanted: Parameter): boolean {
  const [fields, wantedFields] = [own, wanted].map(({ types: [type, other] }) =>
    typeof type === "object" && type.kind === "dictionary" && other === undefined
      ? definitionOf(model, "dictionary", type.name).fields
      : undefined,
  );
  if (fields === undefined || wantedFields === undefined || wantedFields.length === 0) return false;
  return wantedFields.every(
    ({ name, declaredIn }) => fields.findLast((field) => field.name === name)?.declaredIn === declaredIn,
  );
}

export class Stubs {
  readonly #spell: Spelling;
  readonly #passed: PassedSpelling;

  /** The stubs name the realm's type `Realm`. */
  constructor(spell: Spelling) {
    this.#spell = spell;
    this.#passed = asGiven(spell, "Realm");
  }

  /** Hands the parent those of the heir's arguments that plainly mean the same. */
  #superCall(own: Call, wanted: Call): string {
    const names = formalNames(own);
    const needed = wanted.slice(0, wanted.findLastIndex(({ optional, variadic }) => !optional && !variadic) + 1);
    const sources = needed.map((parameter, position) =>
      own.findIndex((candidate, index) => {
        if (candidate.variadic || (candidate.optional && !parameter.optional)) return false;
        if (extendsDictionary(this.#spell.model, candidate, parameter)) return true;
        const isAlike = typeOf(candidate, this.#passed) === typeOf(parameter, this.#passed);
        return isAlike && (candidate.name === parameter.name || (index === 0 && position === 0));
      }),
    );
    const call = `super(${sources.map((index) => names[index] ?? "undefined as never").join(", ")});`;
    const missing = formalNames(needed).filter((_, position) => sources[position] === -1);
    return missing.length === 0 ? call : `${call} // TODO: pass ${missing.join(", ")}.`;
  }

  /** A constructor does not throw, so that members can be filled in and tried one at a time. */
  #constructorOf({ constructions, parent }: ImplementationClass): Code {
    if (constructions.length === 0) return undefined;
    const [own, wanted] = [merge(constructions), constructorParameters(parent)];
    if (own.length + wanted.length === 0) return undefined;
    return block(`constructor(${formals(own, this.#passed)}) {`, [
      parent && this.#superCall(own, wanted),
      own.length > 0 && "// TODO: keep what the members need of the arguments.",
    ]);
  }

  #signature({ calls, type }: Requirement): string {
    return `(${formals(merge(calls!), this.#passed)}): ${type}`;
  }

  /** Whether a method with the first's signature can stand for the second. */
  #covers(own: Requirement, other: Requirement): boolean {
    const shapeOf = ({ calls }: Requirement): string =>
      formals(
        merge(calls!).map((each) => ({ ...each, name: "_" })),
        this.#passed,
      );
    const narrows = own.source && other.source && isSubinterface(this.#spell.model, own.source, other.source);
    return shapeOf(own) === shapeOf(other) && (own.type === other.type || narrows === true);
  }

  #member(owner: ImplementationClass, member: Requirement): Code {
    const earlier = inherited(owner, member).filter(isWritten);
    const { calls, type, assigned } = member;
    // The inherited stub stands for a property that adds nothing to it, and for one that a class cannot override.
    if (earlier.some((other) => !other.calls !== !calls || (!calls && other.type !== type))) return undefined;
    if (!calls && earlier.length > 0 && (!assigned || earlier.some((other) => other.assigned))) return undefined;

    const isBuiltIn = (member.static ? functionMembers : objectMembers).includes(member.name);
    const overrides = earlier.length > 0 || (owner.parent !== undefined && isBuiltIn);
    const modifiers = (member.static && !owner.isObject ? "static " : "") + (overrides ? "override " : "");
    const name = member.name === "constructor" ? '["constructor"]' : key(member.name);
    const failure = `throw new Error(${quote(`${owner.name}.${member.name} is not implemented yet`)});`;
    const write = (head: string): Code => block(`${modifiers}${head} {`, failure, owner.isObject ? "}," : "}");

    if (calls === undefined)
      return spaced([
        write(`get ${name}(): ${type}`),
        assigned && write(`set ${name}(value: ${this.#passed(assigned)})`),
      ]);
    const others = earlier.filter((other) => !this.#covers(member, other));
    if (others.length === 0) return write(name + this.#signature(member));
    const signatures = new Set([member, ...others].map((each) => `${modifiers}${name}${this.#signature(each)};`));
    return [
      "// The signatures after the first are inherited, and a subclass must keep them.",
      ...signatures,
      write(`${name}(...args: unknown[]): unknown`),
    ];
  }

  of(owner: ImplementationClass): Code {
    const members = [...owner.members.values()].filter(isWritten).map((member) => this.#member(owner, member));
    return spaced([this.#constructorOf(owner), ...members]);
  }
}
