import type { ReferencedGlobal } from "../definitions.js";
import { ancestry, findOnParts, type Scope } from "../scope.js";

/** The inputs may add to such an interface through an ancestor alone, or not at all, so it need not be selected. */
export function referencedGlobals(scope: Scope): ReferencedGlobal[] {
  return [...scope.entities.values()].flatMap((entity) => {
    const isCandidate = entity.origin === "reference" && entity.main.kind === "interface";
    const globalNames = isCandidate ? findOnParts(entity, "Global")?.value?.items : undefined;
    if (globalNames === undefined) return [];
    const [, ...ancestors] = ancestry(entity).map(({ name }) => name);
    return [{ name: entity.name, globalNames: [...globalNames], ancestors }];
  });
}
