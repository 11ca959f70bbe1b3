import type { SuiteResult, Unit } from "../suite.ts";
import { asPrinted, type Spread, summarise } from "./statistics.ts";

const unitNames: Record<Unit, readonly string[]> = { ns: ["ns", "µs", "ms", "s"], bytes: ["B", "kB", "MB", "GB"] };

const rounded = (value: number, digits: number): string =>
  value.toLocaleString("en", { maximumSignificantDigits: digits });

export function formatFigure(value: number, unit: Unit): string {
  let [scaled, step] = [asPrinted(value), 0];
  for (; scaled >= 1000 && step < 3; step++) scaled /= 1000;
  return `${rounded(scaled, 3)} ${unitNames[unit][step]}`;
}

export const formatTimes = (ratio: number): string => rounded(ratio, ratio >= 1 && ratio < 2 ? 3 : 2);

function formatRatio({ median, low, high }: Spread): string {
  const [from, to] = [formatTimes(low), formatTimes(high)];
  return `${formatTimes(median)}×${from === to ? "" : ` (${from}–${to})`}`;
}

/** Markdown, padded so that it also reads well in a terminal. */
export function tableOf(result: SuiteResult): string {
  const { sides, floor } = result;
  const { rows, means, overFloor } = summarise(result);
  const lines = [["Case", ...sides]];
  for (const { name, unit, figures, ratios } of rows) {
    const cell = (side: string): string => {
      if (!figures[side]) return "";
      const figure = formatFigure(figures[side].median, unit);
      if (!ratios[side]) return figure;
      const isLoss = result.ratio === "gain" && Number(ratios[side].median.toPrecision(2)) < 1;
      return `${figure}, ${isLoss ? `**${formatRatio(ratios[side])}**` : formatRatio(ratios[side])}`;
    };
    lines.push([name, ...sides.map(cell)]);
  }
  for (const [label, ratios] of Object.entries({ "Geometric mean": means, [`Mean cost over ${floor}`]: overFloor })) {
    if (Object.keys(ratios).length === 0) continue;
    lines.push([label, ...sides.map((side) => (ratios[side] ? formatRatio(ratios[side]) : ""))]);
  }

  const widths = lines[0].map((_, column) => Math.max(3, ...lines.map((line) => line[column].length)));
  lines.splice(
    1,
    0,
    widths.map((width) => "-".repeat(width)),
  );
  return lines.map((line) => `| ${line.map((cell, column) => cell.padEnd(widths[column])).join(" | ")} |`).join("\n");
}

export function legendOf({ ratio, sides, rounds }: SuiteResult): string {
  const spread =
    rounds === 1
      ? "One round."
      : `Medians of ${rounds} rounds and their quotient, then the lowest and highest ratio in a round.`;
  if (ratio === "none") return "Sizes do not vary between runs.";
  if (ratio === "cost") return `Ratios are multiples of ${sides[0]}: lower is better. ${spread}`;
  return `Ratios are gains over ${sides[0]}: higher is better, and a loss is bold. ${spread}`;
}
