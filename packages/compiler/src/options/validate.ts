import { allCodes } from "../diagnostics/codes.js";
import { didYouMean } from "./suggest.js";
import { type Setting, settings } from "./table.js";
import type { CompileOptions, Source } from "./types.js";

/** A wrong option, flag or config file: the caller's slip, where a diagnostic is the IDL's. */
export class UsageError extends TypeError {}

export const isRecord = (value: unknown): value is Record<string, unknown> =>
  typeof value === "object" && value !== null && Object.prototype.toString.call(value) === "[object Object]";

export function describe(value: unknown): string {
  if (typeof value === "string") return JSON.stringify(value.length > 60 ? `${value.slice(0, 60)}…` : value);
  if (Array.isArray(value)) return "a list";
  if (typeof value === "function") return "a function";
  return typeof value === "object" && value !== null ? "an object" : String(value);
}

function choiceOf(label: string, value: unknown, choices: readonly string[]): string {
  if (typeof value === "string" && choices.includes(value)) return value;
  const list = `${choices.slice(0, -1).join(", ")} or ${choices.at(-1)}`;
  const hint = typeof value === "string" ? didYouMean(value, choices) : "";
  throw new UsageError(`${label} must be ${list}, not ${describe(value)}.${hint}`);
}

function textOf(label: string, value: unknown): string {
  if (typeof value === "string" && value !== "") return value;
  throw new UsageError(`${label} must be a string that is not empty, not ${describe(value)}.`);
}

function textsOf(label: string, value: unknown): string[] {
  if (typeof value === "string") return [textOf(label, value)];
  if (Array.isArray(value)) return value.map((item) => textOf(`each item of ${label}`, item));
  throw new UsageError(`${label} must be a list of strings, not ${describe(value)}.`);
}

function recordOf(label: string, value: unknown): Record<string, unknown> {
  if (isRecord(value)) return value;
  throw new UsageError(`${label} must be an object, not ${describe(value)}.`);
}

function rulesOf(label: string, value: unknown): Record<string, unknown> {
  const rules = recordOf(label, value);
  for (const [code, level] of Object.entries(rules)) {
    if (!allCodes().includes(code)) {
      throw new UsageError(`Unknown rule "${code}" in ${label}.${didYouMean(code, allCodes())}`);
    }
    choiceOf(`"${code}" in ${label}`, level, ["off", "warning", "error"]);
  }
  return rules;
}

/** The value in the form that the setting's type has. `label` is how the user spelt the setting. */
export function validateSetting(setting: Pick<Setting, "kind" | "choices">, label: string, value: unknown): unknown {
  switch (setting.kind) {
    case "choice":
      return choiceOf(label, value, setting.choices ?? []);
    case "text":
    case "path":
      return textOf(label, value);
    case "texts":
    case "paths":
      return textsOf(label, value);
    case "names":
      return textsOf(label, value).flatMap((list) => list.split(/[\s,]+/).filter(Boolean));
    case "switch":
      if (typeof value === "boolean") return value;
      throw new UsageError(`${label} must be true or false, not ${describe(value)}.`);
    case "rules":
      return rulesOf(label, value);
    case "object":
      return recordOf(label, value);
  }
}

export function validateSources(label: string, value: unknown): readonly Source[] {
  if (!Array.isArray(value)) throw new UsageError(`${label} must be a list of { name, text }, not ${describe(value)}.`);
  return value.map((source: unknown, index) => {
    if (typeof source !== "object" || source === null) {
      throw new UsageError(`${label}[${index}] must be { name, text }, not ${describe(source)}.`);
    }
    const { name, text } = source as Record<string, unknown>;
    if (typeof text !== "string") {
      throw new UsageError(`${label}[${index}].text must be a string, not ${describe(text)}.`);
    }
    // A copy, because line tables are cached by source object and the caller may change theirs.
    return { name: textOf(`${label}[${index}].name`, name), text };
  });
}

export const libraryOptionNames = [
  "dialect",
  "define",
  "reference",
  "external",
  "only",
  "rules",
  "emit",
  "importExtension",
  "backend",
  "profile",
  "overrides",
  "wasm",
  "numericSequences",
  "typedSequences",
  "hostTypes",
  "eventHandlers",
  "runtime",
] as const satisfies readonly (keyof CompileOptions)[];

export function validateOptions(given: unknown = {}): CompileOptions {
  const options: Record<string, unknown> = {};
  for (const [key, value] of Object.entries(recordOf("options", given))) {
    if (value === undefined) continue;
    const name = libraryOptionNames.find((known) => known === key);
    if (name === undefined) {
      throw new UsageError(
        key === "config" || Object.hasOwn(settings, key)
          ? `The option "${key}" belongs to the command: the library neither reads, writes nor prints.`
          : `Unknown option "${key}".${didYouMean(key, libraryOptionNames)}`,
      );
    }
    if (name === "profile" && typeof value === "string") {
      throw new UsageError("options.profile must be the parsed profile, not a path or JSON text.");
    }
    if (name === "profile") options[name] = value;
    else if (name === "reference") options[name] = validateSources("options.reference", value);
    else options[name] = validateSetting(settings[name], `options.${name}`, value);
  }
  return options;
}
