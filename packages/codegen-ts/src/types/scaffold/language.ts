// What the scaffold needs of the language that it is written in.
import type { Code } from "../../code/code.js";
import type { Documented } from "../comments.js";
import type { WrittenParameter } from "../parameters.js";

export interface Signature {
  readonly parameters: readonly WrittenParameter[];
  /** Absent for a constructor and a setter. */
  readonly result?: string;
}

/** A method, an accessor or a constructor. */
export interface Stub extends Documented, Signature {
  /** All that stands before the parameters, but for modifiers. */
  readonly head: string;
  readonly static?: boolean;
  readonly overrides?: boolean;
  /** The signatures that callers see, where one will not do. */
  readonly overloads?: readonly Signature[];
  readonly body: Code;
}

/** A class or a constant that a file exports. */
export interface Exported extends Documented {
  readonly name: string;
  readonly type: string;
}

/** A specifier is a string literal here. */
export interface Language {
  readonly extension: "ts" | "js";
  /** An expression that the type checker takes for any argument. */
  readonly placeholder: string;
  /** What a file starts with. */
  readonly prologue?: string;
  /** What a file that exports these names ends with. */
  epilogue?(names: readonly string[]): Code;
  imports(specifier: string, values: readonly string[], types: readonly string[]): Code;
  /** `close` ends the body. */
  stub(stub: Stub, close: string): Code;
  exportClass(exported: Exported, parent: string | undefined, members: Code): Code;
  /** `write` completes the statement that its argument starts. */
  exportConstant(exported: Exported, write: (start: string) => Code): Code;
}
