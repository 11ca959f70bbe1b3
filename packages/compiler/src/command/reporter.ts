import { type Finding, isError, toDiagnostic } from "../diagnostics/diagnostic.js";
import { formatAnnotation } from "../diagnostics/github.js";
import { coloured, formatFinding, type Paint, plain, printable } from "../diagnostics/text.js";
import type { Flags } from "../options/types.js";

export function paintFor(stream: NodeJS.WriteStream): Paint {
  const { NO_COLOR, FORCE_COLOR, TERM } = process.env;
  if (NO_COLOR) return plain;
  if (FORCE_COLOR !== undefined) return FORCE_COLOR === "0" || FORCE_COLOR === "false" ? plain : coloured;
  return stream.isTTY && TERM !== "dumb" ? coloured : plain;
}

export function count(amount: number, noun: string): string {
  return `${amount} ${noun}${amount === 1 ? "" : "s"}`;
}

export function tally(findings: readonly Finding[]): string {
  const errors = findings.filter(isError).length;
  const warnings = findings.length - errors;
  const parts = [errors > 0 && count(errors, "error"), warnings > 0 && count(warnings, "warning")];
  return parts.filter(Boolean).join(", ") || "no problems";
}

/** What a command has to say once it has ended. */
export interface Outcome {
  readonly findings: readonly Finding[];
  /** Lines that come before the summary. */
  readonly details?: readonly string[];
  /** One line. */
  readonly summary: string;
}

/** Milliseconds between progress lines in a log, where one line cannot be written over. */
const logInterval = 2000;

/** Owns the terminal for one run. Standard output holds the result; for `json`, nothing but the JSON. */
export class Reporter {
  readonly #flags: Flags;
  readonly #start = performance.now();
  #lastLogged = this.#start;
  #showsProgress = false;

  constructor(flags: Flags) {
    this.#flags = flags;
  }

  get elapsed(): string {
    const time = performance.now() - this.#start;
    return time < 1000 ? `${Math.round(time)} ms` : `${(time / 1000).toFixed(1)} s`;
  }

  readonly progress = (step: string): void => {
    if (this.#flags.quiet) return;
    if (process.stderr.isTTY && process.env.TERM !== "dumb") {
      process.stderr.write(`\r\x1b[K${printable(step).slice(0, (process.stderr.columns || 80) - 2)}…`);
      this.#showsProgress = true;
    } else if (performance.now() - this.#lastLogged >= logInterval) {
      process.stderr.write(`${printable(step)}…\n`);
      this.#lastLogged = performance.now();
    }
  };

  clearProgress(): void {
    if (this.#showsProgress) process.stderr.write("\r\x1b[K");
    this.#showsProgress = false;
  }

  /** Prints the outcome and gives the exit status. */
  finish({ findings, details = [], summary }: Outcome): number {
    this.clearProgress();
    const { format = "text", quiet } = this.#flags;
    const shown = quiet ? findings.filter(isError) : findings;
    const paint = paintFor(process.stderr);
    if (format === "json") process.stdout.write(`${JSON.stringify(shown.map(toDiagnostic), undefined, 2)}\n`);
    else if (format === "github") process.stdout.write(shown.map((each) => `${formatAnnotation(each)}\n`).join(""));
    else process.stderr.write(shown.map((each) => `${formatFinding(each, paint)}\n\n`).join(""));

    const lines = [...details, summary].map((line) => `${printable(line)}\n`).join("");
    if (!quiet) (format === "json" ? process.stderr : process.stdout).write(lines);
    return findings.some(isError) ? 1 : 0;
  }
}
