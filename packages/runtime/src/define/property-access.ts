import type { Value } from "../primordials.js";

/**
 * What `getIndex` gives for an index that is not supported. A derived interface in another build shares its parent's traps,
 * hence one symbol for all.
 */
export const unsupported: unique symbol = /* @__PURE__ */ Symbol.for("webidlc unsupported index");

/** An interface's special operations, generated with their conversions. */
export interface PropertyAccess {
  getIndex: ((self: Value, index: number) => unknown) | undefined;
  /** The supported indices, or how many there are. */
  indices: (self: Value) => number | Iterable<number>;
  setIndex: ((self: Value, index: number, value: Value) => void) | undefined;
  getName: ((self: Value, name: string) => unknown) | undefined;
  hasName: (self: Value, name: string) => boolean;
  names: (self: Value) => Iterable<string>;
  setName: ((self: Value, name: string, value: Value) => void) | undefined;
  /** `false` if the deletion failed. */
  deleteName: ((self: Value, name: string) => unknown) | undefined;
  overridesBuiltIns: boolean;
  unenumerable: boolean;
}
