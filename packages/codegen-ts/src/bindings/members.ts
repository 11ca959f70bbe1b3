// Sorts a definition's members by the object that they live on, and writes each group as an object literal.
import type { Home, Member } from "@webidlc/model";
import { block, type Code } from "../code/code.js";
import { key, list, literal } from "../code/text.js";
import { accessors } from "./attribute.js";
import { anyExposure } from "./exposure.js";
import { operation, stringifier } from "./operation.js";
import type { Owner } from "./owner.js";

export interface Property {
  readonly name: string;
  /** More than one for an overloaded operation. */
  readonly members: readonly Member[];
  readonly code: Code;
}

export interface Groups {
  readonly regular: Property[];
  readonly unforgeable: Property[];
  /** Those that each instance owns, and that script can delete. */
  readonly own: Property[];
  /** Those of a `[Global]` interface that stay on its prototype. */
  readonly ofGlobalPrototype: Property[];
  readonly statics: Property[];
  readonly constants: Property[];
}

const groupByHome: Readonly<Record<Home, keyof Groups>> = {
  object: "statics",
  prototype: "regular",
  global: "regular",
  instance: "own",
  unforgeable: "unforgeable",
};

export function groupMembers(owner: Owner): Groups {
  const { definition } = owner;
  const groups: Groups = { regular: [], unforgeable: [], own: [], ofGlobalPrototype: [], statics: [], constants: [] };
  for (const constant of definition.constants) {
    groups.constants.push({
      name: constant.name,
      members: [constant],
      code: `${key(constant.name)}: ${literal(constant.value)},`,
    });
  }
  if (definition.kind === "callback-interface") return groups;

  const isGlobal = definition.kind === "interface" && definition.globalNames.length > 0;
  const add = (property: Property): void => {
    const { home } = property.members[0]!.meaning;
    const group = home === "prototype" && isGlobal ? "ofGlobalPrototype" : groupByHome[home];
    const isStatic = home === "object";
    // Only lenient IDL has two members of one name; the first stands.
    if (!names.has(`${isStatic} ${property.name}`)) groups[group].push(property);
    names.add(`${isStatic} ${property.name}`);
  };
  const names = new Set<string>();
  for (const attribute of definition.attributes) {
    add({ name: attribute.name, members: [attribute], code: accessors(owner, attribute) });
  }
  for (const set of definition.operations) {
    if (set.overloads.every(({ meaning }) => meaning.caller === "only")) continue;
    add({ name: set.name, members: set.overloads, code: operation(owner, set) });
  }
  if (definition.kind === "interface" && definition.stringifier !== undefined) {
    add({ name: "toString", members: [definition.stringifier], code: stringifier(owner, definition.stringifier) });
  }
  return groups;
}

/** The properties as an object literal between `before` and `after`, less those that are not exposed in the realm. */
export function literalOf(
  owner: Owner,
  before: string,
  properties: readonly Property[],
  after: string,
  prototype?: string,
): Code {
  const { module } = owner;
  const hidden = properties.filter(({ members }) => !members[0]!.meaning.enumerable).map(({ name }) => name);
  const conditions = properties.flatMap(({ name, members }) => {
    const condition = anyExposure(module, members, owner.definition.exposure);
    return condition === undefined ? [] : [`${key(name)}: ${condition},`];
  });
  if (hidden.length > 0)
    [before, after] = [`${before}${module.runtime("notEnumerated")}(${list(hidden)}, `, `)${after}`];
  const body = [prototype !== undefined && `__proto__: ${prototype},`, properties.map(({ code }) => code)];
  if (prototype === undefined && properties.length === 0) return `${before}{}${after}`;
  if (conditions.length === 0) return block(`${before}{`, body, `}${after}`);
  return [
    `${before}${module.runtime("whereExposed")}({`,
    { indented: conditions },
    "}, {",
    { indented: body },
    `})${after}`,
  ];
}

export function unscopables(owner: Owner, { regular, unforgeable, own, ofGlobalPrototype }: Groups): Code {
  const names = [...regular, ...unforgeable, ...own, ...ofGlobalPrototype].filter(({ members }) =>
    members.some(({ meaning }) => meaning.unscopable),
  );
  const entries = names.map((property) => ({ ...property, code: `${key(property.name)}: true,` }));
  return names.length > 0 && literalOf(owner, `${owner.module.runtime("defineUnscopables")}(scope, `, entries, ");");
}
