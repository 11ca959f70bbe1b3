import { resolve } from "node:path";
import { resolveInput } from "./packages.js";
import type { CommandName, Flags } from "./types.js";

export interface Setting {
  /** `names` also splits at commas. A `path` or `paths` in a config file is relative to that file. */
  readonly kind: "choice" | "text" | "path" | "names" | "texts" | "paths" | "switch" | "rules" | "object";
  readonly choices?: readonly string[];
  /** Absent for what only a config file or the library can say. */
  readonly flag?: { readonly name: string; readonly short?: string; readonly value?: string; readonly about: string };
  readonly commands: readonly CommandName[];
}

export const commandNames: readonly CommandName[] = ["build", "check", "bench", "scaffold", "migrate", "types"];
const modelling: readonly CommandName[] = ["build", "check", "bench", "scaffold", "types"];

/** The one table behind flags, help, config files and the library's validation. */
export const settings: Readonly<Record<keyof Flags, Setting>> = {
  inputs: { kind: "paths", commands: commandNames },
  out: {
    kind: "path",
    flag: { name: "out", short: "o", value: "PATH", about: "where to write" },
    commands: ["build", "bench", "scaffold", "migrate"],
  },
  emit: {
    kind: "choice",
    choices: ["ts", "esm", "cjs"],
    flag: { name: "emit", about: "TypeScript (default), or JavaScript with declarations" },
    commands: ["build", "scaffold"],
  },
  importExtension: {
    kind: "choice",
    choices: ["js", "ts"],
    flag: { name: "import-extension", about: "how TypeScript output names its own files (default: js)" },
    commands: ["build", "scaffold"],
  },
  check: {
    kind: "switch",
    flag: { name: "check", about: "write nothing, and fail if the output is not up to date" },
    commands: ["build"],
  },
  fix: {
    kind: "switch",
    flag: { name: "fix", about: "mend in place each problem that has only one reading" },
    commands: ["check"],
  },
  backend: {
    kind: "choice",
    choices: ["auto", "ts", "wasm"],
    flag: { name: "backend", about: "follow the profile (default), never use Wasm, or always" },
    commands: ["build"],
  },
  profile: {
    kind: "path",
    flag: { name: "profile", value: "FILE", about: "a profile from `webidlc bench`" },
    commands: ["build"],
  },
  overrides: { kind: "object", commands: ["build"] },
  wasm: {
    kind: "choice",
    choices: ["inline", "external"],
    flag: { name: "wasm", about: "embed the Wasm module (default), or write a .wasm file" },
    commands: ["build"],
  },
  numericSequences: {
    kind: "choice",
    choices: ["array", "typed"],
    flag: { name: "numeric-sequences", about: "how implementations get numeric sequences (default: array)" },
    commands: ["build", "bench", "scaffold", "types"],
  },
  typedSequences: {
    kind: "names",
    flag: { name: "typed-sequences", value: "A,B.member", about: "typed arrays for these interfaces or members alone" },
    commands: ["build", "bench", "scaffold", "types"],
  },
  hostTypes: {
    kind: "switch",
    flag: { name: "host-types", about: "type a host's interface as the DOM library does, not as any" },
    commands: ["build", "scaffold", "types"],
  },
  eventHandlers: {
    kind: "switch",
    flag: { name: "event-handlers", about: "have the bindings implement onfoo attributes" },
    commands: ["build", "bench", "scaffold", "types"],
  },
  runtime: {
    kind: "text",
    flag: { name: "runtime", value: "SPECIFIER", about: "import this shared runtime instead of copying one" },
    commands: ["build"],
  },
  workload: {
    kind: "path",
    flag: { name: "workload", value: "SCRIPT", about: "a program whose calls decide what is hot and what is lazy" },
    commands: ["bench"],
  },
  table: { kind: "switch", flag: { name: "table", about: "print every measurement" }, commands: ["bench"] },
  bindings: {
    kind: "path",
    flag: { name: "bindings", value: "PATH", about: "the bindings that are imported: build's folder, or an IDL file" },
    commands: ["bench", "scaffold"],
  },
  include: {
    kind: "paths",
    flag: { name: "include", value: "INPUT", about: "IDL compiled together with each imported file; repeatable" },
    commands: ["types"],
  },
  only: {
    kind: "names",
    flag: { name: "only", value: "A,B", about: "these definitions alone, with what they need" },
    commands: modelling,
  },
  external: {
    kind: "names",
    flag: { name: "external", value: "A,B", about: "interfaces that the host defines" },
    commands: modelling,
  },
  reference: {
    kind: "paths",
    flag: { name: "reference", value: "INPUT", about: "IDL read only to resolve names; repeatable" },
    commands: commandNames,
  },
  dialect: {
    kind: "choice",
    choices: ["standard", "legacy", "webkit"],
    flag: { name: "dialect", about: "the syntax of the inputs (default: standard)" },
    commands: commandNames,
  },
  define: {
    kind: "texts",
    flag: { name: "define", short: "D", value: "FLAG", about: "turn a condition on; repeatable" },
    commands: commandNames,
  },
  rules: {
    kind: "rules",
    flag: { name: "rule", value: "CODE=LEVEL", about: "set a rule to off, warning or error; repeatable" },
    commands: commandNames,
  },
  format: {
    kind: "choice",
    choices: ["text", "json", "github"],
    flag: { name: "format", about: "how to print diagnostics (default: text)" },
    commands: commandNames,
  },
  quiet: { kind: "switch", flag: { name: "quiet", short: "q", about: "print errors alone" }, commands: commandNames },
  watch: {
    kind: "switch",
    flag: { name: "watch", short: "w", about: "run again whenever an input changes" },
    commands: ["build", "check", "types"],
  },
};

export function resolvePaths({ kind }: Setting, value: unknown, folder: string): unknown {
  if (kind === "path") return resolve(folder, value as string);
  return kind === "paths" ? (value as string[]).map((path) => resolveInput(folder, path)) : value;
}
