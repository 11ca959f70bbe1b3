import { parseArgs, type ParseArgsConfig } from "node:util";
import { didYouMean } from "../options/suggest.js";
import { commandNames, resolvePaths, type Setting, settings } from "../options/table.js";
import type { CommandName, Flags } from "../options/types.js";
import { UsageError, validateSetting } from "../options/validate.js";

export type Invocation =
  | { readonly action: "version" }
  | { readonly action: "help"; readonly command?: CommandName }
  | { readonly action: "run"; readonly command: CommandName; readonly flags: Flags; readonly config?: string };

const byFlag = new Map(
  Object.entries(settings).flatMap(([key, setting]) => (setting.flag ? [[setting.flag.name, { key, setting }]] : [])),
);

const grammar: NonNullable<ParseArgsConfig["options"]> = {
  help: { type: "boolean", short: "h" },
  version: { type: "boolean", short: "v" },
  config: { type: "string", short: "c" },
};
for (const [name, { setting }] of byFlag) {
  const short = setting.flag?.short;
  grammar[name] = { type: setting.kind === "switch" ? "boolean" : "string", ...(short && { short }) };
}

function commandNamed(word: string): CommandName {
  const command = commandNames.find((name) => name === word);
  if (command) return command;
  const hint = didYouMean(word, commandNames) || ` The commands are ${commandNames.join(", ")}.`;
  throw new UsageError(`Unknown command "${word}".${hint}`);
}

function ruleEntry(text: string): [string, string] {
  const [, code, level] = /^([^=]+)=(.*)$/.exec(text) ?? [];
  if (code === undefined)
    throw new UsageError(`--rule takes CODE=LEVEL, such as missing-exposed=error, not "${text}".`);
  return [code, level];
}

/** A repeated flag adds to a list; otherwise the last one counts. */
function rawValue({ kind }: Setting, values: readonly string[]): unknown {
  if (kind === "switch") return true;
  if (kind === "rules") return Object.fromEntries(values.map(ruleEntry));
  return kind === "names" || kind === "texts" || kind === "paths" ? values : values.at(-1);
}

export function parseArguments(argv: readonly string[]): Invocation {
  // Not strict, so that the complaints are ours, with suggestions.
  const { tokens, positionals } = parseArgs({ args: [...argv], options: grammar, strict: false, tokens: true });
  const options = tokens.filter((token) => token.kind === "option");
  const [first, ...inputs] = positionals;
  if (options.some(({ name }) => name === "version")) return { action: "version" };
  if (first === "help" || options.some(({ name }) => name === "help")) {
    const topic = first === "help" ? inputs[0] : first;
    return { action: "help", command: topic === undefined ? undefined : commandNamed(topic) };
  }

  const given = new Map<string, string[]>();
  for (const { name, rawName, value, inlineValue } of options) {
    if (!Object.hasOwn(grammar, name)) {
      const known = Object.keys(grammar).map((flag) => `--${flag}`);
      throw new UsageError(`Unknown flag ${rawName}.${didYouMean(rawName, known)}`);
    }
    if (grammar[name].type === "boolean") {
      if (value !== undefined) throw new UsageError(`${rawName} takes no value.`);
    } else if (!value || (!inlineValue && value.startsWith("-"))) throw new UsageError(`${rawName} needs a value.`);
    given.set(name, [...(given.get(name) ?? []), value ?? ""]);
  }
  if (first === undefined) throw new UsageError(`Name a command: ${commandNames.join(", ")}.`);
  if (inputs.includes("")) throw new UsageError("An input is an empty string.");

  const command = commandNamed(first);
  const flags: Record<string, unknown> =
    inputs.length > 0 ? { inputs: resolvePaths(settings.inputs, inputs, ".") } : {};
  for (const [name, { key, setting }] of byFlag) {
    const values = given.get(name);
    if (!values) continue;
    if (!setting.commands.includes(command)) {
      throw new UsageError(`--${name} is a flag of ${setting.commands.join(", ")}, not of ${command}.`);
    }
    flags[key] = resolvePaths(setting, validateSetting(setting, `--${name}`, rawValue(setting, values)), ".");
  }
  return { action: "run", command, flags, config: given.get("config")?.at(-1) };
}
