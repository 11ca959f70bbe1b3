import type { syntax } from "@webidlc/parser";
import type { Code } from "../codes.js";
import type { Context } from "../context.js";
import { findConflicts, findNullConflict } from "../decide/distinguish.js";
import { argumentAt, distinguishingIndex, effectiveGroups, firstDifference, typesAt } from "../members/overloads.js";
import { findAttribute, hasAttribute } from "../queries.js";
import { see } from "../reporter.js";
import { flatten, UNKNOWN } from "../basic-types.js";

import { isInput } from "../scope.js";
import { plural, quoteType } from "../words.js";

import type { Overloads, Rule } from "./rule.js";

type Item = Overloads["items"][number];

const argumentsOf = (items: readonly Item[]) => items.map((item) => item.arguments);

function reportPair(
  { scope, reporter }: Context,
  code: Code,
  first: Item,
  second: Item,
  message: string,
  help: string,
) {
  const [here, there] = isInput(scope, second.node) ? [second, first] : [first, second];
  reporter.report(code, here.node, message, { help, related: see(there.node, "the other overload") });
}

/** The extended attribute as the overload has it, and then as the partial or mixin around it has it. */
function conditionOf({ placed }: Item, name: string): string {
  const valueOn = (node: syntax.Annotated) => {
    const attribute = findAttribute(node, name);
    return attribute ? `=${(attribute.value?.items ?? []).toSorted()}` : "";
  };
  if (!placed) return "";
  const { member, part, owner } = placed;
  const enclosing = [part, owner.main].filter((node) => node.kind === "mixin" || (node === part && part.partial));
  return `${valueOn(member)};${enclosing.map(valueOn).find(Boolean) ?? ""}`;
}

export const overloadsAgree: Rule = {
  overloads(context, { title, items }) {
    const [first, ...others] = items;
    const isPromise = ({ node }: Item) => "returnType" in node && context.types.of(node.returnType).kind === "promise";
    for (const other of others) {
      if (isPromise(other) !== isPromise(first)) {
        const message = `Either all overloads of ${title} return a promise, or none does.`;
        reportPair(context, "overload-promise", first, other, message, "Give the operations different names.");
      }
      if (other.placed?.part !== first.placed?.part && other.placed?.member.kind === "operation") {
        const message = `The overloads of ${title} are spread over more than one definition.`;
        reportPair(context, "overload-across-definitions", first, other, message, "Declare them side by side.");
      }
      for (const name of ["Exposed", "SecureContext", "CrossOriginIsolated", "EnabledAtRuntime", "LegacyUnforgeable"]) {
        if (conditionOf(other, name) === conditionOf(first, name)) continue;
        const message = `[${name}] must be the same on all overloads of ${title}.`;
        const code = name === "LegacyUnforgeable" ? "overload-unforgeable" : "overload-exposure";
        reportPair(
          context,
          code,
          first,
          other,
          message,
          "They are one property. Give each the same extended attribute.",
        );
      }
    }
  },
};

function withoutRepeats(context: Context, { title, items }: Overloads): Item[] {
  const { types } = context;
  const seen = new Map<string, Item>();
  return items.filter((item) => {
    const list = item.arguments.map((each) => `${types.shapeOf(types.heldBy(each))} ${each.optional} ${each.variadic}`);
    const signature = `${"returnType" in item.node ? types.shapeOf(types.of(item.node.returnType)) : ""}(${list})`;
    const first = seen.get(signature);
    if (!first) return seen.set(signature, item);
    if (item.arguments.some((each) => types.heldBy(each) === UNKNOWN)) return false;
    // The host's own declaration is not emitted, so it cannot stand in for one that an input adds.
    if (item.placed && first.placed?.emitted) item.placed.fate = "dropped";
    reportPair(
      context,
      "overload-duplicate",
      first,
      item,
      `This repeats a declaration of ${title}.`,
      "Remove one of them.",
    );
    return false;
  });
}

function explainAmbiguity(context: Context, title: string, rivals: readonly Item[], size: number): void {
  const lists = argumentsOf(rivals);
  const index = firstDifference(context, lists, size);
  const calls = `A call with ${plural(size, "argument")} cannot choose between these overloads of ${title}`;
  if (index < 0) {
    const help = "Remove one, or make an optional argument required.";
    return reportPair(context, "overload-same-call", rivals[0], rivals[1], `${calls}.`, help);
  }
  const types = typesAt(context, lists, index);
  const { earlier, later } = findConflicts(context.scope, types)[0] ?? findNullConflict(types)!;
  const message = `${calls}: ${quoteType(earlier.type)} and ${quoteType(later.type)} are not distinguishable.`;
  const help = "One argument must tell all overloads of a length apart. Merge them, or give them different names.";
  reportPair(context, "overload-indistinguishable", rivals[earlier.position], rivals[later.position], message, help);
}

function checkPrefix(context: Context, title: string, [first, ...others]: readonly Item[], end: number): void {
  const { types } = context;
  for (const other of others) {
    for (let index = 0; index < end; index++) {
      const [a, b] = [argumentAt(first.arguments, index), argumentAt(other.arguments, index)];
      const subject = `Argument ${end + 1} tells the overloads of ${title} apart, so argument ${index + 1} must be`;
      const help = "Make the earlier arguments the same.";
      if (!types.areSame(types.heldBy(a), types.heldBy(b))) {
        reportPair(context, "overload-prefix-type", first, other, `${subject} of one type in all.`, help);
      } else if (a.optional !== b.optional || a.variadic !== b.variadic) {
        reportPair(context, "overload-prefix-optionality", first, other, `${subject} equally optional in all.`, help);
      }
    }
  }
}

function checkBigInt(context: Context, title: string, rivals: readonly Item[], index: number): void {
  const having = (...kinds: string[]) =>
    rivals.find((item) =>
      flatten(context.types.heldBy(argumentAt(item.arguments, index))).some((t) => kinds.includes(t.kind)),
    );
  const pair = [having("bigint"), having("integer", "float")];
  const [first, second] = rivals.filter((item) => pair.includes(item));
  if (!second) return;
  const message = `The overloads of ${title} cannot be told apart by \`bigint\` and a numeric type.`;
  reportPair(context, "overload-bigint-numeric", first, second, message, "Use one operation with a union of the two.");
}

export const overloadsDiffer: Rule = {
  overloads(context, overloads) {
    const { title } = overloads;
    const items = withoutRepeats(context, overloads);
    // The implementation gets the arguments as they are, and chooses for itself.
    if (items.every(({ placed }) => placed && hasAttribute(placed.member, "Custom"))) return;
    for (const { min, outcomes } of effectiveGroups(argumentsOf(items))) {
      if (outcomes.length < 2) continue;
      const all = outcomes.map((outcome) => items[outcome]);
      const difference = firstDifference(context, argumentsOf(all), min);
      const types = difference < 0 ? [] : typesAt(context, argumentsOf(all), difference);
      if (types.includes(UNKNOWN)) continue;
      // `[AllowAny] any` asks for what the others leave, so it is no rival of theirs.
      const fallback = types.findIndex(
        ({ kind }, position) =>
          kind === "any" && hasAttribute(argumentAt(all[position].arguments, difference), "AllowAny"),
      );
      const rivals = all.filter((_, position) => position !== fallback);
      if (rivals.length < 2) continue;
      const index = distinguishingIndex(context, argumentsOf(rivals), min);
      if (fallback >= 0 && index > difference) {
        explainAmbiguity(context, title, all, min);
      } else if (index < 0) {
        explainAmbiguity(context, title, rivals, min);
      } else {
        checkPrefix(context, title, rivals, index);
        checkBigInt(context, title, rivals, index);
      }
    }
  },
};
