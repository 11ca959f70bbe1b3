/**
 * `fatal`: always an error. `error`: the model can give the IDL a meaning, though hardly the intended one, so settings and
 * lenient mode can lower it. `warning`: against the standard, but with one plain meaning. `off`: advice.
 */
export type Level = "fatal" | "error" | "warning" | "off";

export const levels = {
  // Names and definitions
  "duplicate-definition": "error",
  "reserved-identifier": "error",
  "partial-without-definition": "error",
  "partial-kind": "error",
  "unknown-parent": "error",
  "parent-kind": "error",
  "inheritance-cycle": "fatal",
  "inheritance-too-deep": "fatal",
  "unknown-includes-target": "error",
  "includes-target-kind": "error",
  "unknown-mixin": "error",
  "includes-mixin-kind": "error",
  "duplicate-includes": "warning",
  "callback-interface-operations": "error",
  "duplicate-enum-value": "warning",
  "exception-name": "warning",
  "exception-constructor": "warning",
  "exception-message": "warning",

  // Options
  "unknown-only": "fatal",
  "external-kind": "fatal",
  "member-in-reference": "warning",
  "definition-in-reference": "warning",
  "only-in-old-copy": "warning",

  // Members
  "member-not-allowed": "error",
  "constructor-in-partial": "warning",
  "unnamed-operation": "error",
  "duplicate-member": "error",
  "static-and-regular-member": "warning",
  "static-name": "error",
  "constant-name": "error",
  "constant-type": "error",
  "attribute-type": "warning",
  "attribute-async-sequence": "warning",
  "promise-attribute-writable": "warning",
  "promise-attribute-modifier": "warning",
  "inherit-without-attribute": "error",
  "inherit-type": "error",
  "inherit-from-writable": "warning",
  "tojson-not-operation": "warning",
  "tojson-arguments": "warning",
  "tojson-type": "warning",
  "stringifier-type": "error",

  "duplicate-stringifier": "error",

  // Arguments
  "duplicate-argument": "warning",
  "variadic-not-last": "fatal",
  "undefined-argument": "warning",
  "nullable-dictionary-argument": "warning",
  "dictionary-argument-optional": "warning",
  "dictionary-argument-default": "warning",

  // Constants and defaults
  "value-type": "error",
  "value-out-of-range": "error",
  "value-not-finite": "error",
  "default-enum-value": "error",
  "default-byte-string": "error",
  "default-null": "warning",
  "default-undefined": "warning",
  "default-empty-sequence": "warning",
  "default-empty-dictionary": "warning",

  // Special operations
  "special-argument-count": "error",
  "special-key-type": "error",
  "special-optional-argument": "warning",
  "special-variadic-argument": "error",
  "duplicate-special-operation": "error",
  "special-without-getter": "error",
  "getter-only-inherited": "warning",
  "indexed-without-length": "warning",
  "length-only-inherited": "warning",

  // Overloads
  "overload-duplicate": "warning",
  "overload-same-call": "error",
  "overload-indistinguishable": "error",
  "overload-prefix-type": "error",
  "overload-prefix-optionality": "warning",
  "overload-bigint-numeric": "warning",
  "overload-promise": "error",
  "overload-across-definitions": "warning",
  "overload-exposure": "error",
  "overload-unforgeable": "error",

  // Iterable, maplike and setlike declarations
  "duplicate-collection": "error",
  "inherited-collection": "warning",
  "collection-member-name": "error",
  "collection-inherited-name": "warning",
  "collection-override": "warning",
  "collection-with-indexed-getter": "error",
  "value-iterator-without-getter": "error",
  "value-iterator-type": "warning",
  "value-iterator-nullable": "warning",
  "async-iterable-argument": "error",

  // Dictionaries
  "duplicate-dictionary-member": "error",
  "inherited-dictionary-member": "error",
  "undefined-dictionary-member": "warning",
  "nullable-dictionary-member": "warning",
  "dictionary-includes-itself": "warning",
  "dictionary-default-cycle": "error",

  // Types
  "unknown-type": "error",
  "not-a-type": "error",
  "typedef-cycle": "fatal",
  "typedef-of-typedef": "warning",
  "type-too-deep": "fatal",
  "nullable-twice": "warning",
  "nullable-any": "warning",
  "nullable-inner-type": "error",
  "nullable-union-dictionary": "warning",

  "frozen-array-place": "warning",
  "observable-array-place": "fatal",
  "observable-array-element": "warning",

  // Unions
  "union-any": "error",
  "union-promise": "fatal",
  "union-nullable-twice": "warning",
  "union-duplicate-member": "warning",
  "union-related-interfaces": "warning",
  "union-enumerations": "warning",
  "union-dictionaries": "warning",
  "union-indistinguishable": "error",
  "union-too-large": "fatal",

  // Extended attributes
  "unknown-extended-attribute": "warning",
  "old-extended-attribute": "error",
  "extended-attribute-place": "warning",
  "extended-attribute-arguments": "warning",
  "extended-attribute-form": "error",
  "duplicate-extended-attribute": "warning",
  "contradictory-extended-attribute": "error",
  "extended-attribute-conflict": "error",
  "annotation-type": "error",
  "annotation-union-member": "warning",
  "annotation-nullable": "warning",
  "annotation-place": "warning",
  "clamp-and-enforce-range": "error",
  "range-on-read-only": "warning",
  "null-to-empty-string-nullable": "warning",
  "default-not-tojson": "error",
  "default-tojson-type": "warning",
  "same-object-type": "warning",
  "same-object-writable": "warning",
  "new-object-type": "warning",
  "identity-nullable": "warning",
  "setter-on-writable": "error",
  "put-forwards-type": "error",
  "put-forwards-nullable": "warning",
  "put-forwards-target": "error",
  "put-forwards-inherited": "warning",
  "put-forwards-cycle": "fatal",
  "known-values-type": "error",
  "known-values-constant": "error",

  // Exposure and global objects
  "missing-exposed": "warning",
  "exposed-unknown-global": "warning",
  "duplicate-global-name": "warning",
  "exposed-member-wider": "warning",
  "exposed-partial-wider": "warning",
  "exposed-wider-than-parent": "warning",
  "exposed-member-and-partial": "warning",
  "condition-repeated": "warning",
  "condition-not-inherited": "warning",
  "secure-context-isolated": "warning",
  "collection-exposure": "warning",
  "global-member": "error",
  "global-overload": "warning",
  "global-as-parent": "error",
  "global-overrides-built-ins": "error",
  "global-property-clash": "error",
  "fixed-global-property": "fatal",

  // Legacy extended attributes
  "window-alias-exposure": "warning",
  "legacy-namespace-target": "error",
  "no-interface-object-member": "warning",
  "no-interface-object-parent": "warning",
  "named-getter-required": "warning",
  "named-getter-partial": "warning",
  "unenumerable-repeated": "warning",
  "unforgeable-definition": "warning",
  "unforgeable-shadowed": "error",

  // Advice
  "avoid-legacy-attribute": "off",
  "avoid-indexed-properties": "off",
  "avoid-named-properties": "off",
  "avoid-numeric-constants": "off",
  "avoid-overloads": "off",
  "avoid-callback-interface": "off",
  "avoid-default-true": "off",
} as const satisfies Record<string, Level>;

export type Code = keyof typeof levels;

/** Every code that `buildModel` can report, and so every key that its `rules` option knows. */
export const ruleCodes: readonly string[] = Object.freeze(Object.keys(levels));
