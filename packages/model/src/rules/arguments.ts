import { hasAttribute } from "../queries.js";
import { flatten } from "../resolve/basic-types.js";
import { omissibleDictionary, requiredCount } from "../resolve/members.js";
import { quoteType } from "../words.js";
import { isOpaque } from "./lookup.js";
import type { Rule } from "./rule.js";

export const argumentLists: Rule = {
  arguments(context, list, owner) {
    const { reporter, types } = context;
    const kind = "kind" in owner ? owner.kind : "factory";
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

      // A callback's arguments are passed to script, which has nothing to leave out.
      if (kind === "callback" || variadic || index < required - 1 || argument.default) return;
      const dictionary = omissibleDictionary(context, types.heldBy(argument));
      if (!dictionary || hasAttribute(argument, "Missing")) return;
      if (isOpaque(context, context.scope.entities.get(dictionary.name))) return;
      const reason = `${quoteType(dictionary)} has no required member`;
      if (optional) {
        const message = `\`${name}\` needs a default, because ${reason}.`;
        reporter.report("dictionary-argument-default", argument, message, { help: "Add `= {}`." });
      } else {
        const message = `\`${name}\` must be optional, because ${reason}.`;
        reporter.report("dictionary-argument-optional", argument, message, { help: "Add `optional` and `= {}`." });
      }
    });
  },
};

/** What neither an argument nor a dictionary member can be. */
export const inputTypes: Rule = {
  site({ reporter, types }, { kind, node }) {
    if (kind !== "argument" && kind !== "field") return;
    const type = types.heldBy(node);
    const noun = kind === "argument" ? "An argument" : "A dictionary member";
    if (type.kind === "nullable" && type.inner.kind === "dictionary") {
      const code = kind === "argument" ? "nullable-dictionary-argument" : "nullable-dictionary-member";
      reporter.report(code, node.type, `${noun} cannot be a nullable dictionary, as ${quoteType(type)} is.`, {
        help: "Remove the `?`: `null` converts to an empty dictionary.",
      });
    }
    if (flatten(type).some((member) => member.kind === "undefined")) {
      const code = kind === "argument" ? "undefined-argument" : "undefined-dictionary-member";
      const help = kind === "argument" ? "Make the argument `optional` instead." : "Leave the member optional instead.";
      reporter.report(code, node.type, `${noun} cannot have \`undefined\` as its type, or in it.`, { help });
    }
  },
};
