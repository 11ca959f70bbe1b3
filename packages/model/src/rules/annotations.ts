import { ownAttributes, type syntax } from "@webidlc/parser";
import type { Context } from "../context.js";
import { annotated, ANNOTATIONS } from "../resolve/annotations.js";
import { flatten, partsOf, UNKNOWN } from "../basic-types.js";
import type { Type } from "../types.js";
import { quoteType } from "../words.js";
import type { Rule, Site } from "./rule.js";

const SUITS: Readonly<Record<string, string>> = {
  Clamp: "an integer type",
  EnforceRange: "an integer type",
  AllowShared: "a buffer view type",
  AllowResizable: "a buffer source type",
  LegacyNullToEmptyString: "a `DOMString` or `USVString`",
  LegacyDate: "`object`",
  TreatNullAs: "a string type",
  TreatUndefinedAs: "a string type",
};

/** The type that the site's extended attributes annotate, as it is without them. */
function subjectOf({ types }: Context, site: Site): Type | undefined {
  if (site.kind === "type") return types.innerOf(site.node);
  return "type" in site.node ? types.of(site.node.type) : undefined;
}

/** Whether the grammar gives the site's type a list of its own, which is then the only place for an annotation. */
function hasOwnList(site: Site): boolean {
  if (site.kind === "argument") return site.node.optional;
  return site.kind === "field" ? site.node.required : site.kind !== "type";
}

function checkRanges({ reporter }: Context, attribute: syntax.ExtendedAttribute, site: Site, subject: Type): void {
  const [other, range] = attribute.name === "Clamp" ? ["EnforceRange", "enforce"] : ["Clamp", "clamp"];
  const list = site.node.extendedAttributes;
  const follows = list.slice(0, list.indexOf(attribute)).some(({ name }) => name === other);
  if (follows || flatten(subject).some((member) => member.kind === "integer" && member.range === range)) {
    const message = "A type cannot have both [Clamp] and [EnforceRange].";
    reporter.report("clamp-and-enforce-range", attribute, message, { help: "Remove one of them." });
  }
}

const rangesWithin = new WeakMap<Type, string | undefined>();

function rangeWithin(type: Type): string | undefined {
  if (type.kind === "integer") return { wrap: undefined, clamp: "Clamp", enforce: "EnforceRange" }[type.range];
  if (!rangesWithin.has(type)) rangesWithin.set(type, partsOf(type).map(rangeWithin).find(Boolean));
  return rangesWithin.get(type);
}

export const annotations: Rule = {
  attribute(context, attribute, site) {
    const { reporter } = context;
    const { name } = attribute;
    const subject = ANNOTATIONS.has(name) && !reporter.isIgnored(attribute) ? subjectOf(context, site) : undefined;
    if (!subject || subject === UNKNOWN) return;

    const members = flatten(subject);
    const unsuited = members.filter((member) => !annotated(member, attribute));
    if (unsuited.length > 0) {
      const message = `[${name}] needs ${SUITS[name]}, and ${quoteType(unsuited[0])} is not one.`;
      if (unsuited.length === members.length) {
        return reporter.reject("annotation-type", attribute, message, { help: "Remove it, or change the type." });
      }
      const help = "On a union it reaches every member. Move it to those that it is meant for.";
      reporter.report("annotation-union-member", attribute, message, { help });
    }

    const isOwn = ownAttributes.some((own) => own.name === name);
    const isNullable = subject.kind === "nullable" || (site.kind === "type" && site.node.nullable);
    if (name === "LegacyNullToEmptyString" && isNullable) {
      const message = "[LegacyNullToEmptyString] has no effect on a nullable type.";
      reporter.report("null-to-empty-string-nullable", attribute, message, { help: "Remove it, or the `?`." });
    } else if (isNullable && !isOwn) {
      const message = `[${name}] needs ${SUITS[name]}, and a nullable type is not one.`;
      const help = `Name the annotated type with \`typedef [${name}] …\`, and make that name nullable.`;
      reporter.report("annotation-nullable", attribute, message, { help });
    }
    if (name === "Clamp" || name === "EnforceRange") checkRanges(context, attribute, site, subject);
    if (hasOwnList(site) && !isOwn) {
      const message = `[${name}] annotates a type, so it belongs right before the type.`;
      reporter.report("annotation-place", attribute, message, { help: "Move it after the keyword." });
    }
  },

  site({ reporter, types }, { kind, node }) {
    if (kind !== "member" || node.kind !== "attribute" || !node.readonly) return;
    const name = rangeWithin(types.heldBy(node));
    if (!name) return;
    reporter.report("range-on-read-only", node.type, `[${name}] has no effect on a read-only attribute.`, {
      help: "Use the plain integer type.",
    });
  },
};
