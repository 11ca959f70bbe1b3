import { didYouMean } from "./suggest.js";
import { commandNames, resolvePaths, settings } from "./table.js";
import type { CommandName, Config, Flags } from "./types.js";
import { describe, isRecord, UsageError, validateSetting } from "./validate.js";

export function validateConfig(json: unknown, folder: string, section?: string): Config {
  if (!isRecord(json)) {
    const subject = section ? `"${section}" must be` : "The file must hold, or export by default,";
    throw new UsageError(`${subject} an object, not ${describe(json)}.`);
  }
  const sections: readonly string[] = section ? [] : commandNames;
  const config: Record<string, unknown> = {};
  for (const [key, value] of Object.entries(json)) {
    const label = section ? `"${section}.${key}"` : `"${key}"`;
    if (value === undefined || key === "$schema") continue;
    if (sections.includes(key)) config[key] = validateConfig(value, folder, key);
    else if (Object.hasOwn(settings, key)) {
      const setting = settings[key as keyof Flags];
      config[key] = resolvePaths(setting, validateSetting(setting, label, value), folder);
    } else throw new UsageError(`Unknown key ${label}.${didYouMean(key, [...Object.keys(settings), ...sections])}`);
  }
  return config;
}

/** The command line wins over the command's section, and that over the top level. Rules merge; the rest replaces. */
export function mergeFlags(command: CommandName, config: Config, flags: Flags): Flags {
  // At the top level, `out` is where the bindings go: neither a profile nor hand-written classes belong there.
  // `check` is a command's section there, not the flag of that name.
  const shared: Flags = { ...config, check: undefined, bindings: config.bindings ?? config.build?.out ?? config.out };
  const out = { bench: config.build?.profile ?? config.profile, scaffold: undefined };
  const layers: Flags[] = [
    command === "bench" || command === "scaffold" ? { ...shared, out: out[command] } : shared,
    config[command] ?? {},
    flags,
  ];
  const merged: Flags = Object.assign({}, ...layers, { rules: Object.assign({}, ...layers.map(({ rules }) => rules)) });
  const applies = (key: string): boolean =>
    Object.hasOwn(settings, key) && settings[key as keyof Flags].commands.includes(command);
  return Object.fromEntries(Object.entries(merged).filter(([key]) => applies(key)));
}
