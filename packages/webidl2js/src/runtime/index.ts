// The runtime as the webidl2js drop-in's output has it. A name that is exported here hides the usual one.
export * from "@webidlc/runtime/internal";
export { conversions } from "./conversions.js";
export { asyncSteps, defineAsyncIterable, nthPair } from "./iterables.js";
export { checkedReceiver, definePrototype, setAttributeTable } from "./attribute-table.js";
export { defineElementObject } from "./elements.js";
export { exportInstall } from "./install.js";
export {
  constructElement,
  constructWrapper,
  exportConvert,
  exportDictionary,
  exportInterface,
  wrap,
} from "./modules.js";
export {
  adapterFor,
  cacheOf,
  callbackHolder,
  fromAny,
  fromFrozenArray,
  fromThis,
  homeOf,
  newArray,
  newDictionary,
  newLargeDictionary,
  newObject,
  toAny,
  tryWrap,
  unwrapForeign,
} from "./overrides.js";
export { fromNewPromise, fromPromise, handled, toPromise } from "./promises.js";
export { settings } from "./settings.js";
export * from "./symbols.js";
export { api, utils } from "./utils.js";
export { isWrapper, uncheckedValue } from "./wrappers.js";
