import type { syntax } from "@webidlc/parser";
import { see } from "../reporter.js";
import { flatten, UNKNOWN, withoutNull } from "../basic-types.js";
import { isStatic } from "../scope.js";
import type { Type } from "../types.js";
import { quoteType } from "../words.js";
import { findMember, isOpaque, validAttribute } from "./lookup.js";
import type { Rule } from "./rule.js";

const PASSED_BY_VALUE: Partial<Record<Type["kind"], string>> = {
  sequence: "Use `FrozenArray<T>` or `ObservableArray<T>`, or an operation that returns the sequence.",
  dictionary: "Use an interface, or an operation that returns the dictionary.",
  record: "Use a maplike interface, or an operation that returns the record.",
};

export const attributeTypes: Rule = {
  site(context, { kind, node }) {
    if (kind !== "member" || node.kind !== "attribute") return;
    const { types, reporter } = context;
    const type = types.heldBy(node);
    const byValue = flatten(type).find((member) => member.kind in PASSED_BY_VALUE);
    if (byValue) {
      const message = `An attribute cannot be of type ${quoteType(type)}, because a ${byValue.kind} is copied on each read.`;
      reporter.report("attribute-type", node.type, message, { help: PASSED_BY_VALUE[byValue.kind] });
    } else if (withoutNull(type).kind === "async-sequence") {
      const help = "Use an interface with an `async_iterable` declaration.";
      reporter.report("attribute-async-sequence", node.type, "An attribute cannot be an async sequence.", { help });
    }

    if (type.kind !== "promise") return;
    if (!node.readonly) {
      const message = `\`${node.name}\` is a promise, so it must be read only.`;
      reporter.report("promise-attribute-writable", node, message, { help: "Add `readonly`." });
    }
    for (const name of ["LegacyLenientSetter", "PutForwards", "Replaceable", "SameObject"]) {
      const attribute = validAttribute(context, node, name);
      if (!attribute) continue;
      const message = `An attribute that is a promise cannot have [${name}].`;
      reporter.report("promise-attribute-modifier", attribute, message, { help: "Remove it." });
    }
  },
};

export function isRegularAttribute(member: syntax.Member): member is syntax.Attribute {
  return member.kind === "attribute" && !isStatic(member);
}

export const inheritedGetters: Rule = {
  member(context, placed, host) {
    const { member } = placed;
    if (member.kind !== "attribute" || member.special !== "inherit" || host.main.kind !== "interface") return;
    const { types, reporter } = context;
    const source = findMember(context, host.parent, member.name, isRegularAttribute)?.member as
      | syntax.Attribute
      | undefined;
    if (!source) {
      placed.fate ??= "demoted";
      if (isOpaque(context, host)) return;
      const message = `No ancestor of \`${host.name}\` has an attribute \`${member.name}\` to inherit the getter of.`;
      reporter.report("inherit-without-attribute", member, message, { help: "Remove `inherit`." });
      return;
    }
    const related = see(source, "inherited from here");
    const [own, inherited] = [types.of(member.type), types.of(source.type)];
    if (
      !types.areSame(types.unannotated(own), types.unannotated(inherited)) &&
      own !== UNKNOWN &&
      inherited !== UNKNOWN
    ) {
      placed.fate ??= "demoted";
      const message = `\`${member.name}\` is ${quoteType(own)} here, but inherits the getter of ${quoteType(inherited)}.`;
      reporter.report("inherit-type", member.type, message, { help: "Give both the same type.", related });
    } else if (!source.readonly) {
      const message = `The attribute that \`${member.name}\` inherits its getter from is not read only.`;
      reporter.report("inherit-from-writable", member, message, { help: "Remove this declaration.", related });
    }
  },
};
