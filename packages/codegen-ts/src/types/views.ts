// The sides from which a type is seen, and which definitions have a name for each.
import { definitionOf, type Model, partsOf, type Type } from "@webidlc/model";
import { containment } from "../queries/type-graph.js";
import { fieldsOf, isAlwaysPresent } from "./fields.js";

/**
 * - `given`: as an implementation gets it.
 * - `result`: as an implementation may give it.
 * - `script`: as script may both pass it and keep it.
 * - `accepted`: all that script may pass.
 * - `returned`: as script gets it.
 */
export type View = "given" | "result" | "script" | "accepted" | "returned";

const suffixes = { given: "", result: "$Result", script: "", accepted: "$Init", returned: "$Result" } as const;

export function isScripts(view: View): boolean {
  return view !== "given" && view !== "result";
}

export function isException(type: Type): boolean {
  return type.kind === "interface" && type.name === "DOMException";
}

/** What follows the name of a dictionary or a typedef in a view. It is empty where the plain name says the same. */
export function viewSuffixes(model: Model, isHostType: (type: Type) => boolean): (type: Type, view: View) => string {
  const holding = (matches: (type: Type) => boolean) => containment((type) => partsOf(model, type), matches);
  const hasDefaults = (type: Type): boolean =>
    type.kind === "dictionary" &&
    fieldsOf(definitionOf(model, "dictionary", type.name)).some((field) => !field.required && isAlwaysPresent(field));
  const differs: Partial<Record<View, (type: Type) => boolean>> = {
    result: holding(
      (type) =>
        "element" in type ||
        ["dictionary", "record", "buffer"].includes(type.kind) ||
        isException(type) ||
        isHostType(type),
    ),
    accepted: holding((type) => "element" in type || (type.kind === "string" && type.nullAs !== undefined)),
    returned: holding((type) => hasDefaults(type) || (type.kind === "buffer" && !type.name.endsWith("Buffer"))),
  };
  return (type, view) => (differs[view]?.(type) ? suffixes[view] : "");
}
