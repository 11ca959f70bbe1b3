// A reference such as @webref/idl holds an earlier draft of the very specification that is being checked.
import type { Source, syntax } from "@webidlc/parser";
import { nameOf } from "../scope.js";
import { isPartial } from "./declare.js";

export type AnyMember = syntax.Member | syntax.Field;

export function keyOf(member: AnyMember): string {
  if (!("kind" in member)) return member.name;
  return nameOf(member) ?? `(${"special" in member ? member.special : member.kind})`;
}

function contentsOf(definition: syntax.Definition): string[] {
  if (definition.kind === "enum") return definition.values.map(({ value }) => `${definition.name}.${value}`);
  return "members" in definition ? definition.members.map((member) => `${definition.name}.${keyOf(member)}`) : [];
}

/** What marks a definition out: its name, or for a partial its members'. */
function claimsOf(definition: syntax.Definition): string[] {
  if (definition.kind === "includes") return [`${definition.target.name} includes ${definition.mixin.name}`];
  return isPartial(definition) ? contentsOf(definition) : [definition.name];
}

const isMain = (definition: syntax.Definition): boolean => definition.kind !== "includes" && !isPartial(definition);

const isHalfIn = (keys: readonly string[], known: ReadonlySet<string>): boolean =>
  keys.length > 0 && keys.filter((key) => known.has(key)).length * 2 >= keys.length;

function stemOf({ name }: Source): string {
  return name.replace(/^.*[/\\]/, "").replace(/\.[^.]*$/, "");
}

function bySource(definitions: readonly syntax.Definition[]): Map<Source, syntax.Definition[]> {
  const groups = new Map<Source, syntax.Definition[]>();
  for (const definition of definitions) {
    const { source } = definition.span;
    if (!groups.has(source)) groups.set(source, []);
    groups.get(source)!.push(definition);
  }
  return groups;
}

export interface Copies {
  /** The reference sources most of whose definitions the inputs have too. */
  readonly drafts: ReadonlySet<Source>;
  /** Those, and the sources whose additions the inputs may repeat: one of their name, or one that they half repeat. */
  readonly repeatable: ReadonlySet<Source>;
}

export function findCopies(inputs: readonly syntax.Definition[], reference: readonly syntax.Definition[]): Copies {
  const copies = { drafts: new Set<Source>(), repeatable: new Set<Source>() };
  if (reference.length === 0) return copies;
  const claimed = new Set(inputs.flatMap(claimsOf));
  const contents = new Set(inputs.flatMap(contentsOf));
  const inputMains = inputs.filter(isMain).length;
  const stems = new Set([...bySource(inputs).keys()].map(stemOf));

  function isDraft(definitions: readonly syntax.Definition[]): boolean {
    const shared = definitions.filter((each) => isHalfIn(claimsOf(each), claimed));
    if (shared.length === 0) return false;
    const sharedMains = shared.filter(isMain).length;
    const share = Math.max(shared.length / definitions.length, sharedMains / (definitions.filter(isMain).length || 1));
    // Names alone cannot tell a draft of a very small file from a forgotten `partial`, which repeats no member.
    const before = shared.flatMap(contentsOf);
    if (before.some((each) => contents.has(each))) return share > 0.5 || (share === 0.5 && sharedMains > 0);
    if (before.length === 0 || sharedMains > 1) return share > 0.5;
    // A draft that kept no member of its one definition would still repeat the file's partials.
    return shared.length * 2 > definitions.length && sharedMains * 2 >= inputMains;
  }

  for (const [source, definitions] of bySource(reference)) {
    if (isDraft(definitions)) copies.drafts.add(source);
    const additions = definitions.filter(isPartial).flatMap(contentsOf);
    if (copies.drafts.has(source) || isHalfIn(additions, contents) || stems.has(stemOf(source))) {
      copies.repeatable.add(source);
    }
  }
  return copies;
}
