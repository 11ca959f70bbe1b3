import type { Code } from "../codes.js";
import type { Context } from "../context.js";
import { findConflicts, findNullConflict } from "../decide/distinguish.js";
import { UNKNOWN } from "../basic-types.js";
import type { Type } from "../types.js";
import { quoteType } from "../words.js";
import type { Rule } from "./rule.js";

/** Members that are not distinguishable are harmless where it is plain which one a value converts to. */
function classify({ types }: Context, a: Type, b: Type): [Code, string] {
  if (types.areSame(a, b)) return ["union-duplicate-member", "Remove one of them."];
  if (a.kind === "interface" && b.kind === "interface") return ["union-related-interfaces", "Keep only the ancestor."];
  if (a.kind === "enum" && b.kind === "enum") return ["union-enumerations", "Use one enumeration with all the values."];
  if (a.kind === "dictionary" && b.kind === "dictionary") return ["union-dictionaries", "Merge them into one."];
  return ["union-indistinguishable", "A value could convert to either. Remove one of them."];
}

export const unions: Rule = {
  type(context, node) {
    if (node.kind !== "union") return;
    const { scope, reporter, types } = context;
    if (types.innerOf(node) === UNKNOWN) return;
    const members = node.members.map((member) => types.of(member));

    const loner = members.findIndex(({ kind }) => kind === "any" || kind === "promise");
    if (loner >= 0) {
      const [code, help] =
        members[loner].kind === "any"
          ? (["union-any", "Use `any` alone."] as const)
          : (["union-promise", "Use the promise alone: any value converts to one."] as const);
      reporter.report(code, node.members[loner], `${quoteType(members[loner])} cannot be a member of a union.`, {
        help,
      });
      return;
    }

    const nulls = findNullConflict(members);
    if (nulls) {
      const { earlier, later } = nulls;
      const code = earlier.type.kind === later.type.kind ? "union-nullable-twice" : "nullable-union-dictionary";
      const message = `In this union, \`null\` converts to both ${quoteType(earlier.type)} and ${quoteType(later.type)}.`;
      reporter.report(code, node.members[later.position], message, { help: "Remove a `?`." });
    }

    for (const { earlier, later } of findConflicts(scope, members)) {
      const [code, help] = classify(context, earlier.type, later.type);
      const message =
        code === "union-duplicate-member"
          ? `This union already has ${quoteType(later.type)} as a member.`
          : `${quoteType(earlier.type)} and ${quoteType(later.type)} are not distinguishable, so they cannot share a union.`;
      const related = [{ message: "the other member", span: node.members[earlier.position].span }];
      reporter.report(code, node.members[later.position], message, { help, related });
    }
  },
};
