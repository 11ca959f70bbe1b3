import { quote } from "../stream.js";
import { misspelling } from "./keywords.js";
import { endsType, finding, startsType, type Slip } from "./scene.js";

const GENERICS =
  "The generic types are `sequence`, `async_sequence`, `record`, `Promise`, `FrozenArray` and `ObservableArray`.";

/** What is right in TypeScript, Java or C. */
export const foreignHabit: Slip = (scene) => {
  const { found, near, complaint, place } = scene;
  const previous = near(-1);
  if (
    found.value === "or" &&
    endsType(previous) &&
    (startsType(near(1)) || near(1).value === "[") &&
    !(near(1).value === "(" && near(2).value === ")") &&
    !/union/.test(complaint)
  ) {
    return finding(
      "missing-union-brackets",
      found,
      "A union type needs brackets around it.",
      "Put it in parentheses: `(A or B)`.",
    );
  }
  if (
    found.value === ":" &&
    (place !== "top" || scene.first.value === "callback") &&
    endsType(previous) &&
    startsType(near(1))
  ) {
    return finding(
      "type-after-name",
      found,
      "A type goes before the name, with no colon.",
      "Write `Type name`, `attribute Type name;` or `ReturnType name();`.",
    );
  }
  if (
    scene.first.value === "callback" &&
    complaint.startsWith("At least two") &&
    scene.at(scene.first.index + 3).value === "("
  ) {
    return finding(
      "missing-return-type",
      scene.at(scene.first.index + 1),
      "This callback has no return type.",
      "Write `callback Name = undefined (…);`.",
    );
  }
  if (found.value === "extends" && place === "top")
    return finding(
      "misspelt-keyword",
      found,
      "Inheritance is written with `:`, not `extends`.",
      "Write `Name : Parent`.",
    );
  if (complaint.startsWith("Unsupported generic")) {
    return (
      misspelling(scene, -1) ??
      finding("malformed-type", previous, `${quote(previous)} takes no type arguments.`, GENERICS)
    );
  }
  if (complaint.startsWith("Failed to parse")) {
    const help =
      previous.value === "unsigned"
        ? "Write `unsigned long` for 32 bits, `unsigned short` for 16, or `octet` for 8."
        : "Write `unrestricted double`.";
    return finding("malformed-type", previous, `${quote(previous)} must be followed by ${scene.expected}.`, help);
  }
  return undefined;
};
