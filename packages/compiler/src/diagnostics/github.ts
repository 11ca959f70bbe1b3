import { type Finding, toDiagnostic } from "./diagnostic.js";
import { printable } from "./text.js";

const escapeData = (text: string): string => text.replaceAll("%", "%25").split(/\r?\n/).map(printable).join("%0A");
const escapeProperty = (text: string): string => escapeData(text).replace(/[:,]/g, encodeURIComponent);

/** A workflow command, which GitHub Actions shows as an annotation on the line. */
export function formatAnnotation(finding: Finding): string {
  const { severity, code, message, help, related = [], file, line, column, endLine, endColumn } = toDiagnostic(finding);
  // GitHub takes columns only within one line.
  const columns = line === endLine ? { col: column, endColumn } : {};
  const properties = Object.entries({ file, ...("span" in finding && { line, ...columns, endLine }), title: code })
    .map(([name, value]) => `${name}=${escapeProperty(String(value))}`)
    .join(",");
  const notes = related.map((note) => `${note.file}:${note.line}:${note.column}: ${note.message}`);
  return `::${severity} ${properties}::${escapeData([message, ...notes, ...(help ? [help] : [])].join("\n"))}`;
}
