import type { syntax } from "@webidlc/parser";
import type { Context } from "../context.js";
import { see } from "../reporter.js";
import { isStringifier, isToJson } from "../members/kinds.js";
import { isStatic, nameOf } from "../scope.js";
import type { Rule } from "./rule.js";

export function isReserved(name: string): boolean {
  return name === "constructor" || name === "toString" || name.startsWith("_");
}

function checkName({ reporter }: Context, node: syntax.Node, name: string): void {
  if (isReserved(name)) {
    const help = name === "toString" ? "Rename it. For a `toString` method, declare a `stringifier`." : "Rename it.";
    reporter.report("reserved-identifier", node, `\`${name}\` is a reserved identifier.`, { help });
  } else if (name === "toJSON") {
    const message = "The name `toJSON` is kept for a regular operation.";
    reporter.report("tojson-not-operation", node, message, { help: "Rename it, or declare `object toJSON();`." });
  }
}

export const names: Rule = {
  definition(context, definition) {
    if (definition.kind !== "includes") checkName(context, definition, definition.name);
  },

  site(context, site) {
    if (site.kind === "field") checkName(context, site.node, site.node.name);
  },

  member(context, placed, host) {
    const { member } = placed;
    const name = nameOf(member);
    if (name === undefined || isToJson(member)) return;
    checkName(context, member, name);
    const isSpare = name === "toString" && !host.members.some((each) => isStringifier(each.member));
    if (isReserved(name) && !isSpare) placed.fate = "dropped";

    const isTaken = name === "prototype" || (member.kind === "constant" && (name === "length" || name === "name"));
    if (!isTaken || (member.kind !== "constant" && !isStatic(member))) return;
    const [code, noun] =
      member.kind === "constant"
        ? (["constant-name", "A constant"] as const)
        : (["static-name", `A static ${member.kind}`] as const);
    placed.fate = "dropped";
    context.reporter.report(code, member, `${noun} cannot be named \`${name}\`.`, {
      help: "Rename it: the interface object has a property of that name.",
    });
  },

  arguments({ reporter }, list) {
    if (list.length < 2) return;
    const seen = new Map<string, syntax.Argument>();
    for (const argument of list) {
      const first = seen.get(argument.name);
      if (!first) {
        seen.set(argument.name, argument);
        continue;
      }
      reporter.report("duplicate-argument", argument, `There is already an argument named \`${argument.name}\`.`, {
        help: "Rename one of them.",
        related: see(first, "first defined here"),
      });
    }
  },
};
