import type { Edit, Problem } from "../problem.js";
import type { Source } from "../syntax.js";

/** Deletions may overlap each other. Other edits may not. */
export function applyEdits(text: string, edits: readonly Edit[]): string {
  let result = "";
  let copied = 0;
  for (const edit of edits.toSorted((a, b) => a.start - b.start || a.end - b.end)) {
    result += text.slice(copied, edit.start) + edit.text;
    copied = Math.max(copied, edit.end);
  }
  return result + text.slice(copied);
}

/**
 * The source's text with the fixes of its problems made, and how many problems that mends. A fix that reaches into an
 * earlier one is left out: reading the new text finds it again, if it is still needed.
 */
export function applyFixes(source: Source, problems: readonly Problem[]): { text: string; mended: number } {
  const fixes = problems
    .flatMap(({ span, fix }) => (fix && span.source === source ? [fix] : []))
    .map((fix) => ({
      fix,
      start: fix.reduce((least, { start }) => Math.min(least, start), Infinity),
      end: fix.reduce((most, { end }) => Math.max(most, end), 0),
    }))
    .sort((a, b) => a.start - b.start);
  // Several problems can have one fix.
  const chosen = new Set<readonly Edit[]>();
  let reached = -1;
  let mended = 0;
  for (const { fix, start, end } of fixes) {
    if (start > reached) {
      chosen.add(fix);
      reached = end;
    }
    if (chosen.has(fix)) mended++;
  }
  return { text: applyEdits(source.text, [...chosen].flat()), mended };
}
