import { definitionKeywords, keywords, memberKeywords } from "../../keywords.js";
import { quote } from "../stream.js";
import { endsType, finding, isOneOf, type Finding, type Scene, type Slip } from "./scene.js";

const MODIFIERS = ["readonly", "static", "stringifier", "inherit", "required", "optional"];

export const misplacedKeyword: Slip = (scene) => {
  const { found, first, near, place, expected } = scene;
  const previous = near(-1);
  const isKeyword = found.type === "inline" && keywords.has(found.value);
  const wantsName =
    expected === "a name" || (endsType(previous) && found !== first && /`\(`|`\)`|argument/.test(expected));
  if (isKeyword && wantsName && isOneOf(near(1), ";", "(", ")", ",", "=", "{", ":")) {
    if (found.value === "constructor")
      return finding("reserved-identifier", found, "`constructor` is a reserved identifier.", "Choose another name.");
    return finding(
      "keyword-as-name",
      found,
      `${quote(found)} is a keyword, so it cannot be a name here.`,
      `Write \`_${found.value}\`: the underscore is not part of the name.`,
    );
  }
  if (place === "dictionary" && found === first && (memberKeywords.has(found.value) || found.value === "optional")) {
    return finding(
      "member-not-allowed",
      found,
      `A dictionary cannot have ${quote(found)} members.`,
      "Write `Type name;`, which is optional, or `required Type name;`.",
    );
  }
  if (place === "dictionary" && found.value === "(" && expected === "`;`") {
    return finding(
      "member-not-allowed",
      previous,
      "A dictionary cannot have operations.",
      "Use a member whose type is a callback.",
    );
  }
  if (place === "top" && found === first && memberKeywords.has(found.value)) {
    return finding(
      "member-not-allowed",
      found,
      "This member is outside any definition.",
      "Move it into an interface, or remove an early `};`.",
    );
  }
  if (
    place === "interface" &&
    found !== first &&
    isOneOf(found, ...MODIFIERS) &&
    isOneOf(previous, "attribute", ...MODIFIERS)
  ) {
    const help = "The order is one of `static`, `stringifier` and `inherit`, then `readonly`, then `attribute`.";
    return finding("modifier-order", found, `${quote(found)} cannot follow ${quote(previous)}.`, help);
  }
  if (
    found.value === "[" &&
    (expected === "a type" || expected === "a member" || expected === "`;`" || expected === "a name")
  ) {
    return finding(
      "misplaced-extended-attribute",
      found,
      "Extended attributes cannot go here.",
      "Put them at the start of the definition, member or argument.",
    );
  }
  if (expected === "a definition" && found.index > scene.start && (found.type === "eof" || found.value === ";")) {
    return finding(
      "misplaced-extended-attribute",
      scene.at(scene.start),
      "These extended attributes belong to no definition.",
      "Put them straight before one.",
    );
  }
  const fromFound = first.index - found.index;
  return (
    misspelling(scene, fromFound) ??
    (isOneOf(first, "partial", ...MODIFIERS) || (place === "top" && found === first)
      ? misspelling(scene, fromFound + 1)
      : undefined)
  );
};

export function misspelling({ near, place, complaint }: Scene, distance: number): Finding | undefined {
  const token = near(distance);
  const next = near(distance + 1);
  if (token.type !== "identifier" || token.value[0] === "_") return undefined;
  const isGeneric = complaint.startsWith("Unsupported generic");
  // `Attribute name;` is more likely a type and a name than a slip of the shift key.
  if (!isGeneric && place !== "top" && isOneOf(near(distance + 2), ";", "(", "=")) return undefined;
  if (!isGeneric && !/^[\w(]/.test(next.value)) return undefined;
  const candidates = isGeneric
    ? [
        "sequence",
        "record",
        "Promise",
        "FrozenArray",
        "ObservableArray",
        "async_sequence",
        "iterable",
        "async_iterable",
        "maplike",
        "setlike",
      ]
    : place === "top"
      ? [...definitionKeywords, "includes"]
      : [...memberKeywords, "required"];
  const meant = candidates.find((keyword) => isNearly(token.value.toLowerCase(), keyword.toLowerCase()));
  return meant
    ? finding("misspelt-keyword", token, `${quote(token)} is not a keyword.`, `Did you mean \`${meant}\`?`)
    : undefined;
}

/** Whether at most one letter is added, lost or changed, or two are swapped. */
function isNearly(a: string, b: string): boolean {
  let same = 0;
  while (same < b.length && a[same] === b[same]) same++;
  const restsMatch = (skipA: number, skipB: number): boolean => a.slice(same + skipA) === b.slice(same + skipB);
  return (
    restsMatch(1, 1) ||
    restsMatch(1, 0) ||
    restsMatch(0, 1) ||
    (a[same] === b[same + 1] && a[same + 1] === b[same] && restsMatch(2, 2))
  );
}
