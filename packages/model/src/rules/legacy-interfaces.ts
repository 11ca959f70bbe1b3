import { findAttribute, hasAttribute } from "../queries.js";
import { see } from "../reporter.js";
import { ancestry, findOnParts, isStatic, nameOf } from "../scope.js";
import { aKindOf } from "../words.js";
import { isOpaque, ownMembers, validAttribute } from "./lookup.js";
import type { Rule } from "./rule.js";

export const interfaceObjects: Rule = {
  interface(context, { name, main, parts, parent, members }) {
    const { scope, reporter, speller } = context;
    const hidden = validAttribute(context, main, "LegacyNoInterfaceObject");
    for (const { member } of hidden ? members : []) {
      if (member.kind !== "constructor" && !(member.kind === "operation" && isStatic(member))) continue;
      const noun = member.kind === "constructor" ? "constructor" : "static operation";
      reporter.report(
        "no-interface-object-member",
        member,
        `\`${name}\` has no interface object to hold this ${noun}.`,
        {
          help: "Remove it, or [LegacyNoInterfaceObject].",
          related: see(hidden!, "declared here"),
        },
      );
    }
    const parentHidden = parent && findAttribute(parent.main, "LegacyNoInterfaceObject");
    if (parentHidden && !hidden) {
      const message = `\`${name}\` needs [LegacyNoInterfaceObject], because its parent \`${parent.name}\` has it.`;
      const related = see(parentHidden, "on the parent");
      reporter.report("no-interface-object-parent", main, message, {
        help: "Add it here, or remove it there.",
        related,
      });
    }

    for (const part of parts.slice(1)) {
      const factory = validAttribute(context, part, "LegacyFactoryFunction");
      if (!factory) continue;
      const message = "A partial interface cannot have [LegacyFactoryFunction].";
      reporter.report("constructor-in-partial", factory, message, {
        help: "Move it to the interface's main definition.",
      });
    }

    const nesting = validAttribute(context, main, "LegacyNamespace");
    const target = nesting?.value?.items[0];
    const found = target === undefined ? undefined : scope.entities.get(target)?.main;
    if (target === undefined || found?.kind === "namespace") return;
    if (scope.unparsed.has(target)) return reporter.ignore(nesting!);
    const namespaces = () => [...scope.entities.values()].filter((e) => e.main.kind === "namespace").map((e) => e.name);
    const message = `[LegacyNamespace] must name a namespace, but \`${target}\` is ${found ? aKindOf(found) : "not defined"}.`;
    const help = speller.help(
      "namespace",
      target,
      namespaces,
      "Define the namespace, or pass its IDL with `--reference`.",
    );
    reporter.reject("legacy-namespace-target", nesting!, message, { help });
  },
};

export const namedProperties: Rule = {
  interface(context, entity) {
    const { reporter } = context;
    for (const part of entity.parts) {
      for (const name of ["LegacyOverrideBuiltIns", "LegacyUnenumerableNamedProperties", "Global"]) {
        const attribute = validAttribute(context, part, name);
        if (!attribute || (name === "Global" && !part.partial)) continue;
        const [getter] = ownMembers(context, entity, "(namedGetter)");
        if (!getter && isOpaque(context, entity)) continue;
        if (!getter && name !== "Global") {
          const message = `[${name}] needs a named getter, and \`${entity.name}\` defines none.`;
          reporter.report("named-getter-required", attribute, message, { help: "Remove it." });
        } else if (part.partial && (getter?.part !== part || name === "LegacyUnenumerableNamedProperties")) {
          const which = name === "LegacyUnenumerableNamedProperties" ? "" : " that does not define the named getter";
          const message = `[${name}] cannot be on a partial interface${which}.`;
          reporter.report("named-getter-partial", attribute, message, { help: "Move it to the main definition." });
        }
      }
    }

    const name = "LegacyUnenumerableNamedProperties";
    const own = findOnParts(entity, name);
    const inherited =
      own &&
      ancestry(entity.parent)
        .map((ancestor) => findOnParts(ancestor, name))
        .find(Boolean);
    if (!inherited) return;
    reporter.report("unenumerable-repeated", own, `\`${entity.name}\` already inherits [${name}].`, {
      help: "Remove it.",
      related: see(inherited, "inherited from here"),
    });
  },
};

export const unforgeables: Rule = {
  definition(context, definition) {
    const attribute = validAttribute(context, definition, "LegacyUnforgeable");
    if (!attribute) return;
    context.reporter.report(
      "unforgeable-definition",
      attribute,
      "[LegacyUnforgeable] is for members, not definitions.",
      {
        help: "Put it on each regular attribute and operation.",
      },
    );
  },

  interface(context, entity) {
    const ancestors = ancestry(entity.parent);
    for (const placed of ancestors.length > 0 ? entity.members : []) {
      const { member } = placed;
      const name = nameOf(member);
      if (name === undefined || member.kind === "constant" || isStatic(member)) continue;
      for (const ancestor of ancestors) {
        const shadowed = ownMembers(context, ancestor, name).find(
          (each) =>
            each.member.kind !== "constant" &&
            !isStatic(each.member) &&
            [each.member, each.part, ancestor.main].some((node) => hasAttribute(node, "LegacyUnforgeable")),
        );
        if (!shadowed) continue;
        placed.fate = "dropped";
        const message = `\`${name}\` is unforgeable on \`${ancestor.name}\`, so \`${entity.name}\` cannot declare it again.`;
        const related = see(shadowed.member, "unforgeable here");
        context.reporter.report("unforgeable-shadowed", member, message, { help: "Rename or remove it.", related });
      }
    }
  },
};
