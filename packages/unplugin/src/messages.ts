import { resolve } from "node:path";
import { type Finding, formatFinding, plain, toDiagnostic } from "@webidlc/compiler/internal";
import type { PartialMessage } from "esbuild";
import type { UnpluginMessage } from "unplugin";

export const textOf = (findings: readonly Finding[]): string =>
  findings.map((finding) => formatFinding(finding, plain)).join("\n\n");

/** The stack would show the inside of the compiler, which is no help with a fault in IDL. */
export function errorOf(findings: readonly Finding[]): Error {
  const message = textOf(findings);
  return Object.assign(new Error(message), { stack: message, hideStack: true });
}

/** Rollup, and what is built on it, end a build at the first error, so one message at the first place carries them all. */
export function rollupMessage(findings: readonly Finding[]): UnpluginMessage {
  const { file, line, column, code } = toDiagnostic(findings[0]);
  const loc = { file: resolve(file), line, column: column - 1 };
  return { message: textOf(findings), id: loc.file, loc, pluginCode: code, stack: "" };
}

export function esbuildMessage(finding: Finding): PartialMessage {
  const { file, line, column, code, message, help, related = [] } = toDiagnostic(finding);
  const text = `${message} [${code}]`;
  if (!("span" in finding)) return { id: code, text: `${file}: ${text}`, notes: help ? [{ text: help }] : [] };

  const { source, start, end } = finding.span;
  const [lineText] = source.text.slice(start - column + 1).split(/[\r\n]/, 1);
  // esbuild counts bytes.
  const [offset, length] = [lineText.slice(0, column - 1), source.text.slice(start, end)].map((part) =>
    Buffer.byteLength(part),
  );
  const notes = related.map((note) => `${note.file}:${note.line}:${note.column}: ${note.message}`);
  return {
    id: code,
    text,
    location: { file: resolve(file), line, column: offset, length, lineText },
    notes: [...notes, ...(help ? [help] : [])].map((note) => ({ text: note })),
  };
}
