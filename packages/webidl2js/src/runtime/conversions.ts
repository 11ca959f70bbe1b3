// The `conversions` that hooks' code calls, with the signatures of the webidl-conversions package.
import {
  checkView,
  emptyPrototype,
  isView,
  notOfType,
  type Place,
  requireObject,
  thrownToScript,
  toArrayBuffer,
  toByteString,
  toClamped,
  toDOMString,
  toDouble,
  toEnforced,
  toFloat,
  toLongLong,
  toNumber,
  toSharedArrayBuffer,
  toUnrestrictedFloat,
  toUnsignedLongLong,
  toUSVString,
  toView,
  type Value,
} from "@webidlc/runtime/internal";
import { realmFor } from "./realms.js";

interface Options {
  readonly context?: string;
  readonly globals?: object;
  readonly clamp?: boolean;
  readonly enforceRange?: boolean;
  readonly treatNullAsEmptyString?: boolean;
  readonly allowShared?: boolean;
  readonly allowResizable?: boolean;
}

type Steps = (value: Value, at: Place, options: Options) => unknown;

function integer(lowest: number, highest: number, wrapped: Steps): Steps {
  return (value, at, options) =>
    options.enforceRange
      ? toEnforced(value, at, lowest, highest)
      : options.clamp
        ? toClamped(value, at, lowest, highest)
        : wrapped(value, at, options);
}

function string(convert: Steps): Steps {
  return (value, at, options) => (value === null && options.treatNullAsEmptyString ? "" : convert(value, at, options));
}

const anyView: Steps = (value, at, { allowShared = false, allowResizable = false }) =>
  isView(value) ? checkView(value, at, allowShared, allowResizable) : notOfType(at, "ArrayBufferView");

const steps: Record<string, Steps> = {
  any: (value) => value,
  undefined: () => undefined,
  boolean: (value) => !!value,
  byte: integer(-128, 127, (value, at) => (toNumber(value, at) << 24) >> 24),
  octet: integer(0, 255, (value, at) => toNumber(value, at) & 255),
  short: integer(-32768, 32767, (value, at) => (toNumber(value, at) << 16) >> 16),
  "unsigned short": integer(0, 65535, (value, at) => toNumber(value, at) & 65535),
  long: integer(-2147483648, 2147483647, (value, at) => toNumber(value, at) | 0),
  "unsigned long": integer(0, 4294967295, (value, at) => toNumber(value, at) >>> 0),
  "long long": integer(Number.MIN_SAFE_INTEGER, Number.MAX_SAFE_INTEGER, toLongLong),
  "unsigned long long": integer(0, Number.MAX_SAFE_INTEGER, toUnsignedLongLong),
  double: toDouble,
  "unrestricted double": toNumber,
  float: toFloat,
  "unrestricted float": toUnrestrictedFloat,
  DOMString: string(toDOMString),
  ByteString: string(toByteString),
  USVString: string(toUSVString),
  object: requireObject,
  DOMTimeStamp: toUnsignedLongLong,
  ArrayBuffer: (value, at, options) => toArrayBuffer(value, at, !!options.allowResizable),
  SharedArrayBuffer: (value, at, options) => toSharedArrayBuffer(value, at, !!options.allowResizable),
  ArrayBufferView: anyView,
  BufferSource: (value, at, options) =>
    isView(value) ? anyView(value, at, options) : toArrayBuffer(value, at, !!options.allowResizable),
};

const viewNames =
  "DataView Int8Array Int16Array Int32Array Uint8Array Uint16Array Uint32Array Uint8ClampedArray Float32Array Float64Array";
for (const name of viewNames.split(" ")) {
  steps[name] = (value, at, options) => toView(value, at, name, !!options.allowShared, !!options.allowResizable);
}

const noOptions: Options = emptyPrototype;

export const conversions = Object.fromEntries(
  Object.entries(steps).map(([name, convert]) => [
    name,
    (value: unknown, options = noOptions): unknown => {
      try {
        return convert(value, options.context ?? "Value", options);
      } catch (error) {
        throw thrownToScript(realmFor(options.globals), error, "");
      }
    },
  ]),
);
