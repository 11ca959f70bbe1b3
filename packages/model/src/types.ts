import type { Branch } from "./decisions.js";

export type IntegerName =
  | "byte"
  | "octet"
  | "short"
  | "unsigned short"
  | "long"
  | "unsigned long"
  | "long long"
  | "unsigned long long";

export type BufferName =
  | "ArrayBuffer"
  | "SharedArrayBuffer"
  | "DataView"
  | "Int8Array"
  | "Int16Array"
  | "Int32Array"
  | "Uint8Array"
  | "Uint16Array"
  | "Uint32Array"
  | "Uint8ClampedArray"
  | "BigInt64Array"
  | "BigUint64Array"
  | "Float16Array"
  | "Float32Array"
  | "Float64Array";

interface Aliased {
  /**
   * The typedef that names exactly this type. Every union and generic that a typedef declares has one, and keeps it
   * inside a nullable, so a back end that prints aliases never expands a chain of typedefs.
   */
  readonly alias?: string;
}

export interface SimpleType extends Aliased {
  readonly kind: "any" | "undefined" | "boolean" | "bigint" | "object" | "symbol";
  /** From `[LegacyDate] object`: the `Date` type of older drafts. */
  readonly date?: true;
}

export interface IntegerType extends Aliased {
  readonly kind: "integer";
  readonly name: IntegerName;
  readonly range: "wrap" | "clamp" | "enforce";
}

export interface FloatType extends Aliased {
  readonly kind: "float";
  readonly name: "float" | "double";
  readonly unrestricted: boolean;
}

export type NumericType = IntegerType | FloatType;

export interface StringType extends Aliased {
  readonly kind: "string";
  readonly name: "DOMString" | "ByteString" | "USVString";
  /** `"empty"` from `[LegacyNullToEmptyString]`, `"null"` from `[TreatNullAs=NullString]`. */
  readonly nullAs?: "empty" | "null";
  /** From `[TreatUndefinedAs=EmptyString|NullString]`. */
  readonly undefinedAs?: "empty" | "null";
}

export interface BufferType extends Aliased {
  readonly kind: "buffer";
  readonly name: BufferName;
  readonly allowShared: boolean;
  readonly allowResizable: boolean;
}

/** Names the definition of the same kind in `Model.definitions`. */
export interface NamedType extends Aliased {
  readonly kind: "interface" | "callback-interface" | "callback" | "dictionary" | "enum";
  readonly name: string;
}

export interface GenericType extends Aliased {
  readonly kind: "sequence" | "async-sequence" | "frozen-array" | "observable-array" | "promise";
  readonly element: Type;
}

export interface RecordType extends Aliased {
  readonly kind: "record";
  readonly key: StringType;
  readonly value: Type;
}

/** A nullable member makes the whole union nullable instead, and a dictionary or `undefined` stays a member. */
export interface UnionType extends Aliased {
  readonly kind: "union";
  /** Flattened, without repeats; none is a union or nullable. */
  readonly members: readonly Type[];
  /**
   * The standard's union conversion. An outcome is an index into `members`, or `"numeric-or-bigint"` for the step that
   * lets ToNumeric choose. A value that no branch takes is a TypeError.
   */
  readonly branches: readonly Branch<number | "numeric-or-bigint">[];
}

export interface NullableType extends Aliased {
  readonly kind: "nullable";
  readonly inner: Type;
}

/**
 * A type with typedefs resolved and extended attributes applied. Types are interned: within one model, equal types with
 * the same alias are one object. They form a graph with shared parts, so walk them with a cache, never as a tree.
 */
export type Type =
  | SimpleType
  | IntegerType
  | FloatType
  | StringType
  | BufferType
  | NamedType
  | GenericType
  | RecordType
  | UnionType
  | NullableType;
