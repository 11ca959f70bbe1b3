import { UNKNOWN, withoutNull } from "../basic-types.js";
import { isStatic } from "../scope.js";
import type { Type } from "../types.js";
import { quoteType } from "../words.js";
import type { Rule } from "./rule.js";

const NEVER_NULLABLE: Partial<Record<Type["kind"], string>> = {
  any: "`any` already includes `null`",
  promise: "a promise is never null",
  "observable-array": "an observable array is never null",
};

export const nullableTypes: Rule = {
  type({ reporter, types }, node) {
    if (!node.nullable) return;
    const inner = types.innerOf(node);
    const cannot = `${quoteType(inner)} cannot be made nullable`;
    const help = "Remove the `?`.";
    if (inner.kind === "nullable") {
      reporter.report("nullable-twice", node, `${cannot}: it already includes \`null\`.`, { help });
    } else if (inner.kind in NEVER_NULLABLE && inner !== UNKNOWN) {
      const code = inner.kind === "any" ? "nullable-any" : "nullable-inner-type";
      reporter.report(code, node, `${cannot}: ${NEVER_NULLABLE[inner.kind]}.`, { help });
    } else if (inner.kind === "union" && inner.members.some(({ kind }) => kind === "dictionary")) {
      reporter.report("nullable-union-dictionary", node, `${cannot}: \`null\` already converts to its dictionary.`, {
        help,
      });
    }
  },
};

const NOT_OBSERVABLE = new Set<Type["kind"]>(["dictionary", "sequence", "record", "observable-array"]);

export const genericTypes: Rule = {
  type({ reporter, types }, node, within) {
    if (node.kind === "keyword" || node.kind === "union") return;
    const type = withoutNull(types.innerOf(node));
    if (type.kind !== "frozen-array" && type.kind !== "observable-array") return;

    if (node.kind === "generic" && type.kind === "observable-array") {
      const element = withoutNull(type.element);
      if (NOT_OBSERVABLE.has(element.kind)) {
        const message = `An observable array cannot hold ${quoteType(type.element)}.`;
        const help = "Dictionaries, sequences and records are copied, so changes to them go unseen. Use an interface.";
        reporter.report("observable-array-element", node.parameters[0], message, { help });
      }
    }

    // A typedef is judged where it is used.
    if (within.kind === "definition" && within.node.kind === "typedef") return;
    const isAttribute =
      within.kind === "member" && within.node.kind === "attribute" && within.part.kind !== "namespace";
    if (type.kind === "frozen-array" && !isAttribute) {
      const message = "A frozen array can only be the type of an interface's attribute.";
      reporter.report("frozen-array-place", node, message, { help: "Use `sequence<T>`." });
    } else if (type.kind === "observable-array" && (!isAttribute || isStatic(within.node))) {
      const message = "An observable array can only be the type of an interface's regular attribute.";
      reporter.report("observable-array-place", node, message, { help: "Use `sequence<T>`, or `FrozenArray<T>`." });
    }
  },
};
