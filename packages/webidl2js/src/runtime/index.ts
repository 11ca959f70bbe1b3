// The runtime as the webidl2js drop-in's output has it. A name that is exported here hides the usual one.
export * from "@webidlc/runtime/internal";
export { conversions } from "./conversions.js";
export * from "./iterables.js";
export { constructWrapper, exportConvert, exportDictionary, exportInstall, exportInterface, wrap } from "./modules.js";
export {
  adapterFor,
  cacheOf,
  fromAny,
  fromFrozenArray,
  homeOf,
  newDictionary,
  toAny,
  tryWrap,
  unwrapForeign,
} from "./overrides.js";
export * from "./symbols.js";
export { api, utils } from "./utils.js";
export { tryImplForWrapper } from "./wrappers.js";
