// What a generator with another convention builds on. For webidlc's own packages of the same version: none of it is public.
export { accessors } from "./bindings/attribute.js";
export { bindingOf, writeBinding } from "./bindings/binding.js";
export type { CollectionProtocol, Convention, PropertyProtocol } from "./bindings/convention.js";
export { argumentList } from "./bindings/operation.js";
export { Owner } from "./bindings/owner.js";
export { block, type Code, print } from "./code/code.js";
export { banner, type Files, Module } from "./code/module.js";
export { Names } from "./code/names.js";
export { access, list, quote } from "./code/text.js";
export { adapterOf } from "./conversions/callback.js";
export { Converters } from "./conversions/converters.js";
export { inputConverter } from "./conversions/from-script.js";
export { createFastPathHooks, type FastPathOptions } from "./fast-paths/index.js";
export { hasBinding, isForeign } from "./queries/definitions.js";
export { containment } from "./queries/type-graph.js";
export { typedArrayOf } from "./queries/typed-arrays.js";
export { extendedGlobal } from "./queries/globals.js";
