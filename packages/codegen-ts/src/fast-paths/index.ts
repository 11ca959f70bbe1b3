// Where the generator asks for something faster than its general code.
import type { NumericType } from "@webidlc/model";
import type { Code } from "../code/code.js";
import { type Files, Module, type ModuleOptions } from "../code/module.js";
import { arithmeticOf } from "./arithmetic.js";
import { countedPaths } from "./counted-paths.js";
import type { FastPaths } from "./description.js";
import { wasmDeclarations, writeWasmExports } from "./entry.js";
import { writeConverterBody, writeDescriptor } from "./loops.js";
import { type Paths, sequenceKey, typescriptPaths } from "./paths.js";
import { isNamedIn, type SequenceOptions } from "./typed-sequences.js";
import { wasmPaths } from "./wasm-paths.js";

export interface FastPathOptions extends SequenceOptions {
  /** Where the other back end takes over. Without it, everything is TypeScript. */
  readonly fastPaths?: FastPaths;
}

export interface FastPathHooks {
  /** Whether an implementation gets a sequence of numbers as a typed array. */
  hasTypedSequences(variant: string): boolean;
  /** Members with the same variant share their converters of whatever holds a numeric sequence. */
  readonly variantOf: Paths["variantOf"];
  /**
   * The body of a numeric sequence's converter, in which `value`, `at` and the iterator `method` are in scope;
   * `undefined` for the general loop. `frozen` is true for a frozen or observable array.
   */
  numericSequence(module: Module, element: NumericType, frozen: boolean, variant: string): Code | undefined;
  /** How to choose among overloads by `value`, given the TypeScript condition of each branch. */
  readonly choice: Paths["choice"];
  /** Called last. May add to the entry module, and returns further modules, files and lines for the entry's `.d.ts`. */
  finish(entry: Module): {
    readonly modules: readonly Module[];
    readonly files: Files;
    readonly declarations: Code;
  };
}

function pathsFor(fastPaths: FastPaths | undefined, moduleOptions: ModuleOptions): Paths {
  if (fastPaths === undefined) return typescriptPaths;
  const home = new Module("fast-paths", moduleOptions);
  return fastPaths.kind === "wasm" ? wasmPaths(fastPaths, home) : countedPaths(fastPaths, home);
}

/** Starts the variant of a member that `typedSequences` names. The rest is the variant of its paths. */
const typedMark = "typed:";

export function createFastPathHooks(options: FastPathOptions, moduleOptions: ModuleOptions): FastPathHooks {
  const paths = pathsFor(options.fastPaths, moduleOptions);
  const allTyped = options.numericSequences === "typed";
  const named = allTyped ? [] : (options.typedSequences ?? []);
  const hasTypedSequences = (variant: string) => allTyped || variant.startsWith(typedMark);
  const described = new Set<string>();
  return {
    hasTypedSequences,
    variantOf: (owner, member) => (isNamedIn(named, owner, member) ? typedMark : "") + paths.variantOf(owner, member),
    choice: paths.choice,
    numericSequence(module, element, frozen, variant) {
      const arithmetic = arithmeticOf(module, element);
      if (arithmetic === undefined) return undefined;
      const typed = hasTypedSequences(variant) && !frozen;
      const descriptor = `${arithmetic.name}$${typed ? "view" : "list"}`;
      if (!described.has(`${module.path} ${descriptor}`)) {
        described.add(`${module.path} ${descriptor}`);
        module.add(writeDescriptor(module, descriptor, arithmetic, typed));
      }
      const key = sequenceKey({ element, frozen });
      const pathsVariant = variant.startsWith(typedMark) ? variant.slice(typedMark.length) : variant;
      return paths.sequence(module, { key, typed }, pathsVariant, (route) =>
        writeConverterBody(module, descriptor, arithmetic, typed, route),
      );
    },
    finish(entry) {
      const { link, modules, files } = paths.finish(entry);
      writeWasmExports(entry, link);
      return { modules, files, declarations: wasmDeclarations };
    },
  };
}
