import type { BufferName } from "./types.js";

/** A question about one JavaScript value. Only `iterable` and `async-iterable` can run script. */
export type Test =
  | { readonly kind: "undefined" | "nullish" | "callable" | "object" | "boolean" | "number" | "bigint" | "always" }
  | { readonly kind: "interface"; readonly name: string }
  | { readonly kind: "buffer"; readonly name: BufferName }
  /** An object whose `Symbol.iterator` method is defined. The conversion that follows reuses that method. */
  | { readonly kind: "iterable" }
  | { readonly kind: "async-iterable"; readonly exceptStringObjects: boolean };

/** Branches are tried in order, and the first whose test holds decides. None follows an `always`. */
export interface Branch<Outcome> {
  readonly test: Test;
  readonly outcome: Outcome;
}

/** What overload resolution does for a range of argument counts. Outcomes are indices into the set's overloads. */
export type Arity = { readonly min: number; /** `Infinity` in the last range. */ readonly max: number } & (
  | { readonly kind: "single"; readonly outcome: number }
  | {
      readonly kind: "choice";
      /** The distinguishing argument index. Arguments before it convert first, as the first branch's overload has them. */
      readonly index: number;
      /** A value that no branch takes is a TypeError. */
      readonly branches: readonly Branch<number>[];
    }
);
