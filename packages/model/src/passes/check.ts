import type { syntax } from "@webidlc/parser";
import type { Context } from "../context.js";
import { groupFactories, groupOperations } from "../members/kinds.js";
import { rules } from "../rules/index.js";
import type { ArgumentsOwner, Overloads, Rule, Site } from "../rules/rule.js";
import { isContainer, isDictionary, isInput, type ContainerEntity, type Entity, type Placed } from "../scope.js";
import { childrenOf } from "../walk.js";
import { factoriesOf } from "./select.js";

function checksFor<Hook extends keyof Rule>(hook: Hook): NonNullable<Rule[Hook]> {
  const checks = rules.flatMap((rule) => rule[hook] ?? []) as ((a: unknown, b: unknown, c: unknown) => void)[];
  return ((a: unknown, b: unknown, c: unknown) => {
    for (let i = 0; i < checks.length; i++) checks[i](a, b, c);
  }) as NonNullable<Rule[Hook]>;
}

const check: Required<Rule> = {
  attribute: checksFor("attribute"),
  definition: checksFor("definition"),
  site: checksFor("site"),
  arguments: checksFor("arguments"),
  type: checksFor("type"),
  member: checksFor("member"),
  container: checksFor("container"),
  interface: checksFor("interface"),
  overloads: checksFor("overloads"),
  dictionary: checksFor("dictionary"),
  all: checksFor("all"),
};

function visitAttributes(context: Context, site: Site): void {
  if (site.node.extendedAttributes.length === 0) return;
  for (const attribute of site.node.extendedAttributes) {
    check.attribute(context, attribute, site);
    if (attribute.name === "LegacyFactoryFunction" && attribute.arguments) {
      visitArguments(context, attribute.arguments, attribute);
    }
  }
}

function visitType(context: Context, node: syntax.Type, within: Site): void {
  const site = { kind: "type", node } as const;
  visitAttributes(context, site);
  check.type(context, node, within);
  if (node.kind === "keyword" || node.kind === "reference") return;
  for (const child of childrenOf(node)) visitType(context, child, site);
}

function visitArguments(context: Context, list: readonly syntax.Argument[], owner: ArgumentsOwner): void {
  if (list.length === 0) return;
  for (const node of list) visitSite(context, { kind: "argument", node });
  check.arguments(context, list, owner);
}

function visitSite(context: Context, site: Exclude<Site, { kind: "type" }>): void {
  visitAttributes(context, site);
  if (site.kind === "definition") check.definition(context, site.node);
  else check.site(context, site);
  const { node } = site;
  if ("type" in node) visitType(context, node.type, site);
  if ("returnType" in node) visitType(context, node.returnType, site);
  if ("types" in node) for (const type of node.types) visitType(context, type, site);
  if ("arguments" in node) visitArguments(context, node.arguments, node);
}

function visitDefinition(context: Context, definition: syntax.Definition): void {
  visitSite(context, { kind: "definition", node: definition });
  if (definition.kind === "dictionary") {
    for (const node of definition.members) visitSite(context, { kind: "field", node });
  } else if ("members" in definition) {
    for (const node of definition.members) visitSite(context, { kind: "member", node, part: definition });
  }
}

function overloadsOf({ scope, reporter }: Context, entity: ContainerEntity): Overloads[] {
  const members = entity.members.filter(({ fate }) => fate !== "dropped");
  const itemOf = (placed: Placed<syntax.Operation | syntax.Constructor>) => {
    return { node: placed.member, arguments: placed.member.arguments, placed };
  };
  const sets: Overloads[] = groupOperations(members)
    .filter((group) => group.length > 1)
    .map((group) => ({ title: `\`${group[0].member.name}\``, items: group.map(itemOf) }));

  const constructors = members.filter((each): each is Placed<syntax.Constructor> => each.member.kind === "constructor");
  sets.push({ title: "the constructor", items: constructors.map(itemOf) });
  for (const [name, group] of groupFactories(factoriesOf(scope, entity).filter((each) => !reporter.isIgnored(each)))) {
    sets.push({ title: `\`${name}\``, items: group.map((node) => ({ node, arguments: node.arguments ?? [] })) });
  }
  return sets.filter(({ items }) => items.length > 1);
}

/** Checks the inputs, and as much of the reference as they need: its faults go unreported, but must be set right too. */
export function checkRules(context: Context, inputs: readonly syntax.Definition[], needed: ReadonlySet<Entity>): void {
  const entities = new Set(needed);
  for (const { mixins } of needed) for (const mixin of mixins.keys()) entities.add(mixin);

  for (const definition of inputs) visitDefinition(context, definition);
  for (const { parts } of entities) {
    for (const part of parts) if (!isInput(context.scope, part)) visitDefinition(context, part);
  }

  const containers = [...entities].filter(isContainer);
  const interfaces = containers.filter(({ main }) => main.kind === "interface");
  const dictionaries = [...entities].filter(isDictionary);
  for (const host of containers) for (const placed of host.members) check.member(context, placed, host);
  for (const entity of containers) check.container(context, entity);
  for (const entity of interfaces) check.interface(context, entity);
  for (const entity of containers) for (const set of overloadsOf(context, entity)) check.overloads(context, set);
  for (const entity of dictionaries) check.dictionary(context, entity);
  check.all(context, interfaces, dictionaries);
}
