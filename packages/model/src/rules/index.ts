import { advice } from "./advice.js";
import { annotations } from "./annotations.js";
import { argumentLists, dictionaryMemberTypes } from "./arguments.js";
import { attributeTypes, inheritedGetters } from "./attributes.js";
import { collections } from "./collections.js";
import { dictionaryCycles, dictionaryMembers } from "./dictionaries.js";
import { exceptions } from "./exceptions.js";
import { exposureConditions, exposureSets } from "./exposure.js";
import { exclusiveAttributes, extendedAttributes } from "./extended-attributes.js";
import { globalInterfaces, globalProperties } from "./globals.js";
import { identity } from "./identity.js";
import { interfaceObjects, namedProperties, unforgeables } from "./legacy-interfaces.js";
import { duplicateMembers, memberPlaces } from "./members.js";
import { names } from "./names.js";
import { overloadsAgree, overloadsDiffer } from "./overloads.js";
import { ownAttributeUses } from "./own-attributes.js";
import type { Rule } from "./rule.js";
import { setters } from "./setters.js";
import { specialOperations } from "./special-operations.js";
import { stringifiers } from "./stringifiers.js";
import { toJson } from "./to-json.js";
import { typeNamesResolve } from "./type-names.js";
import { genericTypes, nullableTypes } from "./type-places.js";
import { unions } from "./unions.js";
import { values } from "./values.js";

/** The first two reject extended attributes that are out of place or form, so that the others need not expect them. */
export const rules: readonly Rule[] = [
  extendedAttributes,
  exclusiveAttributes,

  names,
  memberPlaces,
  duplicateMembers,
  values,
  attributeTypes,
  inheritedGetters,
  argumentLists,
  dictionaryMemberTypes,
  toJson,
  stringifiers,
  specialOperations,
  overloadsAgree,
  overloadsDiffer,
  collections,
  dictionaryMembers,
  dictionaryCycles,
  exceptions,

  typeNamesResolve,
  nullableTypes,
  genericTypes,
  unions,
  annotations,

  exposureSets,
  exposureConditions,
  globalInterfaces,
  globalProperties,
  identity,
  setters,
  interfaceObjects,
  namedProperties,
  unforgeables,
  ownAttributeUses,

  advice,
];
