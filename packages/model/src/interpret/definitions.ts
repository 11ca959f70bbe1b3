import type { Bare } from "../bare.js";
import type { Annotated, Interface } from "../definitions.js";
import type {
  CallbackInterfaceMeaning,
  CallbackMeaning,
  CustomStep,
  InterfaceMeaning,
  NamespaceMeaning,
  PrototypeStep,
} from "../meanings.js";
import { attributeValues, hasAttribute } from "../queries.js";

const CUSTOM_STEPS: readonly (readonly [attribute: string, step: CustomStep])[] = [
  ["CustomGet", "get"],
  ["CustomPut", "put"],
  ["CustomDelete", "delete"],
  ["CustomEnumerate", "enumerate"],
];

const PROTOTYPE_STEPS: readonly (readonly [value: string, step: PrototypeStep])[] = [
  ["Get", "get"],
  ["Put", "put"],
  ["Define", "define"],
];

export function interfaceMeaning(definition: Bare<Interface>): InterfaceMeaning {
  const has = (name: string): boolean => hasAttribute(definition, name);
  const constructors = definition.constructors?.overloads ?? [];
  const onPrototype = attributeValues(definition, "CustomPrototype");
  return {
    hasInterfaceObject: !has("LegacyNoInterfaceObject"),
    namespace: attributeValues(definition, "LegacyNamespace")[0],
    windowAliases: [...attributeValues(definition, "LegacyWindowAlias")],
    isElement: [definition, ...constructors].some((node) => hasAttribute(node, "HTMLConstructor")),
    namesOverrideBuiltIns: has("LegacyOverrideBuiltIns"),
    namesAreEnumerable: !has("LegacyUnenumerableNamedProperties"),
    customSteps: CUSTOM_STEPS.filter(([attribute]) => has(attribute)).map(([, step]) => step),
    customDefine: has("CustomDefine"),
    prototypeSteps: PROTOTYPE_STEPS.filter(([value]) => onPrototype.includes(value)).map(([, step]) => step),
    inheritsArray: has("ArrayClass"),
    copiesInherited: has("CopyInheritedPrototype") && definition.parent !== undefined,
    customUnwrap: has("CustomUnwrap"),
    customWrap: has("CustomWrap"),
    checksConstants: has("CheckConstants"),
  };
}

export function namespaceMeaning(definition: Annotated): NamespaceMeaning {
  return {
    enumerable: hasAttribute(definition, "NamespaceObject"),
    namespace: attributeValues(definition, "NamespaceObject")[0],
  };
}

export function callbackInterfaceMeaning(definition: Annotated): CallbackInterfaceMeaning {
  return { callsFunctions: !hasAttribute(definition, "PropertyOnly") };
}

export function callbackMeaning(definition: Annotated): CallbackMeaning {
  return { takesAnyObject: hasAttribute(definition, "LegacyTreatNonObjectAsNull") };
}
