export const BUFFER_TYPES: readonly string[] = `ArrayBuffer SharedArrayBuffer DataView Int8Array Int16Array Int32Array
  Uint8Array Uint16Array Uint32Array Uint8ClampedArray BigInt64Array BigUint64Array Float16Array Float32Array
  Float64Array`.split(/\s+/);

export const STRING_TYPES: readonly string[] = ["DOMString", "ByteString", "USVString"];

/** The keywords that an argument may be named without an underscore. */
export const ARGUMENT_KEYWORDS: ReadonlySet<string> = new Set(
  `async attribute callback const constructor deleter dictionary enum getter includes inherit interface iterable maplike
  namespace partial required setlike setter static stringifier typedef unrestricted`.split(/\s+/),
);

export const KEYWORDS: ReadonlySet<string> = new Set([
  ...`-Infinity FrozenArray Infinity NaN ObservableArray Promise any async_iterable async_sequence bigint boolean byte double
  false float long mixin null object octet optional or readonly record sequence short symbol true undefined unsigned
  void`.split(/\s+/),
  ...ARGUMENT_KEYWORDS,
  ...STRING_TYPES,
  ...BUFFER_TYPES,
]);

export const words = (text: string): string[] => text.trim().split(/\s+/);

/** Older names for standard types. A definition among the inputs comes first. */
export const olderTypes: ReadonlyMap<string, string> = new Map([
  ["Date", "object"],
  ["DOMTimeStamp", "unsigned long long"],
  ["CompareHow", "unsigned short"],
  ["SVGPaintType", "unsigned short"],
  ["Object", "object"],
  ["RegExp", "object"],
  ["String", "DOMString"],
  ["string", "DOMString"],
  ["wstring", "DOMString"],
  ["ScalarValueString", "USVString"],
  ["UTF8String", "USVString"],
  ["bool", "boolean"],
  ["char", "byte"],
]);
