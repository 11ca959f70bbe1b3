import type { Source, syntax } from "@webidlc/parser";
import type { Naming } from "../naming.js";
import { see } from "../reporter.js";
import { isContainer, isDictionary, isInput, nameOf, type ContainerEntity, type Placed } from "../scope.js";
import { isPartial } from "./declare.js";

type AnyMember = syntax.Member | syntax.Field;

function keyOf(member: AnyMember): string {
  if (!("kind" in member)) return member.name;
  return nameOf(member) ?? `(${"special" in member ? member.special : member.kind})`;
}

/** The names that a definition takes: its own, or for a partial its members'. */
function claimsOf(definition: syntax.Definition): string[] {
  if (definition.kind === "includes") return [];
  if (!isPartial(definition)) return [definition.name];
  return definition.members.map((member) => `${definition.name}.${keyOf(member)}`);
}

function stemOf({ name }: Source): string {
  return name.replace(/^.*[/\\]/, "").replace(/\.[^.]*$/, "");
}

/**
 * The reference sources that are an input again, perhaps in an older version or another format: one with an input's file
 * name, one that defines a name that an input defines, or one of whose additions the inputs repeat at least half.
 */
export function findCopies(inputs: readonly syntax.Definition[], reference: readonly syntax.Definition[]): Set<Source> {
  const copies = new Set<Source>();
  if (reference.length === 0) return copies;
  const claimed = new Set(inputs.flatMap(claimsOf));
  const balances = new Map<Source, number>();
  for (const definition of reference) {
    const { source } = definition.span;
    for (const claim of claimsOf(definition)) {
      if (isPartial(definition)) balances.set(source, (balances.get(source) ?? 0) + (claimed.has(claim) ? 1 : -1));
      else if (claimed.has(claim)) copies.add(source);
    }
  }
  const stems = new Set([...new Set(inputs.map(({ span }) => span.source))].map(stemOf));
  for (const [source, balance] of balances) if (balance >= 0 || stems.has(stemOf(source))) copies.add(source);
  return copies;
}

/** Gives each definition the members of its partials, and then each interface those of its mixins. */
export function mergeMembers({ scope, reporter }: Naming, copies: ReadonlySet<Source>): void {
  /** What the reference adds to a definition gives way to an input's member of the same name. */
  function preferInputs<Item>(items: Item[], memberOf: (item: Item) => AnyMember, isAddition: (item: Item) => boolean) {
    const own = items.map(memberOf).filter((member) => isInput(scope, member));
    if (own.length === 0 || own.length === items.length) return items;
    const additions = new Set(items.filter(isAddition).map(memberOf));
    const ownByKey = new Map(own.map((member) => [keyOf(member), member]));
    return items.filter((item) => {
      const member = memberOf(item);
      const winner = isInput(scope, member) || !isAddition(item) ? undefined : ownByKey.get(keyOf(member));
      if (winner && additions.has(winner) && !copies.has(member.span.source)) {
        reporter.report("member-in-reference", winner, `The reference IDL already adds \`${keyOf(member)}\` here.`, {
          help: "Rename the member, unless it is meant to replace the other.",
          related: see(member, "added here"),
        });
      }
      return !winner;
    });
  }

  function ownMembers(owner: ContainerEntity): Placed[] {
    const placed: Placed[] = [];
    for (const part of owner.parts) {
      const isHosts = owner.origin === "external" && part === owner.main;
      const emitted = owner.main.kind === "callback-interface" || (isInput(scope, part) && !isHosts);
      for (const member of part.members) placed.push({ member, part, owner, emitted });
    }
    return preferInputs(
      placed,
      ({ member }) => member,
      ({ part }) => part.partial,
    );
  }

  for (const entity of scope.entities.values()) {
    if (isContainer(entity)) {
      entity.members = ownMembers(entity);
    } else if (isDictionary(entity)) {
      const parts = entity.parts.filter((part) => entity.origin !== "input" || isInput(scope, part));
      const inMain = new Set(entity.main.members);
      const fields = parts.flatMap(({ members }) => members);
      entity.fields = preferInputs(
        fields,
        (field) => field,
        (field) => !inMain.has(field),
      );
    }
  }

  for (const host of scope.entities.values()) {
    if (host.mixins.size === 0) continue;
    const members = [...host.members];
    for (const [mixin, statement] of host.mixins) {
      const takesAll = isInput(scope, statement) && mixin.origin !== "input";
      for (const placed of mixin.members) members.push({ ...placed, emitted: placed.emitted || takesAll });
    }
    host.members = preferInputs(
      members,
      ({ member }) => member,
      ({ member, part, emitted }) => part !== host.main && (!emitted || isInput(scope, member)),
    );
  }
}
