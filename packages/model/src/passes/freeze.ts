import type { Definition, Model, ReferencedGlobal } from "../definitions.js";

/** Spans and extended attributes belong to the caller's syntax, and are left as they are. */
function freezeDeeply(value: object): void {
  if (Object.isFrozen(value)) return;
  Object.freeze(value);
  if (Array.isArray(value)) {
    for (const item of value) if (typeof item === "object") freezeDeeply(item);
    return;
  }
  for (const key in value) {
    const part = (value as Record<string, unknown>)[key];
    if (typeof part !== "object" || part === null || key === "span") continue;
    if (key === "extendedAttributes") Object.freeze(part);
    else freezeDeeply(part);
  }
}

function refuse(): never {
  throw new TypeError("The model is frozen");
}

export function freeze(definitions: Map<string, Definition>, referencedGlobals: ReferencedGlobal[]): Model {
  freezeDeeply(referencedGlobals);
  for (const definition of definitions.values()) freezeDeeply(definition);
  for (const method of ["set", "delete", "clear"]) Object.defineProperty(definitions, method, { value: refuse });
  return Object.freeze({ definitions: Object.freeze(definitions), referencedGlobals });
}
