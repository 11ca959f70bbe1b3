import type { syntax } from "@webidlc/parser";
import type { Code } from "../codes.js";
import type { Context } from "../context.js";
import { findAttribute } from "../queries.js";
import { see } from "../reporter.js";
import { varietyOf, type Variety } from "../members/kinds.js";
import { ancestry, isInput, nameOf, type ContainerEntity, type Entity, type Placed } from "../scope.js";

const indexes = new WeakMap<Entity, Map<string, Placed[]>>();

/** Members by name, and by what they are: `(indexedGetter)`, `(maplike)` and so on. */
function indexOf(context: Context, entity: Entity): Map<string, Placed[]> {
  let index = indexes.get(entity);
  if (index) return index;
  indexes.set(entity, (index = new Map()));
  const add = (key: string, placed: Placed) => index.get(key)?.push(placed) ?? index.set(key, [placed]);
  for (const placed of entity.members) {
    const name = nameOf(placed.member);
    const variety = varietyOf(context, placed.member);
    if (name !== undefined) add(name, placed);
    if (variety) add(`(${variety})`, placed);
    if ("types" in placed.member) add("(collection)", placed);
  }
  return index;
}

export type Key = `(${Variety | "collection"})` | (string & {});

export function ownMembers(context: Context, entity: Entity, key: Key): readonly Placed[] {
  return indexOf(context, entity).get(key) ?? [];
}

/** The nearest such member of the entity or its ancestors. */
export function findMember(
  context: Context,
  entity: Entity | undefined,
  key: Key,
  test: (member: syntax.Member) => boolean = () => true,
): Placed | undefined {
  for (let link = entity; link; link = link.parent) {
    const found = ownMembers(context, link, key).find(({ member }) => test(member));
    if (found) return found;
  }
  return undefined;
}

/** Whether the entity may have members that no IDL shows, so that the lack of one proves nothing. */
export function isOpaque({ scope }: Context, entity: Entity | undefined): boolean {
  return ancestry(entity).some(
    ({ name, origin, main, parent }) =>
      origin === "external" || scope.unparsed.has(name) || ("parent" in main && main.parent !== undefined && !parent),
  );
}

/** The extended attribute, unless a rule has already rejected it. */
export function validAttribute(
  { reporter }: Context,
  node: syntax.Annotated,
  name: string,
): syntax.ExtendedAttribute | undefined {
  if (node.extendedAttributes.length === 0) return undefined;
  const attribute = findAttribute(node, name);
  return attribute && !reporter.isIgnored(attribute) ? attribute : undefined;
}

export interface Clash {
  readonly code: Code;
  readonly message: string;
  readonly help: string;
  readonly fate?: Placed["fate"];
}

/** Reports two members of one host that cannot both be, at a place in the inputs if either has one. */
export function reportClash(
  context: Context,
  host: ContainerEntity,
  first: Placed,
  second: Placed,
  clash: Clash,
): void {
  const { scope, reporter } = context;
  if (clash.fate) second.fate = clash.fate;
  const inclusions = [second, first].map(({ owner }) => host.mixins.get(owner as ContainerEntity));
  const place = [second.member, first.member, ...inclusions].find((node) => node && isInput(scope, node));
  if (!place) return;
  const related = [
    ...(place === first.member ? [] : see(first.member, "first defined here")),
    ...(place === second.member ? [] : see(second.member, "also defined here")),
    ...inclusions.flatMap((statement) => (statement && statement !== place ? see(statement, "included here") : [])),
  ];
  reporter.report(clash.code, place, clash.message, { help: clash.help, related });
}

/** Reports that `member` relies on `needed`, if that is an ancestor's: the standard asks for it on the interface itself. */
export function checkNotInherited(
  { reporter }: Context,
  host: ContainerEntity,
  member: syntax.Member,
  needed: Placed,
  { code, noun }: { code: Code; noun: string },
): void {
  if (host.members.includes(needed)) return;
  const message = `\`${host.name}\` needs ${noun} of its own, but only inherits one.`;
  const help = `Declare it on \`${host.name}\` too.`;
  reporter.report(code, member, message, { help, related: see(needed.member, "inherited from here") });
}

/** The fate of a special operation or stringifier that cannot be one: a name keeps it as a plain member. */
export function demotion({ member }: Placed): Placed["fate"] {
  return nameOf(member) === undefined ? "dropped" : "demoted";
}
