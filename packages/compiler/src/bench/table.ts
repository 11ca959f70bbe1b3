import { type ProfileEntry, sourceKinds } from "../profile/format.js";
import type { Sites } from "../profile/sites.js";
import type { Measurements } from "./decide.js";
import type { Comparison } from "./measure.js";

const duration = (nanoseconds: number) => (nanoseconds < 1000 ? `${nanoseconds} ns` : `${nanoseconds / 1000} µs`);

const times = (comparison: Comparison | undefined) =>
  comparison ? [duration(comparison.ts), duration(comparison.wasm)] : ["-", "-"];

/** A row for each thing that was measured, under a line for each interface. */
export function decisionTable(
  sites: ReadonlyMap<string, Sites>,
  entries: Readonly<Record<string, ProfileEntry>>,
  measurements: Measurements,
): string {
  if (sites.size === 0) return "The IDL has no numeric sequences or overloads that Wasm could take.\n";

  const rows: (string | string[])[] = [["", "Input", "TypeScript", "Wasm", "Decision"]];
  for (const [owner, { sequences, overloads }] of sites) {
    const entry = entries[owner];
    rows.push(`${owner}: ${entry.backend === "wasm" ? "Wasm" : "TypeScript"} (${entry.reason})`);
    for (const { name } of sequences) {
      for (const source of sourceKinds) {
        const threshold = measurements.sequences[name]?.[source];
        const longest = threshold?.comparisons[0];
        const minLength = entry.sequences?.[name]?.[source];
        const otherwise = threshold?.minLength === undefined ? "TypeScript" : "TypeScript (not hot)";
        const decision = minLength === undefined ? otherwise : `Wasm from ${minLength} items`;
        if (longest) rows.push([`  ${name}`, `${source}(${longest.length})`, ...times(longest), decision]);
      }
    }
    for (const { name } of overloads) {
      const comparison = measurements.overloads[`${owner}.${name}`];
      const decision = entry.overloads?.includes(name) ? "Wasm" : "TypeScript";
      if (comparison) rows.push([`  ${name}`, "overloads", ...times(comparison), decision]);
    }
  }

  const cells = rows.filter((row) => typeof row !== "string");
  const widths = cells[0].map((_, column) => Math.max(...cells.map((row) => row[column].length)));
  const align = (cell: string, column: number) =>
    column === 2 || column === 3 ? cell.padStart(widths[column]) : cell.padEnd(widths[column]);
  return rows.map((row) => `${typeof row === "string" ? row : row.map(align).join("  ").trimEnd()}\n`).join("");
}
