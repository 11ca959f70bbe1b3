import type { Context } from "../context.js";
import { findNonJson, type JsonFacts } from "../json.js";
import { UNKNOWN } from "../basic-types.js";
import { isToJson } from "../members/kinds.js";
import { ancestry } from "../scope.js";
import type { Type } from "../types.js";
import { quoteType } from "../words.js";
import { findMember, isOpaque, validAttribute } from "./lookup.js";
import type { Rule } from "./rule.js";

const provenTypes = new WeakMap<Context, Set<Type>>();

function nonJsonPart(context: Context, type: Type): Type | undefined {
  const { scope, types } = context;
  const facts: JsonFacts = {
    fieldTypes: (name) =>
      ancestry(scope.entities.get(name)).flatMap(({ fields }) => fields.map((f) => types.heldBy(f))),
    hasToJson(name) {
      const entity = scope.entities.get(name);
      return findMember(context, entity, "toJSON", isToJson) !== undefined || isOpaque(context, entity);
    },
  };
  if (!provenTypes.has(context)) provenTypes.set(context, new Set([UNKNOWN]));
  return findNonJson(facts, type, provenTypes.get(context)!);
}

export const toJson: Rule = {
  site(context, { kind, node }) {
    if (kind !== "member" || node.kind !== "operation") return;
    const { reporter, types } = context;
    const byDefault = validAttribute(context, node, "Default");
    if (!isToJson(node)) {
      const message = "Only `toJSON` has default steps.";
      if (byDefault) reporter.reject("default-not-tojson", byDefault, message, { help: "Remove [Default]." });
      return;
    }

    if (node.arguments.length > 0) {
      reporter.report("tojson-arguments", node.arguments[0], "`toJSON` takes no arguments.", { help: "Remove them." });
    }
    const type = types.of(node.returnType);
    if (byDefault && type.kind !== "object" && type !== UNKNOWN) {
      const message = `The default \`toJSON\` returns \`object\`, not ${quoteType(type)}.`;
      reporter.report("default-tojson-type", node.returnType, message, { help: "Declare it to return `object`." });
    }
    const part = nonJsonPart(context, type);
    if (part) {
      const help =
        part.kind === "interface" ? `Give \`${part.name}\` a \`toJSON\`.` : "Return `object`, or another type.";
      const message = `\`toJSON\` must return a JSON type, and ${quoteType(part)} is not one.`;
      reporter.report("tojson-type", node.returnType, message, { help });
    }
  },
};
