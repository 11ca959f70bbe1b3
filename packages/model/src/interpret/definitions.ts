import type { Bare } from "../bare.js";
import type { Annotated, Interface } from "../definitions.js";
import type { CallbackMeaning, CustomStep, InterfaceMeaning } from "../meanings.js";
import { attributeValues, hasAttribute } from "../queries.js";

const CUSTOM_STEPS: readonly (readonly [attribute: string, step: CustomStep])[] = [
  ["CustomGet", "get"],
  ["CustomPut", "put"],
  ["CustomDelete", "delete"],
  ["CustomEnumerate", "enumerate"],
];

export function interfaceMeaning(definition: Bare<Interface>): InterfaceMeaning {
  const has = (name: string): boolean => hasAttribute(definition, name);
  const constructors = definition.constructors?.overloads ?? [];
  return {
    hasInterfaceObject: !has("LegacyNoInterfaceObject"),
    namespace: attributeValues(definition, "LegacyNamespace")[0],
    windowAliases: [...attributeValues(definition, "LegacyWindowAlias")],
    isElement: [definition, ...constructors].some((node) => hasAttribute(node, "HTMLConstructor")),
    namesOverrideBuiltIns: has("LegacyOverrideBuiltIns"),
    namesAreEnumerable: !has("LegacyUnenumerableNamedProperties"),
    customSteps: CUSTOM_STEPS.filter(([attribute]) => has(attribute)).map(([, step]) => step),
    customWrap: has("CustomWrap"),
    checksConstants: has("CheckConstants"),
  };
}

export function callbackMeaning(definition: Annotated): CallbackMeaning {
  return { takesAnyObject: hasAttribute(definition, "LegacyTreatNonObjectAsNull") };
}
