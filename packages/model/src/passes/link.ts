import type { syntax } from "@webidlc/parser";
import type { Code } from "../codes.js";
import type { Naming } from "../naming.js";
import { MAX_INHERITANCE_DEPTH } from "../limits.js";
import { see } from "../reporter.js";
import { parentNameOf, type ContainerEntity, type Entity, type NamedDefinition } from "../scope.js";
import { aKindOf, kindOf } from "../words.js";
import { isPartial } from "./declare.js";

const BY_REFERENCE = "name the IDL that defines it with `--reference`";

/** The entity that a name must stand for, or a report of why it does not. */
function expect(
  { scope, reporter, speller }: Naming,
  reference: syntax.Name,
  kind: NamedDefinition["kind"],
  codes: { readonly missing: Code; readonly wrongKind: Code },
  role: string,
  about: string,
): Entity | undefined {
  const { name } = reference;
  const entity = scope.entities.get(name);
  if (entity?.main.kind === kind) return entity;
  if (entity) {
    const message = `${role} must be ${aKindOf({ kind })}, but \`${name}\` is ${aKindOf(entity.main)}.`;
    reporter.report(codes.wrongKind, reference, message, {
      help: `Name ${aKindOf({ kind })} here.`,
      related: see(entity.main, "defined here"),
      about,
    });
    return undefined;
  }
  if (scope.unparsed.has(name)) return undefined;
  const candidates = () => [...scope.entities.values()].filter(({ main }) => main.kind === kind).map((e) => e.name);
  const advice =
    kind === "interface" || kind === "namespace"
      ? `Define it, pass \`--external ${name}\` if the host provides it, or ${BY_REFERENCE}.`
      : `Define it, or ${BY_REFERENCE}.`;
  reporter.report(codes.missing, reference, `There is no ${kindOf({ kind })} named \`${name}\`.`, {
    help: speller.help(kind, name, candidates, advice),
    about,
  });
  return undefined;
}

export function attachPartials(naming: Naming, definitions: readonly syntax.Definition[]): void {
  const codes = { missing: "partial-without-definition", wrongKind: "partial-kind" } as const;
  for (const partial of definitions.filter(isPartial)) {
    const role = "The main definition of this partial";
    expect(naming, partial, partial.kind, codes, role, partial.name)?.parts.push(partial);
  }
}

/** Takes the inputs' statements first, so that one which the reference repeats counts as theirs. */
export function attachMixins(naming: Naming, definitions: readonly syntax.Definition[]): void {
  const hostCodes = { missing: "unknown-includes-target", wrongKind: "includes-target-kind" } as const;
  const mixinCodes = { missing: "unknown-mixin", wrongKind: "includes-mixin-kind" } as const;
  for (const statement of definitions) {
    if (statement.kind !== "includes") continue;
    const about = statement.target.name;
    const host = expect(naming, statement.target, "interface", hostCodes, "The left side of `includes`", about);
    const mixin = expect(naming, statement.mixin, "mixin", mixinCodes, "The right side of `includes`", about);
    if (!host || !mixin) continue;
    const first = host.mixins.get(mixin as ContainerEntity);
    if (!first) {
      host.mixins.set(mixin as ContainerEntity, statement);
      continue;
    }
    naming.reporter.report("duplicate-includes", statement, `\`${host.name}\` already includes \`${mixin.name}\`.`, {
      help: "Remove this statement.",
      related: see(first, "first included here"),
      about,
    });
  }
}

export function linkParents(naming: Naming): void {
  const codes = { missing: "unknown-parent", wrongKind: "parent-kind" } as const;
  for (const entity of naming.scope.entities.values()) {
    const parent = parentNameOf(entity);
    const { name, main } = entity;
    if (parent) entity.parent = expect(naming, parent, main.kind, codes, `The parent of \`${name}\``, name);
  }
}

/** Cuts every chain of parents that is circular or too long, so that later passes can walk them freely. */
export function boundInheritance({ scope, reporter }: Naming): void {
  const depths = new Map<Entity, number>();
  for (const start of scope.entities.values()) {
    if (!start.parent) continue;
    const path = new Set<Entity>();
    let link: Entity | undefined = start;
    for (; link && !depths.has(link) && !path.has(link); link = link.parent) path.add(link);
    const chain = [...path];

    if (link && path.has(link)) {
      const cycle = chain.slice(chain.indexOf(link));
      const culprit = cycle.find(({ origin }) => origin === "input") ?? link;
      const others = cycle.filter((entity) => entity !== culprit).slice(0, 5);
      reporter.report("inheritance-cycle", parentNameOf(culprit)!, `\`${culprit.name}\` inherits from itself.`, {
        help: "Remove one of the parents.",
        related: others.flatMap((entity) => see(parentNameOf(entity)!, `\`${entity.name}\` continues the cycle`)),
        about: culprit.name,
      });
      for (const entity of cycle) entity.parent = undefined;
    }

    for (const entity of chain.reverse()) {
      const depth = entity.parent ? depths.get(entity.parent)! + 1 : 0;
      depths.set(entity, depth);
      if (depth === MAX_INHERITANCE_DEPTH + 1) {
        const message = `\`${entity.name}\` has more than ${MAX_INHERITANCE_DEPTH} ancestors, which is the limit.`;
        reporter.report("inheritance-too-deep", parentNameOf(entity)!, message, {
          help: "Flatten the hierarchy.",
          about: entity.name,
        });
      }
      if (depth > MAX_INHERITANCE_DEPTH) entity.parent = undefined;
    }
  }
}
