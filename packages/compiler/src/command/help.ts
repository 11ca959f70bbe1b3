import { commandNames, settings } from "../options/table.js";
import type { CommandName } from "../options/types.js";

const topics: Record<CommandName, { usage: string; about: string; examples: readonly string[] }> = {
  build: {
    usage: "<inputs…> --out DIR",
    about: "Compile Web IDL into bindings",
    examples: [
      "api.webidl --out bindings",
      "idl/ --out bindings --emit esm --watch",
      "api.webidl --out bindings --reference @webref/idl",
      "api.webidl --out bindings --profile webidlc.profile.json",
    ],
  },
  check: {
    usage: "<inputs…>",
    about: "Report the problems in IDL files and specifications",
    examples: ["api.webidl", "index.bs --reference @webref/idl", "index.bs --fix", '"specs/**/*.html" --format github'],
  },
  bench: {
    usage: "<inputs…> --out PROFILE",
    about: "Measure what should be lazy, typed or in Wasm, and write a profile",
    examples: [
      "api.webidl --out webidlc.profile.json --numeric-sequences typed",
      "api.webidl --out webidlc.profile.json --workload workload.js",
      "api.webidl --out webidlc.profile.json --typed-sequences Mixer.put --table",
    ],
  },
  scaffold: {
    usage: "<inputs…> --out DIR",
    about: "Write implementation classes to fill in; never overwrites a file",
    examples: ["api.webidl --out src --bindings bindings", "api.webidl --out src --bindings api.webidl"],
  },
  migrate: {
    usage: "<inputs…> --out DIR",
    about: "Rewrite older or engine IDL as today's standard IDL",
    examples: ["old/ --dialect legacy --out idl", "WebCore/ --dialect webkit --out idl"],
  },
  types: {
    usage: "<inputs…>",
    about: "Declare the types of IDL files that a program imports through a bundler",
    examples: ["src/api.webidl", "src/ --include idl/common.webidl --watch"],
  },
};

function columns(rows: readonly (readonly [string, string])[]): string {
  const width = Math.max(...rows.map(([left]) => left.length));
  return rows.map(([left, right]) => `  ${left.padEnd(width)}  ${right}`).join("\n");
}

function flagRows(command: CommandName): [string, string][] {
  return Object.values(settings).flatMap(({ flag, choices, commands }) => {
    if (!flag || !commands.includes(command)) return [];
    const names = `${flag.short ? `-${flag.short},` : "   "} --${flag.name}`;
    return [[`${names} ${choices?.join("|") ?? flag.value ?? ""}`, flag.about]];
  });
}

const footer = `Inputs are files, folders, globs or packages: .idl, .webidl, .widl, and .html, .bs or .md with IDL inside.
Exit status: 0 done, 1 errors in the input, 2 wrong usage.`;

function overview(): string[] {
  return [
    "webidlc compiles Web IDL into TypeScript bindings.",
    "Usage: webidlc <command> <inputs…> [flags]",
    `Commands:\n${columns(commandNames.map((name) => [name, topics[name].about]))}`,
    `Flags:\n${columns([
      ["-h, --help", "this page; after a command, its flags and examples"],
      ["-v, --version", "the version"],
    ])}`,
    `Examples:\n${commandNames.map((name) => `  webidlc ${name} ${topics[name].examples[0]}`).join("\n")}`,
  ];
}

function page(command: CommandName): string[] {
  const { usage, about, examples } = topics[command];
  return [
    `${about}.`,
    `Usage: webidlc ${command} ${usage} [flags]`,
    `Flags:\n${columns([...flagRows(command), ["-c, --config FILE", "instead of ./webidlc.config.{ts,js,json}"]])}`,
    `Examples:\n${examples.map((example) => `  webidlc ${command} ${example}`).join("\n")}`,
  ];
}

export function helpFor(command: CommandName | undefined): string {
  return `${[...(command ? page(command) : overview()), footer].join("\n\n")}\n`;
}
