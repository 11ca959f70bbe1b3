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

/** Resolves once the text has left the process, so that what the other stream writes next cannot overtake it in one pipe. */
function print(stream: NodeJS.WriteStream, text: string): Promise<void> {
  return new Promise((resolve) => {
    stream.write(text, () => resolve());
    if (stream.writableLength === 0) resolve();
  });
}

/** JSON leaves the C1 controls and the direction marks as they are. */
const escapeUnprintable = (json: string): string =>
  json.replace(
    /[\x7f-\x9f\u2028\u2029\p{Bidi_Control}]/gu,
    (each) => `\\u${each.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );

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
  async finish({ findings, details = [], summary }: Outcome): Promise<number> {
    this.clearProgress();
    const { format = "text", quiet } = this.#flags;
    const shown = quiet ? findings.filter(isError) : findings;
    const paint = paintFor(process.stderr);
    if (format === "json")
      await print(process.stdout, `${escapeUnprintable(JSON.stringify(shown.map(toDiagnostic), undefined, 2))}\n`);
    else if (format === "github")
      await print(process.stdout, shown.map((each) => `${formatAnnotation(each)}\n`).join(""));
    else await print(process.stderr, shown.map((each) => `${formatFinding(each, paint)}\n\n`).join(""));

    // A runner would take a line that starts with two colons, as a file's name may, for a command.
    const lines = [...details, summary].map((line) => `${printable(line).replace(/^(?=\s*::)/, "./")}\n`).join("");
    if (!quiet) await print(format === "json" ? process.stderr : process.stdout, lines);
    return findings.some(isError) ? 1 : 0;
  }
}
