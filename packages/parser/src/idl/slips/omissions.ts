import { quote } from "../stream.js";
import { endsType, finding, isOneOf, startsType, type Slip } from "./scene.js";

export const missingPart: Slip = (scene) => {
  const { found, first, near, complaint, expected, place } = scene;
  const previous = near(-1);
  if (place === "interface") {
    if (isOneOf(previous, "readonly", "inherit") && expected === "a member" && startsType(found)) {
      return finding(
        "missing-attribute-keyword",
        found,
        `Missing \`attribute\` after ${quote(previous)}.`,
        `Write \`${previous.value} attribute Type name;\`. An operation cannot be ${quote(previous)}.`,
      );
    }
    if (
      complaint === "Invalid operation" &&
      isOneOf(found, ";", "=", "}") &&
      previous !== first &&
      previous.type === "identifier" &&
      endsType(near(-2))
    ) {
      const help =
        found.value === "="
          ? "Put `const` before the type of a constant."
          : "Put `attribute` before its type, or `()` after its name.";
      return finding(
        "missing-attribute-keyword",
        previous,
        `${quote(previous)} has no \`attribute\` keyword and no argument list.`,
        help,
      );
    }
  }
  if (previous.value === "," && isOneOf(found, ")", "]"))
    return finding("trailing-comma", previous, `A comma cannot come before ${quote(found)}.`, "Remove it.");
  if (found.value === "," && expected === "`;`") {
    return finding(
      "missing-semicolon",
      found,
      "Expected `;`, found `,`.",
      "Declare one member at a time, and end each with a semicolon.",
    );
  }
  if (found.value === ";" && found.index === scene.start)
    return finding("syntax-error", found, "This `;` ends nothing.", "Remove it.");
  if (found.value === "}" && place === "top" && found === first)
    return finding("syntax-error", found, "This `}` closes nothing.", "Remove it.");
  const inArguments = /`,` or `\)`|an argument/.test(expected);
  if (inArguments && isOneOf(found, ")", ",", "=") && (endsType(previous) || previous.value === "...")) {
    return finding("missing-name", previous, "An argument needs both a type and a name.", "Write `Type name`.");
  }
  if (expected === "a name" && isOneOf(found, ";", "=", "{", ":")) {
    return finding(
      "missing-name",
      found,
      `Expected a name before ${quote(found)}.`,
      found.value === "{" || found.value === ":" ? "Put one after the keyword." : "Give both the type and the name.",
    );
  }
  const startsItem =
    expected === "`,` or `}`"
      ? found.type === "string"
      : inArguments && (found.value === "optional" || (startsType(found) && /^[\w<?]/.test(near(1).value)));
  if (startsItem && !isOneOf(previous, "(", ",", "]"))
    return finding("missing-comma", found, `Missing \`,\` before ${quote(found)}.`, "Separate the items with commas.");
  return undefined;
};
