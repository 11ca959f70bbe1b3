import { createRequire } from "node:module";
import { printable } from "../diagnostics/text.js";
import { findConfig, loadConfig, type LoadLibrary } from "../files/read-config.js";
import { mergeFlags } from "../options/config.js";
import { settings } from "../options/table.js";
import type { CommandName, Flags } from "../options/types.js";
import { UsageError } from "../options/validate.js";
import { parseArguments } from "./arguments.js";
import type { Command, Job } from "./job.js";
import { paintFor, Reporter } from "./reporter.js";

const commands: Record<CommandName, () => Promise<{ default: Command }>> = {
  build: () => import("./commands/build.js"),
  check: () => import("./commands/check.js"),
  bench: () => import("./commands/bench.js"),
  scaffold: () => import("./commands/scaffold.js"),
  types: () => import("./commands/types.js"),
  migrate: () => import("./commands/migrate.js"),
};

async function prepare(
  command: CommandName,
  given: Flags,
  config: string | undefined,
  loadLibrary: LoadLibrary,
): Promise<Job> {
  const configFile = findConfig(config);
  const flags = mergeFlags(command, configFile === undefined ? {} : await loadConfig(configFile, loadLibrary), given);
  if (!flags.inputs?.length) throw new UsageError(`${command} needs inputs: IDL files, folders or globs.`);
  if (flags.out === undefined && settings.out.commands.includes(command)) {
    throw new UsageError(`${command} needs --out, the ${command === "bench" ? "profile" : "folder"} to write.`);
  }
  return { flags: flags as Job["flags"], configFile };
}

async function perform(command: CommandName, job: Job): Promise<number> {
  const reporter = new Reporter(job.flags);
  try {
    return await reporter.finish(await (await commands[command]()).default(job, reporter));
  } finally {
    reporter.clearProgress();
  }
}

/** Prints what ended a run early and gives the exit status. */
function complain(error: unknown): number {
  const label = `webidlc: ${paintFor(process.stderr)("red", "error")}:`;
  if (error instanceof UsageError) {
    process.stderr.write(`${label} ${error.message.split("\n").map(printable).join("\n")}\nSee \`webidlc --help\`.\n`);
    return 2;
  }
  const detail =
    error instanceof Error && process.env.WEBIDLC_DEBUG
      ? error.stack
      : `${String(error)}\nSet WEBIDLC_DEBUG=1 to see where.`;
  process.stderr.write(`${label} This is a fault in webidlc, not in your input: ${detail}\n`);
  return 1;
}

/** A reader such as `head` may leave before the output ends. */
function ignoreClosedPipe(error: NodeJS.ErrnoException): void {
  if (error.code !== "EPIPE") throw error;
}

export async function run(argv: readonly string[], loadLibrary: LoadLibrary): Promise<number> {
  for (const stream of [process.stdout, process.stderr]) {
    stream.off("error", ignoreClosedPipe).on("error", ignoreClosedPipe);
  }
  try {
    const invocation = parseArguments(argv);
    if (invocation.action === "version") {
      const { version } = createRequire(import.meta.url)("#manifest");
      process.stdout.write(`${version}\n`);
      return 0;
    }
    if (invocation.action === "help") {
      process.stdout.write((await import("./help.js")).helpFor(invocation.command));
      return 0;
    }
    const { command, flags, config } = invocation;
    const job = await prepare(command, flags, config, loadLibrary);
    if (!job.flags.watch) return await perform(command, job);
    const { watch } = await import("./watch.js");
    return await watch(job, {
      prepare: () => prepare(command, flags, config, loadLibrary),
      perform: (current) => perform(command, current),
      complain,
    });
  } catch (error) {
    return complain(error);
  }
}
