import { UNKNOWN } from "../basic-types.js";
import { ancestry } from "../scope.js";
import { quoteType } from "../words.js";
import { findMember, validAttribute } from "./lookup.js";
import type { Rule } from "./rule.js";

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
