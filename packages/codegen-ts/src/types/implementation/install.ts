// The type of `install`'s `implementations`.
import { block, type Code, spaced } from "../../code/code.js";
import { key } from "../../code/text.js";
import type { Spelling } from "../spelling.js";
import type { Call } from "./calls.js";
import { type ImplementationClass, implementationClasses, inherited } from "./classes.js";
import { memberDeclaration } from "./declarations.js";
import { OpenParameters } from "./open-parameters.js";
import type { Requirement } from "./requirement.js";

class ClassTypes {
  readonly #open: OpenParameters;
  /** The name of each class's `$Calls`, which may be an ancestor's. */
  readonly #calls = new Map<ImplementationClass | undefined, string | undefined>();
  readonly declarations: Code[] = [];

  constructor(spell: Spelling) {
    this.#open = new OpenParameters(spell, "Realm");
  }

  #strictMethods(members: readonly Requirement[]): string[] {
    return members.flatMap(({ name, calls, optional }) => {
      const type = calls && this.#open.checked(calls);
      return type === undefined ? [] : `${key(name)}${optional ? "?" : ""}: ${type};`;
    });
  }

  #declare(name: string, bases: readonly (string | undefined)[], body: readonly Code[]): string | undefined {
    const present = bases.filter((base) => base !== undefined);
    if (body.length === 0) return present.join(" & ") || undefined;
    this.declarations.push(block(`type ${name} = ${[...present, "{"].join(" & ")}`, body, "};"));
    return name;
  }

  #constructorTypes(name: string, constructions: readonly Call[]): (string | undefined)[] {
    if (constructions.length === 0) return [];
    const checked = this.#open.checked(constructions, "new ");
    this.declarations.push([
      // Only a class declaration has a constructor whose parameters are compared like a method's.
      block(`declare class ${name}$Constructor {`, `constructor(${this.#open.declared(constructions)});`),
      checked && `type ${name}$Constructions = ${checked};`,
    ]);
    return [`typeof ${name}$Constructor`, checked && `${name}$Constructions`];
  }

  /** Declares what the entry for a class needs, and gives its type. Parents come first. */
  entryFor(owner: ImplementationClass): string {
    const { typeName, parent, isObject, constructions } = owner;
    const name = typeName.slice(typeName.indexOf(".") + 1);
    const statics = owner.members.filter((member) => member.static && !isObject);
    // Where a property and a method share a name, a class can have only one of them.
    const methods = owner.members.filter(
      (member) => !statics.includes(member) && inherited(owner, member).every(({ calls }) => calls !== undefined),
    );
    const calls = this.#declare(`${name}$Calls`, [this.#calls.get(parent)], this.#strictMethods(methods));
    this.#calls.set(owner, calls);
    const instance = calls === undefined ? typeName : `${typeName} & ${calls}`;
    if (isObject) return instance;

    const declared = statics.map((member) => memberDeclaration(member, this.#open));
    const bases = [...this.#constructorTypes(name, constructions), this.#declare(`${name}$Statics`, [], declared)];
    return this.#declare(`${name}$Class`, bases, [
      `readonly prototype: ${instance};`,
      ...this.#strictMethods(statics),
    ])!;
  }
}

/** `spell` qualifies names with the `Impl` namespace. */
export function implementationsType(spell: Spelling): Code {
  const types = new ClassTypes(spell);
  const entries = implementationClasses(spell).map(
    (owner) => `readonly ${key(owner.name)}?: ${types.entryFor(owner)};`,
  );
  return spaced([
    [
      "/** The classes and namespace objects that `install` takes. */",
      block("export interface Implementations {", entries),
    ],
    types.declarations.length > 0 &&
      "// `$Calls` are the arguments that methods must accept. `never` stands for any class that implements the interface.",
    ...types.declarations,
  ]);
}
