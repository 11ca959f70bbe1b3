// The members of a scaffolded class.
import { definitionOf, type Model } from "@webidlc/model";
import { type Code, spaced } from "../../code/code.js";
import { key, quote } from "../../code/text.js";
import {
  asGiven,
  type Call,
  merge,
  type Parameter,
  parameter,
  type PassedSpelling,
  typeOf,
} from "../implementation/calls.js";
import { type ImplementationClass, inherited } from "../implementation/classes.js";
import type { Requirement } from "../implementation/requirement.js";
import { formalNames, type WrittenParameter, writtenParameters } from "../parameters.js";
import type { Spelling } from "../spelling.js";
import { isSubinterface } from "../subtypes.js";
import type { Language, Signature, Stub } from "./language.js";
import { lineComment, withList } from "./layout.js";

/** What every object or function has, and so what a class with a parent overrides. */
const objectMembers =
  "constructor hasOwnProperty isPrototypeOf propertyIsEnumerable toLocaleString toString valueOf".split(" ");
const functionMembers = [...objectMembers, ..."apply arguments bind call caller length name".split(" ")];

export function isWritten({ optional, advised }: Requirement): boolean {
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

export interface Members {
  readonly code: Code;
  /** Whether the file must import the type `Realm`. */
  readonly namesRealm: boolean;
}

export class Stubs {
  readonly #spell: Spelling;
  readonly #language: Language;
  readonly #passed: PassedSpelling;

  /** The stubs name the realm's type `Realm`. */
  constructor(spell: Spelling, language: Language) {
    this.#language = language;
    this.#spell = spell;
    this.#passed = asGiven(spell, "Realm");
  }

  /** Hands the parent those of the derived class's arguments that plainly mean the same. */
  #superCall(own: Call, wanted: Call): Code {
    const names = formalNames(own);
    const needed = wanted.slice(0, wanted.findLastIndex(({ optional, variadic }) => !optional && !variadic) + 1);
    const sources = needed.map((target, position) =>
      own.findIndex((candidate, index) => {
        if (candidate.variadic || (candidate.optional && !target.optional)) return false;
        if (extendsDictionary(this.#spell.model, candidate, target)) return true;
        const isAlike = typeOf(candidate, this.#passed) === typeOf(target, this.#passed);
        return isAlike && (candidate.name === target.name || (index === 0 && position === 0));
      }),
    );
    const missing = formalNames(needed).filter((_, position) => sources[position] === -1);
    return [
      missing.length > 0 && lineComment(`TODO: pass ${missing.join(", ")}.`, 2),
      withList(
        "super(",
        sources.map((index) => names[index] ?? this.#language.placeholder),
        ");",
        2,
      ),
    ];
  }

  #parameters(call: Call): WrittenParameter[] {
    return writtenParameters(call, (each) => typeOf(each, this.#passed));
  }

  /** A constructor does not throw, so that members can be filled in and tried one at a time. */
  #constructorOf({ constructions, parent, constructorDocumentation }: ImplementationClass): Stub[] {
    if (constructions.length === 0) return [];
    const [own, wanted] = [merge(constructions), constructorParameters(parent)];
    if (own.length + wanted.length === 0) return [];
    const body = [
      parent && this.#superCall(own, wanted),
      own.length > 0 && "// TODO: keep what the members need of the arguments.",
    ];
    return [{ documentation: constructorDocumentation, head: "constructor", parameters: this.#parameters(own), body }];
  }

  #signature({ calls, type }: Requirement): Signature {
    return { parameters: this.#parameters(merge(calls!)), result: type };
  }

  /** Whether a method with the first's signature can stand for the second. */
  #covers(own: Requirement, other: Requirement): boolean {
    const shapeOf = (member: Requirement): string =>
      JSON.stringify(this.#signature(member).parameters, ["type", "optional", "variadic"]);
    const narrows = own.source && other.source && isSubinterface(this.#spell.model, own.source, other.source);
    return shapeOf(own) === shapeOf(other) && (own.type === other.type || narrows === true);
  }

  #member(owner: ImplementationClass, member: Requirement): Stub[] {
    const earlier = inherited(owner, member).filter(isWritten);
    const { calls, type, assigned, documentation } = member;
    // The inherited stub stands for a property that adds nothing to it, and for one that a class cannot override.
    if (earlier.some((other) => !other.calls !== !calls || (!calls && other.type !== type))) return [];
    if (!calls && earlier.length > 0 && (!assigned || earlier.some((other) => other.assigned))) return [];

    const isBuiltIn = (member.static ? functionMembers : objectMembers).includes(member.name);
    const name = member.name === "constructor" ? '["constructor"]' : key(member.name);
    const shared = {
      static: member.static && !owner.isObject,
      overrides: earlier.length > 0 || (owner.parent !== undefined && isBuiltIn),
      body: withList("throw new Error(", [quote(`${owner.name}.${member.name} is not implemented yet`)], ");", 2),
    };
    if (calls === undefined) {
      const getter = { ...shared, documentation, head: `get ${name}`, parameters: [], result: type };
      if (assigned === undefined) return [getter];
      return [getter, { ...shared, head: `set ${name}`, parameters: this.#parameters([parameter("value", assigned)]) }];
    }
    const method = { ...shared, documentation, head: name, ...this.#signature(member) };
    const others = earlier.filter((other) => !this.#covers(member, other));
    if (others.length === 0) return [method];
    if (member.preferred !== undefined) return [{ ...method, head: key(member.preferred), overrides: false }];
    const signatures = [member, ...others].map((each) => this.#signature(each));
    return [
      {
        ...method,
        overloads: [...new Map(signatures.map((each) => [JSON.stringify(each), each])).values()],
        parameters: this.#parameters([{ ...parameter("args", "unknown"), variadic: true }]),
        result: "unknown",
      },
    ];
  }

  of(owner: ImplementationClass): Members {
    const members = [...owner.members.values()].filter(isWritten).flatMap((member) => this.#member(owner, member));
    const stubs = [...this.#constructorOf(owner), ...members];
    const code = stubs.map((stub) => [
      stub.overloads && "// The signatures after the first are inherited, and a subclass must keep them.",
      this.#language.stub(stub, owner.isObject ? "}," : "}"),
    ]);
    const parameters = stubs.flatMap((stub) => stub.overloads ?? stub).flatMap((each) => each.parameters);
    return { code: spaced(code), namesRealm: parameters.some(({ type }) => type.split(" | ").includes("Realm")) };
  }
}
