import type { syntax } from "@webidlc/parser";
import type { Context } from "../context.js";
import { hasAttribute } from "../queries.js";
import { flatten } from "../basic-types.js";
import { omissibleDictionary, requiredCount } from "../members/kinds.js";
import type { Holder } from "../resolve/resolver.js";
import type { Type } from "../types.js";
import { quoteType } from "../words.js";
import { isOpaque } from "./lookup.js";
import type { Rule } from "./rule.js";

const NOUNS = { argument: "An argument", "dictionary-member": "A dictionary member" };

type Role = keyof typeof NOUNS;

function checkUndefined({ reporter }: Context, holder: Holder, type: Type, role: Role): void {
  if (!flatten(type).some(({ kind }) => kind === "undefined")) return;
  const message = `${NOUNS[role]} cannot have \`undefined\` as its type, or in it.`;
  reporter.report(`undefined-${role}`, holder.type, message, { help: "Make it optional instead." });
}

function checkNullableDictionary({ reporter }: Context, holder: Holder, type: Type, role: Role): void {
  if (type.kind !== "nullable" || type.inner.kind !== "dictionary") return;
  const code = role === "argument" ? "nullable-dictionary-argument" : "nullable-dictionary-member";
  reporter.report(code, holder.type, `${NOUNS[role]} cannot be of type ${quoteType(type)}, a nullable dictionary.`, {
    help: "Remove the `?`: `null` converts to an empty dictionary.",
  });
}

function checkOmissible(context: Context, argument: syntax.Argument, type: Type): void {
  const { scope, reporter } = context;
  const dictionary = omissibleDictionary(context, type);
  if (!dictionary || hasAttribute(argument, "Missing") || isOpaque(context, scope.entities.get(dictionary.name)))
    return;
  const reason = `\`${dictionary.name}\` has no required member`;
  if (argument.optional) {
    const message = `\`${argument.name}\` needs a default, because ${reason}.`;
    reporter.report("dictionary-argument-default", argument, message, { help: "Add `= {}`." });
  } else {
    const message = `\`${argument.name}\` must be optional, because ${reason}.`;
    reporter.report("dictionary-argument-optional", argument, message, { help: "Add `optional` and `= {}`." });
  }
}

export const argumentLists: Rule = {
  arguments(context, list, owner) {
    const { reporter, types } = context;
    const kind = "kind" in owner ? owner.kind : "factory";
    const canOmit = !("special" in owner && owner.special === "setter");
    const required = requiredCount(list);
    list.forEach((argument, index) => {
      const { name, optional, variadic } = argument;
      if (variadic && index < list.length - 1) {
        const message = `\`${name}\` is variadic, so it must be the last argument.`;
        reporter.report("variadic-not-last", argument, message, { help: "Move it to the end, or use a sequence." });
      }
      if (kind === "async_iterable" && !optional && !variadic) {
        const message = `\`${name}\` must be optional: \`for await\` passes no arguments.`;
        reporter.report("async-iterable-argument", argument, message, { help: "Add `optional`." });
      }

      const type = types.heldBy(argument);
      checkUndefined(context, argument, type, "argument");
      // A callback's arguments are passed to script, which has nothing to leave out.
      if (kind === "callback") return;
      checkNullableDictionary(context, argument, type, "argument");
      if (canOmit && index >= required - 1 && !variadic && !argument.default) checkOmissible(context, argument, type);
    });
  },
};

export const dictionaryMemberTypes: Rule = {
  definition(context, definition) {
    for (const field of definition.kind === "dictionary" ? definition.members : []) {
      const type = context.types.heldBy(field);
      checkUndefined(context, field, type, "dictionary-member");
      checkNullableDictionary(context, field, type, "dictionary-member");
    }
  },
};
