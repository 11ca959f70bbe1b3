export interface Source {
  /** Appears in diagnostics. Its extension says whether the text is IDL, a specification or Markdown. */
  readonly name: string;
  readonly text: string;
}

export type RuleLevel = "off" | "warning" | "error";

interface ReadOptions {
  /** Defaults to `standard`. */
  readonly dialect?: "standard" | "legacy" | "webkit";
  /** Flags for `[Conditional]`, `[If]` and preprocessor lines. */
  readonly define?: readonly string[];
  /** Interfaces that the host defines. */
  readonly external?: readonly string[];
  /** Builds these definitions alone, with what they need. */
  readonly only?: readonly string[];
  /** Levels by diagnostic code. */
  readonly rules?: Readonly<Record<string, RuleLevel>>;
}

interface OutputOptions {
  /** Defaults to `ts`. */
  readonly emit?: "ts" | "esm" | "cjs";
  /** How TypeScript output names its own files. Defaults to `js`; with `ts`, Node and Deno run it as it is. */
  readonly importExtension?: "js" | "ts";
  /** Defaults to `auto`: Wasm where the profile or `overrides` says so, else TypeScript. */
  readonly backend?: "auto" | "ts" | "wasm";
  /** Back ends by interface name, ahead of the profile. `minLength` is the sequence length at which Wasm takes over. */
  readonly overrides?: Readonly<Record<string, "ts" | "wasm" | "lazy" | { readonly minLength: number }>>;
  /** Defaults to `inline`. */
  readonly wasm?: "inline" | "external";
  /** Defaults to `array`. */
  readonly numericSequences?: "array" | "typed";
  /** `numericSequences: "typed"` for these alone: `Interface`, `Interface.member` or `Interface.constructor`. */
  readonly typedSequences?: readonly string[];
  /** Whether implementations see an external or referenced interface as its DOM type, instead of `any`. */
  readonly hostTypes?: boolean;
  /** Whether the bindings implement attributes of type `EventHandler` and its relatives, as HTML defines them. */
  readonly eventHandlers?: boolean;
  /** The specifier of a shared runtime, such as `webidlc/runtime`. Without it, the output has its own copy. */
  readonly runtime?: string;
}

export interface CheckOptions extends ReadOptions {
  /** IDL that is read only to resolve names. */
  readonly reference?: readonly Source[];
}

export interface CompileOptions extends CheckOptions, OutputOptions {
  /** The parsed JSON of a profile that `webidlc bench` wrote. */
  readonly profile?: unknown;
}

/** The command's flags in camel case. */
export interface Flags extends ReadOptions, OutputOptions {
  /** Files, folders or globs. */
  readonly inputs?: readonly string[];
  /** Files, folders or globs that are read only to resolve names. */
  readonly reference?: readonly string[];
  /** Files, folders or globs that are compiled together with each imported file. */
  readonly include?: readonly string[];
  readonly out?: string;
  /** The path of a profile that `webidlc bench` wrote. */
  readonly profile?: string;
  /** The path of a program that `bench` observes. */
  readonly workload?: string;
  /** Whether `bench` prints every measurement. */
  readonly table?: boolean;
  /** The bindings that a scaffold or a workload imports: the folder that `build` writes, or an IDL file for a bundler. */
  readonly bindings?: string;
  /** Defaults to `text`. */
  readonly format?: "text" | "json" | "github";
  /** Prints errors alone. */
  readonly quiet?: boolean;
  /** Has `check` mend, in place, each problem that has only one reading. */
  readonly fix?: boolean;
  readonly watch?: boolean;
  /** Has `build` compare the output with what it would write, and write nothing. */
  readonly check?: boolean;
}

export type CommandName = "build" | "check" | "bench" | "scaffold" | "migrate" | "types";

/** A config file. Paths are relative to it. A section named after a command holds what differs for that command. */
export interface Config extends Omit<Flags, CommandName>, Readonly<Partial<Record<CommandName, Flags>>> {}
