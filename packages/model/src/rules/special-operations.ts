import { UNKNOWN } from "../basic-types.js";
import { isAccessor, varietyOf, type Variety } from "../members/kinds.js";
import type { Type } from "../types.js";
import { plural, quoteType } from "../words.js";
import { isRegularAttribute } from "./attributes.js";
import { checkNotInherited, demotion, findMember, isOpaque, ownMembers, reportClash } from "./lookup.js";
import type { Rule } from "./rule.js";

export const VARIETIES: Readonly<Record<Variety, string>> = {
  indexedGetter: "an indexed getter",
  indexedSetter: "an indexed setter",
  namedGetter: "a named getter",
  namedSetter: "a named setter",
  namedDeleter: "a named deleter",
};

const GETTERS = { indexedSetter: "indexedGetter", namedSetter: "namedGetter", namedDeleter: "namedGetter" } as const;

function isKeyType(type: Type, special: string): boolean {
  if (type.kind === "integer") return type.name === "unsigned long" && special !== "deleter";
  return type === UNKNOWN || (type.kind === "string" && type.name === "DOMString");
}

export const specialOperations: Rule = {
  member(context, placed) {
    const { member } = placed;
    if (!isAccessor(member)) return;
    const { reporter, types } = context;
    const { special, arguments: list } = member;
    if (!varietyOf(context, member)) placed.fate ??= demotion(placed);

    const count = special === "setter" ? 2 : 1;
    if (list.length !== count) {
      const message = `A ${special} takes ${plural(count, "argument")}, not ${list.length}.`;
      const help = special === "setter" ? "Declare the key and the value." : "Declare the key alone.";
      reporter.report("special-argument-count", member, message, { help });
    }
    const key = list.length > 0 ? types.heldBy(list[0]) : UNKNOWN;
    if (!isKeyType(key, special)) {
      const help =
        special === "deleter" ? "Use `DOMString`." : "Use `unsigned long` for indices or `DOMString` for names.";
      reporter.report("special-key-type", list[0].type, `A ${special} cannot have ${quoteType(key)} as its key.`, {
        help,
      });
    }
    for (const argument of list.filter(({ optional, variadic }) => optional || variadic)) {
      const message = `An argument of a ${special} cannot be ${argument.optional ? "optional" : "variadic"}.`;
      const code = argument.optional ? "special-optional-argument" : "special-variadic-argument";
      if (argument.variadic) placed.fate ??= demotion(placed);
      reporter.report(code, argument, message, { help: "Make it a plain argument." });
    }
  },

  interface(context, host) {
    const { reporter, types } = context;
    for (const variety of Object.keys(VARIETIES) as Variety[]) {
      const [first, ...others] = ownMembers(context, host, `(${variety})`);
      if (!first) continue;
      for (const other of others) {
        reportClash(context, host, first, other, {
          code: "duplicate-special-operation",
          message: `\`${host.name}\` already has ${VARIETIES[variety]}.`,
          help: "Remove one of them.",
          fate: other.fate ?? demotion(other),
        });
      }
      if (isOpaque(context, host)) continue;

      if (variety === "indexedGetter") {
        const length = findMember(context, host, "length", isRegularAttribute);
        const type = length?.member.kind === "attribute" ? types.heldBy(length.member) : undefined;
        if (type?.kind === "integer" || type === UNKNOWN) {
          checkNotInherited(context, host, first.member, length!, {
            code: "length-only-inherited",
            noun: "a `length`",
          });
          continue;
        }
        const message = `\`${host.name}\` has an indexed getter, so it needs an integer attribute named \`length\`.`;
        const help = "Declare `readonly attribute unsigned long length;`.";
        reporter.report("indexed-without-length", first.member, message, { help });
      } else if (variety !== "namedGetter") {
        const getter = VARIETIES[GETTERS[variety]];
        const found = findMember(context, host, `(${GETTERS[variety]})`);
        if (found) {
          checkNotInherited(context, host, first.member, found, { code: "getter-only-inherited", noun: getter });
          continue;
        }
        first.fate ??= demotion(first);
        const message = `\`${host.name}\` has ${VARIETIES[variety]}, so it needs ${getter}.`;
        reporter.report("special-without-getter", first.member, message, { help: `Declare ${getter}.` });
      }
    }
  },
};
