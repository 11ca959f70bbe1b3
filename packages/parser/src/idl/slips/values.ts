import { quote } from "../stream.js";
import { endsType, finding, isOneOf, type Slip } from "./scene.js";

export const wrongValue: Slip = ({ found, first, near, complaint, expected, place }) => {
  const isWord = /^\w/.test(found.value);
  if (first.value === "const" && /Const lacks a (?:type|value)$/.test(complaint) && found.value !== ";") {
    return finding(
      "malformed-constant",
      found,
      `A constant is a number or a boolean, so ${quote(found)} cannot be its ${expected.slice(2)}.`,
      "Write `const unsigned short NAME = 1;`. For strings, declare an enum.",
    );
  }
  if (expected === "a string" && isWord)
    return finding(
      "unquoted-string",
      found,
      "The values of an enumeration are strings.",
      `Write ${quote({ ...found, value: `"${found.value}"` })}.`,
    );
  if (complaint === "No value for default" && isWord) {
    return finding(
      "malformed-default",
      found,
      `${quote(found)} cannot be a default.`,
      "Write a number, a string in quotes, `true`, `false`, `null`, `undefined`, `[]` or `{}`.",
    );
  }
  if (found.value === "=" && near(-1).type !== "string" && /`\)`/.test(expected) && endsType(near(-2))) {
    return finding(
      "default-not-allowed",
      found,
      "Only an optional argument can have a default.",
      "Put `optional` before its type.",
    );
  }
  if (found.value === "=" && place === "interface" && expected === "`;`") {
    return finding(
      "default-not-allowed",
      found,
      "An attribute or operation cannot have a value.",
      "Remove it. A fixed value is declared with `const`.",
    );
  }
  if (found.value === "..." && endsType(near(-1))) {
    const isOptional = /`\)`|argument/.test(expected) && !isOneOf(near(1), ")", ",");
    if (isOptional)
      return finding(
        "optional-variadic",
        found,
        "A variadic argument cannot be `optional`.",
        "Remove `optional`: a variadic argument can already be left out.",
      );
  }
  return undefined;
};
