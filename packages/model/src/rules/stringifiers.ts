import { UNKNOWN } from "../basic-types.js";
import { isStringifier } from "../members/kinds.js";
import { quoteType } from "../words.js";
import { demotion, reportClash } from "./lookup.js";
import type { Rule } from "./rule.js";

export const stringifiers: Rule = {
  member({ reporter, types }, placed) {
    const { member } = placed;
    if (!isStringifier(member) || (member.kind !== "attribute" && member.kind !== "operation")) return;
    const node = member.kind === "attribute" ? member.type : member.returnType;
    const type = types.of(node);
    if (type !== UNKNOWN && (type.kind !== "string" || type.name === "ByteString")) {
      const message = `A stringifier must be a \`DOMString\` or a \`USVString\`, not ${quoteType(type)}.`;
      reporter.report("stringifier-type", node, message, { help: "Declare a bare `stringifier;` instead." });
    }
  },

  container(context, host) {
    const [first, ...others] = host.members.filter(({ member }) => isStringifier(member));
    for (const other of others) {
      reportClash(context, host, first, other, {
        code: "duplicate-stringifier",
        message: `\`${host.name}\` already has a stringifier.`,
        help: "Remove one of them.",
        fate: other.fate ?? demotion(other),
      });
    }
  },
};
