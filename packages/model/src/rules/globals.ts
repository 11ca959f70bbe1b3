import type { syntax } from "@webidlc/parser";
import type { Context } from "../context.js";
import { hasAttribute } from "../queries.js";
import { see } from "../reporter.js";
import { ownExposureSet } from "../resolve/exposure.js";
import { varietyOf } from "../members/kinds.js";
import { ancestry, findOnParts, isInput, isStatic, nameOf, type ContainerEntity, type Entity } from "../scope.js";
import { demotion, ownMembers, reportClash, validAttribute } from "./lookup.js";
import { isReserved } from "./names.js";
import type { Rule } from "./rule.js";
import { VARIETIES } from "./special-operations.js";

/** JavaScript makes these properties of the global object non-configurable, so no binding can define them. */
function checkNotFixed({ reporter }: Context, node: syntax.Node, name: string | undefined): void {
  if (name !== "undefined" && name !== "NaN" && name !== "Infinity") return;
  const message = `\`${name}\` is a property of every global object, and cannot be replaced.`;
  reporter.report("fixed-global-property", node, message, { help: "Rename it." });
}

function isGlobalProperty(definition: syntax.Container): boolean {
  if (definition.partial || definition.kind === "mixin") return false;
  if (definition.kind === "callback-interface") return definition.members.some(({ kind }) => kind === "constant");
  return !hasAttribute(definition, "LegacyNoInterfaceObject") && !hasAttribute(definition, "LegacyNamespace");
}

function checkNoOverloads(context: Context, entity: ContainerEntity): void {
  for (const name of new Set(entity.members.map(({ member }) => nameOf(member)))) {
    if (name === undefined) continue;
    const operations = ownMembers(context, entity, name).filter(({ member }) => member.kind === "operation");
    const second = operations.find(
      (each, index) => index > 0 && isStatic(each.member) === isStatic(operations[0].member),
    );
    if (!second) continue;
    reportClash(context, entity, operations[0], second, {
      code: "global-overload",
      message: `\`${entity.name}\` is [Global], so it cannot have two members named \`${name}\`.`,
      help: "Merge the overloads, with optional arguments or unions.",
    });
  }
}

export const globalInterfaces: Rule = {
  interface(context, entity) {
    const { reporter } = context;
    const { name, main, parent } = entity;
    const onParent = parent && findOnParts(parent, "Global");
    if (onParent) {
      reporter.report(
        "global-as-parent",
        main.parent!,
        `\`${parent.name}\` is [Global], so nothing can inherit from it.`,
        {
          help: "Move what they share to a common parent.",
          related: see(onParent, "declared [Global] here"),
        },
      );
    }

    const global = findOnParts(entity, "Global");
    if (!global) return;
    const related = see(global, "declared [Global] here");
    for (const placed of entity.members) {
      if (placed.member.kind !== "constant" && !isStatic(placed.member))
        checkNotFixed(context, placed.member, nameOf(placed.member));
      const variety = varietyOf(context, placed.member);
      const isForbidden = variety
        ? variety !== "namedGetter" && variety !== "namedDeleter"
        : placed.member.kind === "constructor";
      if (!isForbidden) continue;
      placed.fate ??= demotion(placed);
      const message = `\`${name}\` is [Global], so it cannot have ${variety ? VARIETIES[variety] : "a constructor"}.`;
      reporter.report("global-member", placed.member, message, { help: "Remove it.", related });
    }
    checkNoOverloads(context, entity);
    const overriding = ancestry(parent).find((ancestor) => findOnParts(ancestor, "LegacyOverrideBuiltIns"));
    if (overriding) {
      const message = `\`${name}\` is [Global], so it cannot inherit [LegacyOverrideBuiltIns] from \`${overriding.name}\`.`;
      reporter.report("global-overrides-built-ins", main.parent!, message, { help: "Remove one of them.", related });
    }
  },
};

interface Claim {
  readonly entity: Entity;
  readonly attribute: syntax.ExtendedAttribute;
}

function checkClaim(context: Context, claims: Map<string, Claim>, name: string, claim: Claim): void {
  const { scope, reporter } = context;
  const { attribute, entity } = claim;
  if (isReserved(name)) {
    return reporter.reject("reserved-identifier", attribute, `\`${name}\` is a reserved identifier.`, {
      help: "Rename it.",
    });
  }
  checkNotFixed(context, attribute, name);
  const first = claims.get(name);
  const isOverload =
    first?.entity === entity && [first, claim].every((each) => each.attribute.name === "LegacyFactoryFunction");
  const holder = scope.entities.get(name);
  const hasObject =
    holder?.main.kind === "interface" &&
    holder.origin !== "external" &&
    !hasAttribute(holder.main, "LegacyNoInterfaceObject");
  const rival = hasObject ? holder.main : isOverload ? undefined : first?.attribute;
  if (!rival) return void claims.set(name, claim);
  const [here, there] = isInput(scope, attribute) ? [attribute, rival] : [rival, attribute];
  reporter.reject("global-property-clash", here, `The global object already has a property named \`${name}\`.`, {
    help: "Rename one of them.",
    related: here === there ? [] : see(there, "defined here"),
  });
}

/** The properties that definitions, [LegacyFactoryFunction] and [LegacyWindowAlias] add to the global object. */
export const globalProperties: Rule = {
  definition(context, definition) {
    if ("members" in definition && definition.kind !== "dictionary" && isGlobalProperty(definition))
      checkNotFixed(context, definition, definition.name);
  },

  interface(context, { name, main }) {
    const alias = validAttribute(context, main, "LegacyWindowAlias");
    if (!alias || context.globals.excess(["Window"], ownExposureSet(main) ?? "*").length === 0) return;
    const message = `[LegacyWindowAlias] has no effect, because \`${name}\` is not exposed in \`Window\`.`;
    context.reporter.report("window-alias-exposure", alias, message, {
      help: "Remove it, or add `Window` to [Exposed].",
    });
  },

  all(context) {
    const claims = new Map<string, Claim>();
    for (const entity of context.scope.entities.values()) {
      if (entity.main.kind !== "interface") continue;
      for (const attribute of entity.parts.flatMap((part) => part.extendedAttributes)) {
        if (attribute.name !== "LegacyFactoryFunction" && attribute.name !== "LegacyWindowAlias") continue;
        if (context.reporter.isIgnored(attribute)) continue;
        for (const name of attribute.value?.items ?? []) checkClaim(context, claims, name, { entity, attribute });
      }
    }
  },
};
