import { varietyOf } from "../members/kinds.js";
import type { Rule } from "./rule.js";

/** Against features that are valid, but that new APIs should avoid. Off unless a setting turns it on. */
export const advice: Rule = {
  attribute({ reporter }, attribute) {
    if (!attribute.name.startsWith("Legacy")) return;
    const message = `[${attribute.name}] exists only to describe old APIs.`;
    reporter.report("avoid-legacy-attribute", attribute, message, { help: "Leave it out of a new API." });
  },

  definition({ reporter }, definition) {
    if (definition.kind !== "callback-interface") return;
    const message = "Callback interfaces exist only to describe old APIs.";
    reporter.report("avoid-callback-interface", definition, message, { help: "Use a callback function." });
  },

  site({ reporter }, { node }) {
    if (!("default" in node) || node.default?.kind !== "boolean" || !node.default.value) return;
    const message = "With a default of `true`, passing `undefined` does not mean `false`.";
    reporter.report("avoid-default-true", node.default, message, { help: "Name it for the opposite, with `false`." });
  },

  member(context, { member }) {
    const variety = varietyOf(context, member);
    if (variety === "indexedGetter") {
      const help = "Use `FrozenArray<T>`, `ObservableArray<T>` or an operation that returns a sequence.";
      context.reporter.report("avoid-indexed-properties", member, "Indexed properties make an exotic object.", {
        help,
      });
    } else if (variety === "namedGetter") {
      const message = "Named properties make an exotic object, and clash with members.";
      context.reporter.report("avoid-named-properties", member, message, { help: "Use `maplike<K, V>`." });
    }
  },

  container({ reporter, types }, { name, members }) {
    const [first, second] = members.filter(
      ({ member }) => member.kind === "constant" && types.of(member.type).kind === "integer",
    );
    if (!second) return;
    const message = `\`${name}\` has a set of integer constants.`;
    reporter.report("avoid-numeric-constants", first.member, message, { help: "Use an enumeration of strings." });
  },

  overloads({ reporter, types }, { title, items }) {
    const shapesOf = ({ arguments: list }: (typeof items)[number]) =>
      list.map((each) => types.shapeOf(types.heldBy(each)));
    const resultOf = ({ node }: (typeof items)[number]) =>
      "returnType" in node && types.shapeOf(types.of(node.returnType));
    items.slice(1).forEach((item, index) => {
      if (resultOf(item) !== resultOf(items[index])) return;
      const [shorter, longer] = [shapesOf(items[index]), shapesOf(item)].sort((a, b) => a.length - b.length);
      const differences = shorter.filter((shape, position) => shape !== longer[position]).length;
      const isSameLength = shorter.length === longer.length;
      if (differences !== (isSameLength ? 1 : 0)) return;
      const message = `This overload of ${title} differs from the one before it only by ${isSameLength ? "one type" : "its length"}.`;
      const help = `Merge them, with ${isSameLength ? "a union type" : "optional arguments"}.`;
      reporter.report("avoid-overloads", item.node, message, { help });
    });
  },
};
