import type { syntax } from "@webidlc/parser";
import { see } from "../reporter.js";
import { isAccessor, isStringifier } from "../members/kinds.js";
import { findOnParts, isCollection, isStatic, nameOf, type Placed } from "../scope.js";
import { aKindOf } from "../words.js";
import { reportClash } from "./lookup.js";
import type { Rule } from "./rule.js";

/** What the member is, if a definition of this kind cannot have it. */
function forbidden(member: syntax.Member, kind: syntax.Container["kind"]): string | undefined {
  if (kind === "interface") return undefined;
  if (member.kind === "constructor") return "a constructor";
  if (isCollection(member)) return `${member.kind.endsWith("like") ? "a" : "an"} \`${member.kind}\` declaration`;
  if (isStatic(member)) return "a static member";
  if (isAccessor(member)) return "a special operation";
  if (member.kind === "attribute" && member.special === "inherit") return "an attribute that inherits its getter";
  if (kind === "mixin") return undefined;
  if (isStringifier(member)) return "a stringifier";
  if (member.kind !== "attribute") return undefined;
  if (kind === "callback-interface") return "an attribute";
  return member.readonly ? undefined : "a writable attribute";
}

export const memberPlaces: Rule = {
  member({ reporter }, placed) {
    const { member, part } = placed;
    const noun = forbidden(member, part.kind);
    if (noun) {
      if (part.kind !== "mixin") placed.fate = "dropped";
      const message = `${aKindOf(part).replace("a", "A")} cannot have ${noun}.`;
      reporter.report("member-not-allowed", member, message, { help: "Move it to an interface." });
    } else if (member.kind === "constructor" && part.partial) {
      reporter.report("constructor-in-partial", member, "A partial interface cannot have a constructor.", {
        help: "Move it to the interface's main definition.",
        related: see(placed.owner.main, "the main definition"),
      });
    } else if (member.kind === "operation" && member.name === undefined && (!member.special || isStatic(member))) {
      placed.fate = "dropped";
      reporter.report("unnamed-operation", member, "Only a special operation can go without a name.", {
        help: "Name it, or make it a `getter`, `setter` or `deleter`.",
      });
    }
  },

  container({ scope, reporter }, { main, members }) {
    if (main.kind !== "callback-interface") return;
    const operations = members.filter(({ member }) => member.kind === "operation");
    if (operations.length === 1 || scope.unparsed.has(main.name)) return;
    for (const extra of operations.slice(1)) extra.fate = "dropped";
    const message = `A callback interface has exactly one operation, but \`${main.name}\` has ${operations.length}.`;
    reporter.report("callback-interface-operations", operations[1]?.member ?? main, message, {
      help: "For several functions, use a dictionary of callbacks; for constants alone, a namespace.",
    });
  },
};

export const duplicateMembers: Rule = {
  container(context, host) {
    // A constant is a property of both the interface object and the prototype.
    const onPrototype = new Map<string, Placed>();
    const onInterface = new Map<string, Placed>();
    for (const placed of host.members) {
      const { member } = placed;
      const name = nameOf(member);
      if (name === undefined || placed.fate === "dropped") continue;
      const [here, there] = isStatic(member) ? [onInterface, onPrototype] : [onPrototype, onInterface];
      const beside = here.get(name) ?? (member.kind === "constant" ? there.get(name) : undefined);
      const first = beside ?? there.get(name);
      const bothOperations = first?.member.kind === "operation" && member.kind === "operation";
      const help = "Rename or remove one of them.";

      if (beside && !bothOperations) {
        const message = `\`${host.name}\` already has a member named \`${name}\`.`;
        // Specifications restate a member in a partial to amend it, so there the later one stays.
        const amends = placed.part.partial && placed.part !== beside.part && placed.owner === beside.owner;
        reportClash(context, host, beside, placed, { code: "duplicate-member", message, help });
        if (amends && member.kind === "attribute" && beside.member.kind === "attribute") {
          beside.fate = "dropped";
          here.set(name, placed);
        } else {
          placed.fate = "dropped";
        }
        continue;
      }
      if (first && !beside && (!bothOperations || findOnParts(host, "Global"))) {
        const message = `\`${host.name}\` has both a static and a regular member named \`${name}\`.`;
        reportClash(context, host, first, placed, { code: "static-and-regular-member", message, help });
      }
      if (!beside) here.set(name, placed);
      if (member.kind === "constant") there.set(name, placed);
    }
  },
};
