// The 2011 draft had [TreatNonCallableAsNull] on attributes. Today it belongs to a callback, so the attribute gets a copy of
// its callback that has it.
import {
  argument,
  attribute,
  conditionsOf,
  copyArgument,
  copyType,
  type Definition,
  definition,
  has,
  keyword,
  type Member,
  take,
} from "../tree.js";
import type { Program } from "./program.js";

const LENIENT = "LegacyTreatNonObjectAsNull";

function signatureOf(program: Program, { type, span }: Member): Partial<Definition> | undefined {
  const { kind, name, nullable } = program.resolve(type!);
  if (kind !== "reference" || !nullable) return undefined;
  const callback = program.main(name);
  if (callback?.kind === "callback")
    return {
      type: copyType(callback.type!),
      arguments: callback.arguments.map(copyArgument),
      attributes: conditionsOf(callback),
    };
  if (callback || name !== "Function") return undefined;
  return { type: keyword("any", span), arguments: [argument("values", keyword("any", span), { variadic: true })] };
}

export function lowerLenientCallbacks(program: Program): void {
  const copies = new Map<string, string>();
  for (const owner of program.definitions) {
    for (const each of owner.members) {
      if (each.kind !== "attribute" || each.keywords.includes("readonly") || !has(each, LENIENT)) continue;
      const { name } = program.resolve(each.type!);
      const original = program.main(name);
      if (original && has(original, LENIENT)) continue;
      const { span } = take(each, LENIENT)!;
      const signature = signatureOf(program, each);
      if (!signature) {
        program.report.noEquivalent(
          span,
          `${each.name} is no nullable callback function: a value of another type throws`,
        );
        continue;
      }
      if (!copies.has(name)) {
        copies.set(name, program.freeName(`Lenient${name}`));
        const copy = definition("callback", { name: copies.get(name)!, span }, owner.file, signature);
        copy.attributes.push(attribute(LENIENT, span));
        program.insert(copy, "after", owner);
      }
      each.type = { ...each.type!, name: copies.get(name)!, nullable: true };
    }
  }
}
