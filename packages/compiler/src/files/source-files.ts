import { readFileSync, realpathSync, statSync } from "node:fs";
import { resolve } from "node:path";
import { decode, limits, type OpenInclude } from "@webidlc/parser";
import { fileError, type Finding } from "../diagnostics/diagnostic.js";
import type { Source } from "../options/types.js";
import type { Input } from "./find-inputs.js";
import { causeOf, displayPath } from "./system.js";

/** A file's text, or why it has none. */
export interface SourceFile {
  readonly input: Input;
  readonly bytes?: Uint8Array;
  readonly source?: Source;
  readonly problem?: Finding;
}

function load(input: Input): SourceFile {
  const name = displayPath(input.path);
  try {
    if (statSync(input.path).size > limits.fileSize) {
      const message = `The file is larger than the limit of ${limits.fileSize / 2 ** 20} MiB.`;
      return {
        input,
        problem: fileError("input-too-large", name, message, "Split it, or leave it out of the inputs."),
      };
    }
    const bytes = readFileSync(input.path);
    return { input, bytes, ...decode(name, bytes) };
  } catch (error) {
    return { input, problem: fileError("unreadable-input", name, `Cannot read it: ${causeOf(error)}.`) };
  }
}

/** The files of one run. Each is read once, under the first of its names, whether it is an input or is included. */
export class SourceFiles {
  /** Where includes were looked for, with or without success. */
  readonly sought = new Set<string>();
  readonly #byPath = new Map<string, SourceFile>();
  readonly #bySource = new Map<Source, SourceFile>();

  read(input: Input): SourceFile {
    return this.#byPath.get(input.realPath) ?? this.put(load(input));
  }

  /** Has later reads give this in place of what is on disk. */
  put(file: SourceFile): SourceFile {
    this.#byPath.set(file.input.realPath, file);
    if (file.source) this.#bySource.set(file.source, file);
    return file;
  }

  fileOf(source: Source): SourceFile {
    return this.#bySource.get(source)!;
  }

  readonly openInclude: OpenInclude = (name) => {
    if (name.includes("\0")) return undefined;
    const path = resolve(name);
    this.sought.add(path);
    try {
      // A device or a pipe might never end.
      if (!statSync(path).isFile()) return "it is not a file";
      const { source, problem } = this.read({ path, realPath: realpathSync(path) });
      return source ?? problem!.message.replace(/^./, (first) => first.toLowerCase()).replace(/\.$/, "");
    } catch (error) {
      return (error as NodeJS.ErrnoException).code === "ENOENT" ? undefined : causeOf(error);
    }
  };
}
