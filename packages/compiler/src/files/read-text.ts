import { readFileSync } from "node:fs";
import { decode, locate } from "@webidlc/parser";

/** A file that was read, but whose bytes are no text that can be trusted. */
export class EncodingError extends Error {}

/** Decodes a config file or a profile as IDL files are decoded. */
export function decodeText(bytes: Uint8Array): string {
  // As IDL, so that a script which holds markup is not taken for a page.
  const { source, problem } = decode("text.idl", bytes);
  if (source?.text.includes("\0")) throw new EncodingError("This is binary data. Save the file as UTF-8.");
  if (source) return source.text;
  const { line, column } = locate(problem!.span.source, problem!.span.start);
  const place = problem!.message.includes(" here ") ? ` at line ${line}, column ${column} ` : "";
  throw new EncodingError(`${problem!.message.replace(" here ", place)} ${problem!.help}`);
}

export const readText = (path: string): string => decodeText(readFileSync(path));
