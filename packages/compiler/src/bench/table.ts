// Every measurement and decision, for `--table`.
import type { SourceKind } from "../profile/format.js";
import { isWin, type Timing } from "./measure.js";
import type { SamplesBySource } from "./measurements.js";
import { isWithin, winningLengths } from "./range.js";
import type { Results } from "./summary.js";
import { duration, figure } from "./words.js";

type Row = readonly string[];

/** Nothing for a table without rows. The columns between `firstFigure` and the last are aligned to the right. */
function layOut(heading: Row, rows: readonly Row[], firstFigure = heading.length): string[] {
  if (rows.length === 0) return [];
  const all = [heading, ...rows];
  const widths = heading.map((_, column) => Math.max(...all.map((row) => row[column].length)));
  const align = (cell: string, column: number) =>
    column >= firstFigure && column < widths.length - 1 ? cell.padStart(widths[column]) : cell.padEnd(widths[column]);
  return ["", ...all.map((row) => row.map(align).join("  ").trimEnd())];
}

const cellsOf = ({ usual, other, lead }: Timing) => [duration(usual, figure), duration(other, figure), lead.toFixed(2)];

const listed = (byName: Record<string, SamplesBySource>) =>
  Object.entries(byName).flatMap(([name, bySource]) =>
    Object.entries(bySource).map(([source, samples]) => ({ name, source: source as SourceKind, samples })),
  );

export function fullTable({ profile, sites, measured }: Results): string[] {
  const backend = (isWasm: boolean) => (isWasm ? "Wasm" : "TypeScript");
  const sequences = listed(measured.sequences).flatMap(({ name, source, samples }) =>
    samples.map((sample) => {
      const choice = backend(isWithin(winningLengths(samples), sample.length));
      return [name, source, figure(sample.length), ...cellsOf(sample), choice];
    }),
  );
  const overloads = Object.entries(measured.overloads).map(([name, timing]) => [
    name,
    ...cellsOf(timing!),
    backend(isWin(timing!)),
  ]);
  const results = listed(measured.typedSequences).flatMap(({ name, source, samples }) =>
    samples.map((sample) => [
      name,
      source,
      figure(sample.length),
      ...cellsOf(sample),
      isWin(sample) ? "typed array" : "array",
    ]),
  );
  const decisions = [...sites.keys()].map((name) => [
    name,
    profile.interfaces[name].backend,
    profile.interfaces[name].reason!,
  ]);
  const advice = (profile.advice ?? []).map(({ flag, gain }) => [flag, String(gain)]);
  return [
    ...layOut(["Conversion", "Source", "Items", "TypeScript", "Wasm", "Lead", "Choice"], sequences, 2),
    ...layOut(["Overloads", "TypeScript", "Wasm", "Lead", "Choice"], overloads, 1),
    ...layOut(["Result of", "Source", "Items", "Array", "Typed array", "Lead", "Choice"], results, 2),
    ...layOut(["Interface", "Back end", "Reason"], decisions),
    ...layOut(["Advice", "Gain"], advice),
  ];
}
