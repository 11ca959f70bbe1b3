import type { Problem } from "../problem.js";
import type { Annotated, Definition, ExtendedAttribute } from "../syntax.js";
import { conditionalAsExpression, evaluate, flagsFrom, parseExpression } from "./expression.js";

export const isCondition = ({ name }: ExtendedAttribute): boolean => name === "Conditional" || name === "If";

/** The preprocessor expression of a `[Conditional]` or `[If]`, or `undefined` if it has no single value. */
export function conditionText({ name, value }: ExtendedAttribute): string | undefined {
  const text = value?.items.length === 1 ? value.items[0] : undefined;
  return text !== undefined && name === "Conditional" ? conditionalAsExpression(text) : text;
}

const hasCondition = ({ extendedAttributes }: Annotated): boolean => extendedAttributes.some(isCondition);

const holdsCondition = (definition: Definition): boolean =>
  hasCondition(definition) || ("members" in definition && definition.members.some(hasCondition));

/**
 * Removes whatever has a `[Conditional]` or `[If]` that does not hold, and those attributes from the rest. The partials
 * and `includes` statements of a removed definition go with it, and so does its place in a union that a typedef
 * names. A node that does not change stays the same object.
 */
export function applyConditions(
  definitions: readonly Definition[],
  define: readonly string[] = [],
): { definitions: Definition[]; problems: Problem[] } {
  if (!definitions.some(holdsCondition)) return { definitions: [...definitions], problems: [] };
  const flags = flagsFrom(define);
  const problems: Problem[] = [];

  function holds(attribute: ExtendedAttribute): boolean {
    const expression = parseExpression(conditionText(attribute) ?? "");
    if (expression) return evaluate(expression, flags) !== 0;
    problems.push({
      code: "invalid-condition",
      severity: "error",
      message: `[${attribute.name}] has no condition that can be evaluated`,
      span: attribute.span,
      help:
        attribute.name === "If"
          ? 'Write a preprocessor expression, such as [If="defined(A) && !B"].'
          : 'Write [Conditional=A], [Conditional="A&B"] or [Conditional="A|B"].',
    });
    return true;
  }

  function select<Node extends Annotated>(node: Node): Node[] {
    if (!hasCondition(node)) return [node];
    if (node.extendedAttributes.filter(isCondition).map(holds).includes(false)) return [];
    return [{ ...node, extendedAttributes: node.extendedAttributes.filter((attribute) => !isCondition(attribute)) }];
  }

  function selectMembers<Node extends Definition>(definition: Node): Node {
    if (!("members" in definition)) return definition;
    const members: readonly Annotated[] = definition.members;
    if (!members.some(hasCondition)) return definition;
    return { ...definition, members: members.flatMap(select) };
  }

  const kept = definitions.flatMap(select).map(selectMembers);
  const removed = new Set(definitions.flatMap(definedName));
  for (const name of kept.flatMap(definedName)) removed.delete(name);
  const isOrphan = (definition: Definition): boolean =>
    definition.kind === "includes"
      ? removed.has(definition.target.name) || removed.has(definition.mixin.name)
      : removed.has(definition.name);
  const remaining = kept.filter((definition) => !isOrphan(definition));
  return { definitions: remaining.map((definition) => narrowUnion(definition, removed)), problems };
}

function narrowUnion(definition: Definition, removed: ReadonlySet<string>): Definition {
  if (definition.kind !== "typedef" || definition.type.kind !== "union") return definition;
  const { type } = definition;
  const members = type.members.filter((member) => member.kind !== "reference" || !removed.has(member.name));
  const [first] = members;
  if (!first || members.length === type.members.length) return definition;
  if (members.length > 1) return { ...definition, type: { ...type, members } };
  const extendedAttributes = [...type.extendedAttributes, ...first.extendedAttributes];
  return { ...definition, type: { ...first, extendedAttributes, nullable: first.nullable || type.nullable } };
}

function definedName(definition: Definition): string[] {
  return definition.kind === "includes" || ("partial" in definition && definition.partial) ? [] : [definition.name];
}
