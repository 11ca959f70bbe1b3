// Buffers are told apart by the engine's own getters, which look at internal slots and so hold across realms.
import { fault, notOfType, type Place } from "../fault.js";
import {
  getPrototypeOf,
  isArray,
  isObject,
  ownGlobal,
  toStringTagSymbol,
  uncurry,
  type Value,
} from "../primordials.js";

/** A page that is not cross-origin isolated has no global for the class, but WebAssembly still gives it shared buffers. */
function sharedBufferClass(): Value {
  try {
    return (
      ownGlobal.SharedArrayBuffer ??
      new ownGlobal.WebAssembly.Memory({ initial: 0, maximum: 0, shared: true }).buffer.constructor
    );
  } catch {
    return undefined;
  }
}

const TypedArray = /* @__PURE__ */ getPrototypeOf(Uint8Array);
const typedArrayName = /* @__PURE__ */ uncurry(TypedArray, toStringTagSymbol);
const typedArrayBuffer = /* @__PURE__ */ uncurry(TypedArray, "buffer");
const dataViewBuffer = /* @__PURE__ */ uncurry(DataView, "buffer");
const byteLength = /* @__PURE__ */ uncurry(ArrayBuffer, "byteLength");
const resizable = /* @__PURE__ */ uncurry(ArrayBuffer, "resizable");
const Shared = /* @__PURE__ */ sharedBufferClass();
const sharedGetter = (key: string) => uncurry(Shared, key);
const sharedByteLength = /* @__PURE__ */ sharedGetter("byteLength");
const growable = /* @__PURE__ */ sharedGetter("growable");

export const isView: (value: unknown) => boolean = ArrayBuffer.isView;

function accepts(getter: ((value: unknown) => unknown) | undefined, value: unknown): boolean {
  if (getter === undefined || !isObject(value) || isView(value)) return false;
  try {
    // An exception costs microseconds, so the commonest other object is ruled out first.
    if (isArray(value)) return false;
    getter(value);
    return true;
  } catch {
    return false;
  }
}

export function isArrayBuffer(value: unknown): boolean {
  return accepts(byteLength, value);
}

export function isSharedArrayBuffer(value: unknown): boolean {
  return accepts(sharedByteLength, value);
}

/** The name of a typed array's or DataView's type; `undefined` for any other value. */
export function viewName(value: unknown): string | undefined {
  return typedArrayName(value) ?? (isView(value) ? "DataView" : undefined);
}

export function isBufferSource(value: unknown): boolean {
  return isView(value) || isArrayBuffer(value) || isSharedArrayBuffer(value);
}

export function toArrayBuffer(value: unknown, at: Place, allowResizable: boolean): Value {
  if (!isArrayBuffer(value)) notOfType(at, "ArrayBuffer");
  if (!allowResizable && resizable?.(value)) throw fault(at, "must not be resizable");
  return value;
}

export function toSharedArrayBuffer(value: unknown, at: Place, allowResizable: boolean): Value {
  if (!isSharedArrayBuffer(value)) notOfType(at, "SharedArrayBuffer");
  if (!allowResizable && growable?.(value)) throw fault(at, "must not be growable");
  return value;
}

export function toView(value: unknown, at: Place, name: string, allowShared: boolean, allowResizable: boolean): Value {
  if (viewName(value) !== name) notOfType(at, name);
  return checkView(value, at, allowShared, allowResizable);
}

/** Checks the buffer behind a value that is known to be a view. */
export function checkView(view: unknown, at: Place, allowShared: boolean, allowResizable: boolean): Value {
  if (allowShared && allowResizable) return view;
  const buffer = typedArrayName(view) === undefined ? dataViewBuffer(view) : typedArrayBuffer(view);
  const shared = isShared(buffer);
  if (shared && !allowShared) throw fault(at, "must not be backed by a shared buffer");
  if (!allowResizable && (shared ? growable : resizable)?.(buffer))
    throw fault(at, "must not be backed by a resizable buffer");
  return view;
}

function isShared(buffer: object): boolean {
  // The prototype only suggests which getter will not throw; the getter decides.
  const likelyShared = sharedByteLength !== undefined && getPrototypeOf(buffer) === sharedPrototype;
  return likelyShared ? isSharedArrayBuffer(buffer) : !isArrayBuffer(buffer);
}

const sharedPrototype: unknown = /* @__PURE__ */ (() => Shared?.prototype)();
