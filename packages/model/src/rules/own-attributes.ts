import { UNKNOWN } from "../basic-types.js";
import { attributeValues } from "../queries.js";
import { ancestry, type Scope } from "../scope.js";
import { quoteType } from "../words.js";
import { findMember, validAttribute } from "./lookup.js";
import type { Rule } from "./rule.js";

/** The namespaces that `[NamespaceObject]` leads through from this one, outwards. */
function enclosingNames(scope: Scope, name: string): Set<string> {
  const outerOf = (inner: string): readonly string[] => {
    const main = scope.entities.get(inner)?.main;
    return main ? attributeValues(main, "NamespaceObject").slice(0, 1) : [];
  };
  const names = new Set(outerOf(name));
  for (const each of names) for (const outer of outerOf(each)) names.add(outer);
  return names;
}

/** What the table of webidlc's own extended attributes cannot say. */
export const ownAttributeUses: Rule = {
  attribute({ reporter }, attribute, site) {
    if (reporter.isIgnored(attribute)) return;
    if (attribute.name === "Missing" && site.kind === "argument" && !site.node.optional) {
      const message = "[Missing] cannot be used on an argument that is not optional.";
      reporter.reject("extended-attribute-place", attribute, message, { help: "Add `optional`, or remove it." });
    } else if (attribute.name === "Length" && !/^(0|[1-9]\d{0,8})$/.test(attribute.value!.items[0])) {
      const message = "[Length] takes a number of arguments.";
      reporter.reject("extended-attribute-form", attribute, message, {
        help: "Write it in decimal, as in `[Length=1]`.",
      });
    }
  },

  definition(context, definition) {
    if (definition.kind !== "namespace") return;
    const { scope, reporter } = context;
    const nesting = validAttribute(context, definition, "NamespaceObject");
    const outer = nesting?.value?.items[0];
    if (outer === undefined) return;
    if (scope.entities.get(outer)?.main.kind !== "namespace") {
      const message = `[NamespaceObject] must name a namespace, and \`${outer}\` is none.`;
      const help = "Define the namespace, or pass its IDL with `--reference`.";
      reporter.reject("legacy-namespace-target", nesting!, message, { help });
    } else if (enclosingNames(scope, definition.name).has(definition.name)) {
      const message = `[NamespaceObject] puts \`${definition.name}\` inside itself.`;
      reporter.reject("legacy-namespace-target", nesting!, message, { help: "Name a namespace that is outside it." });
    }
  },

  interface(context, { name, main, parent }) {
    const attribute = validAttribute(context, main, "ArrayClass");
    if (!attribute || (!parent && name !== "DOMException")) return;
    const message = `[ArrayClass] cannot be used on \`${name}\`, whose prototype inherits from another.`;
    context.reporter.reject("extended-attribute-place", attribute, message, { help: "Remove it." });
  },

  member(context, { member, emitted }, host) {
    const attribute = validAttribute(context, member, "KnownValues");
    if (!attribute || member.kind !== "attribute" || host.main.kind === "mixin" || !emitted) return;
    const { scope, reporter, types, speller } = context;
    const type = types.heldBy(member);
    if (type.kind !== "integer" && type.kind !== "float" && type !== UNKNOWN) {
      const message = `[KnownValues] needs a numeric type, and ${quoteType(type)} is not one.`;
      return reporter.reject("known-values-type", attribute, message, { help: "Remove it, or change the type." });
    }
    for (const name of attribute.value!.items) {
      if (findMember(context, host, name, ({ kind }) => kind === "constant")?.emitted) continue;
      if (scope.unparsed.has(host.name)) return reporter.ignore(attribute);
      const constants = () =>
        ancestry(host).flatMap(({ members }) =>
          members.flatMap((each) => (each.member.kind === "constant" ? each.member.name : [])),
        );
      const help = speller.help(
        `constant of ${host.name}`,
        name,
        constants,
        "List its own or inherited constants that the inputs define.",
      );
      reporter.reject("known-values-constant", attribute, `\`${host.name}\` has no constant \`${name}\`.`, { help });
    }
  },
};
