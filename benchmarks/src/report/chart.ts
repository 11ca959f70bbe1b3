// A dot plot on a logarithmic axis: bars would have no honest origin there, and ratios span several powers of ten.
import type { Machine, SuiteResult } from "../suite.ts";
import { type Spread, summarise } from "./statistics.ts";
import { formatTimes } from "./table.ts";

const size = { margin: 20, header: 64, footer: 24, panel: 480, labels: 200, values: 56, top: 46, axis: 40, row: 18 };
/** From Okabe and Ito's palette, which readers with colour blindness can tell apart. */
const colours = ["#0072b2", "#d55e00", "#009e73", "#cc79a7", "#e69f00"];

interface Line {
  readonly name: string;
  readonly ratios: Record<string, Spread>;
  readonly isMean?: boolean;
}

const escaped = (text: string): string => text.replace(/[&<>"]/g, (character) => `&#${character.charCodeAt(0)};`);
const text = (x: number, y: number, content: string, attributes = ""): string =>
  `<text x="${x}" y="${y}" ${attributes}>${escaped(content)}</text>`;
const segment = (x1: number, y1: number, x2: number, y2: number, stroke: string): string =>
  `<line x1="${x1}" y1="${y1}" x2="${x2}" y2="${y2}" stroke="${stroke}"/>`;
const dot = (x: number, y: number, fill: string): string => `<circle cx="${x}" cy="${y}" r="3.5" fill="${fill}"/>`;

/** Round values that enclose the ratios and 1. */
export function ticksFor(ratios: readonly number[]): number[] {
  const [low, high] = [Math.min(1, ...ratios), Math.max(2, ...ratios)];
  const steps = high / low > 40 ? [1] : [1, 2, 5];
  const all: number[] = [];
  for (let power = Math.floor(Math.log10(low)); power <= Math.ceil(Math.log10(high)); power++) {
    all.push(...steps.map((step) => Number(`${step}e${power}`)));
  }
  return all.slice(
    all.findLastIndex((tick) => tick <= low),
    all.findIndex((tick) => tick >= high) + 1,
  );
}

function panelOf(result: SuiteResult, colourOf: (side: string) => string): { parts: string[]; height: number } {
  const sides = result.charted ?? [];
  const { rows, means } = summarise(result);
  const lines: Line[] = rows.filter(({ unit }) => unit === "ns");
  if (result.mean) lines.push({ name: "Geometric mean", ratios: means, isMean: true });

  const spreads = lines.flatMap(({ ratios }) => sides.flatMap((side) => ratios[side] ?? []));
  const ticks = ticksFor(spreads.flatMap(({ low, high }) => [low, high]));
  const share = (ratio: number): number => Math.log(ratio / ticks[0]) / Math.log(ticks[ticks.length - 1] / ticks[0]);
  const x = (ratio: number): number =>
    Math.round(size.labels + share(ratio) * (size.panel - size.labels - size.values));
  const bottom = size.top + lines.length * size.row;

  const parts = [text(0, 12, result.title, 'font-size="13" font-weight="bold"')];
  let legendX = 0;
  sides.forEach((side) => {
    parts.push(dot(legendX + 4, 28, colourOf(side)), text(legendX + 12, 32, side));
    legendX += 28 + side.length * 6;
  });
  for (let row = 0; row < lines.length; row += 2) {
    const y = size.top + row * size.row;
    parts.push(`<rect y="${y}" width="${size.panel - size.margin}" height="${size.row}" fill="#f3f5f7"/>`);
  }
  for (const tick of ticks) {
    parts.push(segment(x(tick), size.top, x(tick), bottom, tick === 1 ? "#1f2328" : "#d5dae0"));
    parts.push(text(x(tick), bottom + 14, `${formatTimes(tick)}×`, 'text-anchor="middle"'));
  }
  lines.forEach(({ name, ratios, isMean }, row) => {
    const middle = size.top + (row + 0.5) * size.row;
    const weight = isMean ? 'font-weight="bold"' : "";
    parts.push(text(4, middle + 4, name, weight));
    sides.forEach((side, index) => {
      if (!ratios[side]) return;
      const { median, low, high } = ratios[side];
      const y = middle + (index - (sides.length - 1) / 2) * 3;
      parts.push(segment(x(low), y, x(high), y, colourOf(side)), dot(x(median), y, colourOf(side)));
      if (index > 0) return;
      const style = `text-anchor="end" fill="${colourOf(side)}" ${weight}`;
      parts.push(text(size.panel - size.margin - 2, middle + 4, `${formatTimes(median)}×`, style));
    });
  });
  return { parts, height: bottom + size.axis };
}

export function chartOf(results: readonly SuiteResult[], { engine, hardware }: Machine): string {
  const title = "Times as fast as webidl2js";
  const sides = [...new Set(results.flatMap(({ charted }) => charted ?? []))];
  const colourOf = (side: string): string => colours[sides.indexOf(side) % colours.length];
  const panels = results.filter(({ charted }) => charted).map((result) => panelOf(result, colourOf));
  const parts = [
    text(size.margin, 28, title, 'font-size="17" font-weight="bold"'),
    text(
      size.margin,
      46,
      "Dots are quotients of medians, and lines the range over rounds. The axes are logarithmic; left of 1× is a loss.",
    ),
  ];
  if (panels.length === 0) parts.push(text(size.margin, size.header, "None of the suites that ran has a chart."));

  const columns = [size.header, size.header];
  for (const panel of panels) {
    const column = columns[0] <= columns[1] ? 0 : 1;
    parts.push(
      `<g transform="translate(${size.margin + column * size.panel} ${columns[column]})">`,
      ...panel.parts,
      "</g>",
    );
    columns[column] += panel.height;
  }
  const [width, height] = [size.margin + 2 * size.panel, Math.max(...columns) + size.footer];
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" viewBox="0 0 ${width} ${height}" role="img" font-family="Helvetica, Arial, sans-serif" font-size="11" fill="#1f2328">`,
    `<title>${title}</title>`,
    `<rect width="${width}" height="${height}" fill="#fff"/>`,
    ...parts,
    text(size.margin, height - 12, `${engine}; ${hardware}`, 'fill="#59636e"'),
    "</svg>\n",
  ].join("\n");
}
