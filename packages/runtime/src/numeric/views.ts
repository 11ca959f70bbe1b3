// Typed arrays as sources of numeric sequences.
import {
  apply,
  getPrototypeOf,
  OwnWeakMap,
  toStringTagSymbol,
  uncurry,
  weakGet,
  weakSet,
  type Value,
} from "../primordials.js";

export type NumberArray =
  | Int8Array
  | Uint8Array
  | Uint8ClampedArray
  | Int16Array
  | Uint16Array
  | Int32Array
  | Uint32Array
  | Float32Array
  | Float64Array;

export interface NumberArrayConstructor {
  new (length: number): NumberArray;
  new (source: ArrayLike<number>): NumberArray;
  new (buffer: ArrayBufferLike, byteOffset: number, length: number): NumberArray;
}

/** One kind of typed array that holds numbers. */
export interface ViewKind {
  /** Of the kind whose items read the same, so `Uint8Array` for a `Uint8ClampedArray`. */
  readonly name: string;
  readonly Type: NumberArrayConstructor;
  readonly itemSize: number;
  /** Bounds on its items; infinite for the floating-point kinds. */
  readonly lowest: number;
  readonly highest: number;
}

const TypedArray = /* @__PURE__ */ getPrototypeOf(Uint8Array);
const nameOf = /* @__PURE__ */ uncurry(TypedArray, toStringTagSymbol);
const bufferOf = /* @__PURE__ */ uncurry(TypedArray, "buffer");
const byteOffsetOf = /* @__PURE__ */ uncurry(TypedArray, "byteOffset");
const sourceText = /* @__PURE__ */ uncurry(Function, "toString");
export const viewLength: (view: unknown) => number = /* @__PURE__ */ uncurry(TypedArray, "length");
export const copyInto: (target: NumberArray, source: ArrayLike<number>, offset: number) => void =
  /* @__PURE__ */ uncurry(TypedArray, "set");

type ViewName = `${"Int" | "Uint"}${8 | 16 | 32}Array` | "Uint8ClampedArray" | `Float${32 | 64}Array`;
type ViewKinds = Readonly<Record<ViewName | "__proto__", ViewKind>>;

function describeKinds(): ViewKinds {
  const kind = (
    name: string,
    Type: NumberArrayConstructor,
    itemSize: number,
    lowest: number,
    highest: number,
  ): ViewKind => ({
    name,
    Type,
    itemSize,
    lowest,
    highest,
  });
  return {
    __proto__: null as Value,
    Int8Array: kind("Int8Array", Int8Array, 1, -0x80, 0x7f),
    Uint8Array: kind("Uint8Array", Uint8Array, 1, 0, 0xff),
    Uint8ClampedArray: kind("Uint8Array", Uint8ClampedArray, 1, 0, 0xff),
    Int16Array: kind("Int16Array", Int16Array, 2, -0x8000, 0x7fff),
    Uint16Array: kind("Uint16Array", Uint16Array, 2, 0, 0xffff),
    Int32Array: kind("Int32Array", Int32Array, 4, -0x80000000, 0x7fffffff),
    Uint32Array: kind("Uint32Array", Uint32Array, 4, 0, 0xffffffff),
    Float32Array: kind("Float32Array", Float32Array, 4, -Infinity, Infinity),
    Float64Array: kind("Float64Array", Float64Array, 8, -Infinity, Infinity),
  };
}

export const viewKinds: ViewKinds = /* @__PURE__ */ describeKinds();

export function viewKindOf(value: unknown): ViewKind | undefined {
  const name: string | undefined = nameOf(value);
  return name === undefined ? undefined : (viewKinds as Record<string, ViewKind>)[name];
}

/** Part of a typed array, as a view of our own realm whose length is fixed even if another thread grows the buffer. */
export function windowOn(view: unknown, kind: ViewKind, start: number, length: number): NumberArray {
  return new kind.Type(bufferOf(view), byteOffsetOf(view) + start * kind.itemSize, length);
}

/** Each realm's `values` method of typed arrays, with the `next` that was last found to go with it. */
const knownIterations = /* @__PURE__ */ new OwnWeakMap<object, unknown>();

/** Whether iterating a typed array with `method` and `next` would only read its items, in order. */
export function isViewIteration(method: Function, next: unknown): boolean {
  if (next === undefined) return false;
  if (weakGet(knownIterations, method) === next) return true;
  if (!isBuiltIn(method, "values") || !isBuiltIn(next, "next")) return false;
  // Other built-ins have these names. Arrays' `values` also takes an array, and the rest refuse these receivers.
  const { Type } = viewKinds.Uint8Array;
  if (succeeds(() => apply(method, [], [])) || !succeeds(() => apply(next, apply(method, new Type(0), []), []))) {
    return false;
  }
  weakSet(knownIterations, method, next);
  return true;
}

/** No script can have either text as its source, which is a syntax error. */
function isBuiltIn(method: unknown, name: string): boolean {
  const text = typeof method === "function" && sourceText(method);
  return text === `function ${name}() { [native code] }` || text === `function ${name}() {\n    [native code]\n}`;
}

function succeeds(action: () => unknown): boolean {
  try {
    action();
    return true;
  } catch {
    return false;
  }
}
