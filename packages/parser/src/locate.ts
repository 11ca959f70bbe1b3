import type { Source } from "./syntax.js";

/** Where lines start, as far into the text as anyone has asked. Infinity follows the last line. */
const lineStartsOf = new WeakMap<Source, number[]>();

function lineStartsPast(source: Source, offset: number): readonly number[] {
  let starts = lineStartsOf.get(source);
  // An editor shows no byte-order mark, so it takes up no column.
  if (!starts) lineStartsOf.set(source, (starts = [source.text.startsWith("\uFEFF") ? 1 : 0]));
  const lineBreak = /\r\n?|\n/g;
  lineBreak.lastIndex = starts.at(-1)!;
  while (starts.at(-1)! < offset) starts.push(lineBreak.test(source.text) ? lineBreak.lastIndex : Infinity);
  return starts;
}

/** The index of the last of the ascending `values` that is at most `limit`, or 0. */
export function lastAtMost(values: readonly number[], limit: number): number {
  let low = 0;
  let high = values.length - 1;
  while (low < high) {
    const middle = (low + high + 1) >>> 1;
    if (values[middle] <= limit) low = middle;
    else high = middle - 1;
  }
  return low;
}

/** Both count from 1, the column in UTF-16 code units. LF, CRLF and CR each end a line. */
export function locate(source: Source, offset: number): { line: number; column: number } {
  const starts = lineStartsPast(source, offset);
  const index = lastAtMost(starts, offset);
  return { line: index + 1, column: Math.max(offset - starts[index], 0) + 1 };
}
