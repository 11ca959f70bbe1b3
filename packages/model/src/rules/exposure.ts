import type { syntax } from "@webidlc/parser";
import type { Code } from "../codes.js";
import type { Context } from "../context.js";
import { findAttribute, hasAttribute } from "../queries.js";
import { see } from "../reporter.js";
import { ownExposureSet } from "../resolve/exposure.js";
import type { ContainerEntity } from "../scope.js";
import { kindOf } from "../words.js";
import { validAttribute } from "./lookup.js";
import type { Rule } from "./rule.js";

function checkWithin(context: Context, code: Code, inner: syntax.Annotated, outer: syntax.Container): void {
  const attribute = validAttribute(context, inner, "Exposed");
  const bounds = attribute && ownExposureSet(outer);
  if (!bounds) return;
  const [excess] = context.globals.excess(ownExposureSet(inner) ?? [], bounds);
  if (excess === undefined) return;
  const where = excess === "*" ? "everywhere" : `in \`${excess}\``;
  context.reporter.report(code, attribute, `This is exposed ${where}, but \`${outer.name}\` is not.`, {
    help: `Expose it only where \`${outer.name}\` is exposed.`,
    related: see(findAttribute(outer, "Exposed")!, `the exposure of \`${outer.name}\``),
  });
}

export const exposureSets: Rule = {
  attribute({ reporter, globals, speller }, attribute) {
    if ((attribute.name !== "Exposed" && attribute.name !== "Global") || reporter.isIgnored(attribute)) return;
    if (attribute.value?.kind !== "identifier") return;
    const seen = new Set<string>();
    for (const name of attribute.value.items) {
      if (seen.has(name)) {
        reporter.report("duplicate-global-name", attribute, `\`${name}\` is listed twice.`, { help: "Remove one." });
      } else if (attribute.name === "Exposed" && !globals.names.has(name)) {
        const help = speller.help("global", name, () => globals.names.keys(), "List only names that a [Global] gives.");
        reporter.report("exposed-unknown-global", attribute, `No interface has the global name \`${name}\`.`, { help });
      }
      seen.add(name);
    }
  },

  definition({ reporter }, definition) {
    if (!("members" in definition) || definition.kind === "dictionary" || definition.kind === "mixin") return;
    if (definition.partial || hasAttribute(definition, "Exposed")) return;
    if (definition.kind === "callback-interface" && !definition.members.some(({ kind }) => kind === "constant")) return;
    const message = `The ${kindOf(definition)} \`${definition.name}\` needs [Exposed].`;
    reporter.report("missing-exposed", definition, message, { help: "Add `[Exposed=Window]`, or `[Exposed=*]`." });
  },

  member(context, { member, part, owner }) {
    const attribute = validAttribute(context, member, "Exposed");
    if (!attribute) return;
    checkWithin(context, "exposed-member-wider", member, owner.main as syntax.Container);
    const onPartial = part.partial && findAttribute(part, "Exposed");
    if (!onPartial) return;
    context.reporter.report("exposed-member-and-partial", attribute, "[Exposed] is on both a member and its partial.", {
      help: "Move the member to a partial of its own.",
      related: see(onPartial, "on the partial"),
    });
  },

  container(context, { main, parts, parent }) {
    for (const part of parts.slice(1)) checkWithin(context, "exposed-partial-wider", part, main);
    if (parent) checkWithin(context, "exposed-wider-than-parent", main, parent.main);
  },
};

const CONDITIONS = ["SecureContext", "CrossOriginIsolated"];

function checkIsolated(context: Context, node: syntax.Annotated, enclosing: readonly syntax.Annotated[]): void {
  const attribute = validAttribute(context, node, "SecureContext");
  const isolated =
    attribute && [node, ...enclosing].map((each) => findAttribute(each, "CrossOriginIsolated")).find(Boolean);
  if (!isolated) return;
  context.reporter.report(
    "secure-context-isolated",
    attribute,
    "[SecureContext] adds nothing to [CrossOriginIsolated].",
    {
      help: "Remove it: a cross-origin isolated context is always secure.",
      related: see(isolated, "isolated here"),
    },
  );
}

export const exposureConditions: Rule = {
  member(context, { member, part, owner }, host: ContainerEntity) {
    if (member.extendedAttributes.length === 0) return;
    checkIsolated(context, member, [part, owner.main, host.main]);
    for (const name of CONDITIONS) {
      const attribute = validAttribute(context, member, name);
      const outer = attribute && (findAttribute(part, name) ?? findAttribute(owner.main, name));
      if (!outer) continue;
      context.reporter.report("condition-repeated", attribute, `[${name}] is on both a member and its definition.`, {
        help: "Remove it from the member.",
        related: see(outer, "on the definition"),
      });
    }
    if (member.kind !== "maplike" && member.kind !== "setlike") return;
    for (const name of ["Exposed", ...CONDITIONS]) {
      const attribute = validAttribute(context, member, name);
      if (!attribute) continue;
      const message = `[${name}] is not applicable to a \`${member.kind}\` declaration.`;
      context.reporter.report("collection-exposure", attribute, message, { help: "Put it on the interface." });
    }
  },

  container(context, { main, parts, parent }) {
    for (const part of parts) checkIsolated(context, part, [main]);
    for (const name of CONDITIONS) {
      const inherited = parent && findAttribute(parent.main, name);
      if (!inherited || hasAttribute(main, name)) continue;
      const message = `\`${main.name}\` needs [${name}], because its parent \`${parent.name}\` has it.`;
      const related = see(inherited, "on the parent");
      context.reporter.report("condition-not-inherited", main, message, { help: `Add [${name}].`, related });
    }
  },
};
