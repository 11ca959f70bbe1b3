import type { Branch, NumericType } from "@webidlc/model";

type Lengths = Readonly<Partial<Record<"Float64Array" | "Float32Array" | "IntegerArray" | "Array", number>>>;

/** A numeric sequence that Wasm converts on behalf of one interface or namespace. */
export interface WasmSequence {
  /** Absent where it is for everyone, callbacks included. */
  readonly owner?: string;
  readonly element: NumericType;
  /** Whether it is a frozen or observable array. */
  readonly frozen: boolean;
  /** The export that converts a chunk. */
  readonly kernel: string;
  /** The length from which each kind of source goes to Wasm. One that is absent never does. */
  readonly minLengths: Lengths;
  /** The length beyond which a source stays in TypeScript again, where there is one. */
  readonly maxLengths?: Lengths;
  /** Whether only those of the owner's members that get a typed array use Wasm. */
  readonly typedOnly?: boolean;
}

/** A choice among overloads that Wasm makes. */
export interface WasmChoice {
  readonly owner: string;
  /** The model's own object. */
  readonly branches: readonly Branch<number>[];
  /** The export that gives the position of a branch. */
  readonly tree: string;
}

export interface WasmPaths {
  readonly kind: "wasm";
  readonly module: {
    readonly bytes: Uint8Array;
    readonly integrity: string;
    /** An export that identifies the module. */
    readonly stamp: string;
    /** Whether the bytes go in a file of their own. */
    readonly external: boolean;
  };
  readonly sequences: readonly WasmSequence[];
  readonly choices: readonly WasmChoice[];
}

/** For `bench --workload`: no Wasm, and a count wherever it could run. */
export interface CountedPaths {
  readonly kind: "counted";
  readonly sequences: readonly (Pick<WasmSequence, "owner" | "element" | "frozen"> & {
    readonly site: string;
    readonly member?: string;
  })[];
  readonly choices: readonly (Pick<WasmChoice, "owner" | "branches"> & { readonly site: string })[];
}

/** What the bindings need to know of the other back end, as plain data. */
export type FastPaths = WasmPaths | CountedPaths;
