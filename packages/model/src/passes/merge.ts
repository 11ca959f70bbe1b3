import type { Source } from "@webidlc/parser";
import type { Naming } from "../naming.js";
import { see } from "../reporter.js";
import { isContainer, isDictionary, isInput, type ContainerEntity, type Placed } from "../scope.js";
import { keyOf, type AnyMember } from "./copies.js";

/** Gives each definition the members of its partials, and then each interface those of its mixins. */
export function mergeMembers({ scope, reporter }: Naming, copies: ReadonlySet<Source>): void {
  /** What the reference adds to a definition gives way to an input's member of the same name. */
  function preferInputs<Item>(
    about: string,
    items: Item[],
    memberOf: (item: Item) => AnyMember,
    isAddition: (item: Item) => boolean,
  ) {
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
          about,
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
      owner.name,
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
        entity.name,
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
      host.name,
      members,
      ({ member }) => member,
      ({ member, part, emitted }) => part !== host.main && (!emitted || isInput(scope, member)),
    );
  }
}
