import { problem } from "../codes.js";
import type { Problem } from "../problem.js";
import { afterAttributes } from "./recovery.js";
import { expectation, forbiddenByProduction } from "./slips/complaints.js";
import { foreignHabit } from "./slips/habits.js";
import { misplacedKeyword } from "./slips/keywords.js";
import { oldSyntax } from "./slips/old-syntax.js";
import { missingPart } from "./slips/omissions.js";
import type { Place, Scene, Slip } from "./slips/scene.js";
import { pastLimit, strayCharacter } from "./slips/tokens.js";
import { wrongValue } from "./slips/values.js";
import { quote, type TokenStream } from "./stream.js";

/** The first that recognises the scene names the problem. */
const SLIPS: readonly Slip[] = [
  pastLimit,
  oldSyntax,
  strayCharacter,
  foreignHabit,
  forbiddenByProduction,
  misplacedKeyword,
  wrongValue,
  missingPart,
];

/** Says what is wrong with the statement at `start`, which a production has refused with `complaint`. */
export function diagnose(stream: TokenStream, start: number, place: Place, complaint: string): Problem {
  const { furthest } = stream;
  const head = Math.min(afterAttributes(stream, start), furthest);
  const scene: Scene = {
    place,
    complaint,
    expected: expectation(complaint, place),
    found: stream.at(furthest),
    first: stream.at(head),
    start,
    at: (index) => stream.at(index),
    near: (distance) => stream.at(furthest + distance),
  };
  for (const slip of SLIPS) {
    const finding = slip(scene);
    if (finding) return problem(finding.code, stream.span(finding.token), finding.message, finding.help);
  }
  const shown = scene.found.type === "eof" ? scene.near(-1) : scene.found;
  return problem(
    "syntax-error",
    stream.span(shown),
    `Expected ${scene.expected}, found ${quote(scene.found)}.`,
    usualForm(scene),
  );
}

const FORMS = new Map([
  ["interface", "interface Name : Parent { … };"],
  ["partial", "partial interface Name { … };"],
  ["dictionary", "dictionary Name : Parent { … };"],
  ["namespace", "namespace Name { … };"],
  ["enum", 'enum Name { "a", "b" };'],
  ["callback", "callback Name = ReturnType (Type argument);"],
  ["typedef", "typedef Type Name;"],
  ["const", "const Type NAME = value;"],
  ["constructor", "constructor(Type argument);"],
  ["attribute", "attribute Type name;"],
  ["readonly", "readonly attribute Type name;"],
  ["inherit", "inherit attribute Type name;"],
  ["iterable", "iterable<Key, Value>;"],
  ["async_iterable", "async_iterable<Value>(optional Type argument);"],
  ["maplike", "maplike<Key, Value>;"],
  ["setlike", "setlike<Value>;"],
]);

function usualForm({ place, first, at }: Scene): string {
  if (place === "dictionary")
    return "A dictionary member is `Type name;`, `Type name = default;` or `required Type name;`.";
  const form =
    FORMS.get(first.value) ?? (at(first.index + 1).value === "includes" ? "Interface includes Mixin;" : undefined);
  if (form) return `The usual form is \`${form}\`.`;
  if (place === "interface")
    return "An operation is `ReturnType name(Type argument);`, and an attribute `attribute Type name;`.";
  return "A definition is an `interface`, `dictionary`, `enum`, `callback`, `typedef`, `namespace` or `includes` statement.";
}
