const words = (text: string): ReadonlySet<string> => new Set(text.trim().split(/\s+/));

/** The keywords that can start a type. */
export const typeKeywords = words(`
  any bigint boolean byte double float long object octet short symbol undefined unrestricted unsigned
  ByteString DOMString USVString FrozenArray ObservableArray Promise async_sequence record sequence
  ArrayBuffer SharedArrayBuffer DataView Int8Array Int16Array Int32Array Uint8Array Uint16Array Uint32Array
  Uint8ClampedArray BigInt64Array BigUint64Array Float16Array Float32Array Float64Array`);

export const definitionKeywords = words("callback dictionary enum interface namespace partial typedef");

export const memberKeywords = words(`
  async_iterable attribute const constructor deleter getter inherit iterable maplike readonly setlike setter static
  stringifier`);

/** Unlike webidl2's list, the standard's has neither `async` nor `void`. */
export const keywords: ReadonlySet<string> = new Set([
  ...typeKeywords,
  ...definitionKeywords,
  ...memberKeywords,
  ...words("-Infinity Infinity NaN false includes mixin null optional or required true"),
]);

/** The standard's extended attributes, and HTML's. */
export const standardAttributes = words(`
  AllowResizable AllowShared Clamp CrossOriginIsolated Default EnforceRange Exposed Global NewObject PutForwards
  Replaceable SameObject SecureContext Unscopable LegacyFactoryFunction LegacyLenientSetter LegacyLenientThis
  LegacyNamespace LegacyNoInterfaceObject LegacyNullToEmptyString LegacyOverrideBuiltIns LegacyTreatNonObjectAsNull
  LegacyUnenumerableNamedProperties LegacyUnforgeable LegacyWindowAlias CEReactions HTMLConstructor Reflect
  ReflectDefault ReflectNonNegative ReflectPositive ReflectPositiveWithFallback ReflectRange ReflectSetter ReflectURL
  Serializable Transferable`);
