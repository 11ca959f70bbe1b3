// The type of `install`'s `implementations`.
import { block, type Code, spaced } from "../../code/code.js";
import { key, quote } from "../../code/text.js";
import { documented } from "../comments.js";
import type { Call } from "./calls.js";
import { type ImplementationClass, inherited } from "./classes.js";
import { memberDeclaration } from "./declarations.js";
import type { OpenParameters } from "./open-parameters.js";
import { eitherMethod, isAvoidable } from "./redeclared.js";
import { namespacedMethods, plainMethods } from "./reflection.js";
import type { Requirement } from "./requirement.js";

/** Each choice doubles the union that TypeScript makes of a class's type. Later ones go unchecked. */
const mostChoices = 6;

/** The instance type, less the methods for which `$Reflection` offers a choice. */
function withoutReplaceable(owner: ImplementationClass): string {
  const names = plainMethods.flatMap((member) =>
    (owner.members.get(member.name) ?? inherited(owner, member)[0])?.isReplaceable ? quote(member.name) : [],
  );
  return names.length === 0 ? owner.typeName : `globalThis.Omit<${owner.typeName}, ${names.join(" | ")}>`;
}

class ClassTypes {
  readonly #open: OpenParameters;
  /** The name of each class's `$Calls`, which may be an ancestor's. */
  readonly #calls = new Map<ImplementationClass | undefined, string | undefined>();
  readonly #choiceCounts = new Map<ImplementationClass | undefined, number>();
  readonly declarations: Code[] = [];

  constructor(open: OpenParameters) {
    this.#open = open;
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

  /** The choice between the plain methods of reflection and the namespaced ones. */
  #reflection(owner: ImplementationClass, name: string, plain: readonly Requirement[]): string | undefined {
    if (plain.length === 0) return undefined;
    const family = (flag: string, members: readonly Requirement[]): Code => [
      flag,
      members.map((member) => `${member.name}: (${this.#open.declared(member.calls!)}) => ${member.type};`),
    ];
    const undeclared = namespacedMethods.filter(
      (each) => !owner.members.has(each.name) && inherited(owner, each).length === 0,
    );
    this.declarations.push([
      block(`type ${name}$Reflection = {`, family("$reflectNS?: false;", plain), "} | {"),
      { indented: family("$reflectNS: boolean;", undeclared) },
      "};",
    ]);
    return `${name}$Reflection`;
  }

  #choicesOf(owner: ImplementationClass, avoidable: readonly Requirement[]): string[] {
    const earlier = this.#choiceCounts.get(owner.parent) ?? 0;
    const offered = avoidable.slice(0, mostChoices - earlier);
    this.#choiceCounts.set(owner, earlier + offered.length);
    return offered.map((member, index) => {
      const name = `${owner.typeName}$Choice${index + 1}`;
      this.declarations.push([`type ${name} =`, { indented: eitherMethod(member, this.#open) }]);
      return name;
    });
  }

  /** Declares what the entry for a class needs, and gives its type. Parents come first. */
  entryFor(owner: ImplementationClass): string {
    const { typeName: name, parent, isObject, constructions } = owner;
    const members = [...owner.members.values()];
    const isStatic = (member: Requirement): boolean => member.static === true && !isObject;
    const statics = members.filter(isStatic);
    // Where a property and a method share a name, a class can have only one of them.
    const methods = members.filter(
      (member) =>
        !isStatic(member) &&
        !member.isReplaceable &&
        inherited(owner, member).every(({ calls }) => calls !== undefined),
    );
    const reflection = this.#reflection(
      owner,
      name,
      members.filter(({ isReplaceable }) => isReplaceable),
    );
    const avoidable = new Set(
      methods.filter((member) => member.preferred && isAvoidable(member, inherited(owner, member).at(-1), this.#open)),
    );
    const calls = this.#declare(
      `${name}$Calls`,
      [this.#calls.get(parent), reflection, ...this.#choicesOf(owner, [...avoidable])],
      this.#strictMethods(methods.filter((member) => !avoidable.has(member))),
    );
    this.#calls.set(owner, calls);
    const instance = calls === undefined ? name : `${withoutReplaceable(owner)} & ${calls}`;
    if (isObject) return instance;

    const declared = statics.map((member) => documented(member, memberDeclaration(member, this.#open)));
    const bases = [...this.#constructorTypes(name, constructions), this.#declare(`${name}$Statics`, [], declared)];
    return this.#declare(`${name}$Class`, bases, [
      `readonly prototype: ${instance};`,
      ...this.#strictMethods(statics),
    ])!;
  }
}

export function implementationsType(classes: readonly ImplementationClass[], open: OpenParameters): Code {
  const types = new ClassTypes(open);
  const entries = classes.map((owner) => documented(owner, `readonly ${key(owner.name)}?: ${types.entryFor(owner)};`));
  return spaced([
    ["/** Import it as `Implementations`. */", block("export interface $Implementations {", entries)],
    types.declarations.length > 0 &&
      "// `$Calls` are the arguments that methods must accept. `never` stands for any class that implements the interface.",
    spaced(types.declarations),
  ]);
}
