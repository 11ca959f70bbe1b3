import type { syntax } from "@webidlc/parser";
import type { Code } from "../codes.js";
import type { Context } from "../context.js";
import { UNKNOWN, withoutNull } from "../basic-types.js";
import type { Type } from "../types.js";
import { quoteType } from "../words.js";
import { validAttribute } from "./lookup.js";
import type { Rule } from "./rule.js";

function checkType(
  { reporter }: Context,
  code: Code,
  attribute: syntax.ExtendedAttribute,
  type: Type,
  other: Type["kind"],
) {
  const { kind } = withoutNull(type);
  if (type === UNKNOWN || type.kind === "interface" || type.kind === other) return;
  const wanted = `an interface type or ${other === "object" ? "`object`" : "a promise"}`;
  const message = `[${attribute.name}] needs ${wanted}, and ${quoteType(type)} is neither.`;
  if (kind === "interface" || kind === other) {
    reporter.report("identity-nullable", attribute, message, { help: "Remove it, or the `?`." });
  } else {
    reporter.report(code, attribute, message, { help: "Remove it." });
  }
}

/** [SameObject] and [NewObject]. */
export const identity: Rule = {
  site(context, { kind, node }) {
    if (kind !== "member") return;
    if (node.kind === "operation") {
      const attribute = validAttribute(context, node, "NewObject");
      if (attribute) checkType(context, "new-object-type", attribute, context.types.of(node.returnType), "promise");
    } else if (node.kind === "attribute") {
      const attribute = validAttribute(context, node, "SameObject");
      if (!attribute) return;
      checkType(context, "same-object-type", attribute, context.types.heldBy(node), "object");
      if (node.readonly) return;
      const message = `[SameObject] needs a read-only attribute, and \`${node.name}\` can be assigned to.`;
      context.reporter.reject("same-object-writable", attribute, message, { help: "Add `readonly`, or remove it." });
    }
  },
};
