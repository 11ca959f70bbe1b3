import type { syntax } from "@webidlc/parser";
import type { Context } from "../context.js";
import { flatten, INTEGER_RANGES, UNKNOWN } from "../basic-types.js";
import { omissibleDictionary } from "../members/kinds.js";
import { enumValuesOf, fitLiteral, type Misfit } from "../resolve/values.js";
import type { Type } from "../types.js";
import { quoteLiteral, quoteType } from "../words.js";
import type { Rule } from "./rule.js";

function explain({ scope, speller }: Context, misfit: Misfit, literal: syntax.Literal, type: Type): [string, string] {
  const value = quoteLiteral(literal);
  const notOfType = `${value} is not a value of ${quoteType(type)}.`;
  switch (misfit) {
    case "value-type":
      return [notOfType, "Change the value or the type."];
    case "value-out-of-range": {
      const integer = flatten(type).find((member) => member.kind === "integer");
      const help = integer ? `It goes from ${INTEGER_RANGES[integer.name].join(" to ")}.` : "Use a wider type.";
      return [`${value} is outside the range of ${quoteType(type)}.`, help];
    }
    case "value-not-finite":
      return [notOfType, "Make the type `unrestricted`."];
    case "default-enum-value": {
      const values = () => flatten(type).flatMap((member) => [...enumValuesOf(scope, member)]);
      const text = literal.kind === "string" ? literal.value : "";
      return [notOfType, speller.help(quoteType(type), text, values, "Use one of the enumeration's values.")];
    }
    case "default-byte-string":
      return [notOfType, "A `ByteString` holds only characters up to U+00FF."];
    case "default-null":
      return [notOfType, "Make the type nullable, or remove the default."];
    case "default-undefined":
      return [notOfType, "Remove the default."];
    case "default-empty-sequence":
      return [`\`[]\` is the default of a sequence, and ${quoteType(type)} is not one.`, "Remove the default."];
    case "default-empty-dictionary":
      return [`\`{}\` is the default of a dictionary, and ${quoteType(type)} is not one.`, "Remove the default."];
  }
}

function checkLiteral(context: Context, literal: syntax.Literal, type: Type, isArgument = false): void {
  const { misfit } = fitLiteral(context.scope, literal, type);
  if (!misfit) return;
  const [message, help] = explain(context, misfit, literal, type);
  // Before `= {}` was part of the language, `= null` stood for it.
  const meansEmpty = misfit === "default-null" && isArgument && omissibleDictionary(context, type);
  context.reporter.report(misfit, literal, message, meansEmpty ? { help: "Write `{}`.", replacement: "{}" } : { help });
}

const PRIMITIVE = new Set<Type["kind"]>(["boolean", "bigint", "integer", "float"]);

export const values: Rule = {
  site(context, { kind, node }) {
    if (kind === "argument" || kind === "field") {
      if (node.default) checkLiteral(context, node.default, context.types.heldBy(node), kind === "argument");
    } else if (node.kind === "constant") {
      const type = context.types.of(node.type);
      if (PRIMITIVE.has(type.kind)) {
        checkLiteral(context, node.value, type);
      } else if (type !== UNKNOWN) {
        context.reporter.report("constant-type", node.type, `A constant cannot be of type ${quoteType(type)}.`, {
          help: "Use `boolean`, `bigint` or a numeric type, or declare a `static readonly attribute`.",
        });
      }
    }
  },

  definition({ reporter }, definition) {
    if (definition.kind !== "enum") return;
    const seen = new Map<string, syntax.Node>();
    for (const node of definition.values) {
      const first = seen.get(node.value);
      if (!first) {
        seen.set(node.value, node);
        continue;
      }
      const message = `\`${definition.name}\` already has the value ${JSON.stringify(node.value)}.`;
      const related = [{ message: "first listed here", span: first.span }];
      reporter.report("duplicate-enum-value", node, message, { help: "Remove one of them.", related });
    }
  },
};
