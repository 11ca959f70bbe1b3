import type { Member, Overload, Type } from "@webidlc/model";
import { type Documented, sharedDocumentation } from "../comments.js";
import { type Spelling, unionOf } from "../spelling.js";
import { type Call, callsOf, type Passed } from "./calls.js";

/** A member that an implementation must have. Both its types and its scaffold are made from these. */
export interface Requirement extends Documented {
  readonly name: string;
  /** A method's, one for each overload; absent for a property. */
  readonly calls?: readonly Call[];
  /** A property's type, or a method's result. */
  readonly type: string;
  /** The IDL type that `type` spells, where it is one. */
  readonly source?: Type;
  /** What the bindings assign to a property; absent where they only read it. */
  readonly assigned?: Passed;
  readonly static?: boolean;
  readonly optional?: boolean;
  /** Whether a class does well to have it, though it is optional. */
  readonly advised?: boolean;
  /** The class that has it, where that is a supplement's. */
  readonly supplement?: string;
  /** For an operation that is declared again, the method that the bindings call instead where a class has it. */
  readonly preferred?: string;
  /** Whether only reflection needs it, so that an operation of the same name, own or inherited, takes its place. */
  readonly isReflection?: boolean;
  /** Whether `install` takes a class that has other members in its place. */
  readonly isReplaceable?: boolean;
}

export function resultOf(spell: Spelling, member: Member, type: Type): string {
  const text = spell.returned(type, "result");
  return type.kind === "string" && member.meaning.nullString !== undefined ? `${text} | null` : text;
}

export function method(spell: Spelling, name: string, overloads: readonly Overload[], isStatic = false): Requirement {
  const { supplement, returnType } = overloads[0]!;
  const calls = callsOf(overloads);
  const documentation = sharedDocumentation(overloads);
  if (overloads.some(({ meaning }) => meaning.custom))
    return { name, calls, supplement, static: isStatic, documentation, type: "unknown" };
  const type = unionOf(overloads.map((overload) => resultOf(spell, overload, overload.returnType)));
  const isUniform = overloads.every((overload) => overload.returnType === returnType);
  return { name, calls, supplement, static: isStatic, documentation, type, source: isUniform ? returnType : undefined };
}
