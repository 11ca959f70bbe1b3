import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { chartOf, ticksFor } from "../benchmarks/src/report/chart.ts";
import { withTables } from "../benchmarks/src/report/page.ts";
import { geometricMean, spreadOf, summarise } from "../benchmarks/src/report/statistics.ts";
import { formatFigure, tableOf } from "../benchmarks/src/report/table.ts";
import { runRounds } from "../benchmarks/src/rounds.ts";

const machine = { engine: "Engine 1", hardware: "Abacus <2 rows>" };
const row = (name, samples) => ({ name, unit: "ns", samples });
const result = (overrides) => ({
  id: "calls",
  title: "Calls",
  ratio: "gain",
  mean: true,
  sides: ["peer", "ours"],
  rounds: 3,
  whole: true,
  rows: [row("win", { peer: [80, 160, 90], ours: [10, 20, 5] }), row("loss", { peer: [5, 5, 5], ours: [10, 10, 10] })],
  ...overrides,
});
const near = (median, low, high) => ({
  median: expect.closeTo(median),
  low: expect.closeTo(low),
  high: expect.closeTo(high),
});

describe("statistics", () => {
  test("a spread is the median and the range, in numeric order", () => {
    expect(spreadOf([100, 9, 20])).toEqual({ median: 20, low: 9, high: 100 });
    expect(spreadOf([4, 1, 2, 30])).toEqual({ median: 3, low: 1, high: 30 });
    expect(() => spreadOf([])).toThrow(RangeError);
  });

  test("a gain and an equal loss cancel in the geometric mean", () => {
    expect(geometricMean([8, 1 / 8])).toBeCloseTo(1);
  });

  test("a ratio is the quotient of the medians, and its range is that of the rounds", () => {
    const [{ figures, ratios }] = summarise(result()).rows;
    expect(figures.peer).toEqual({ median: 90, low: 80, high: 160 });
    expect(ratios).toEqual({ ours: { median: 9, low: 8, high: 18 } });
  });

  test("a cost is the inverse of a gain", () => {
    expect(summarise(result({ ratio: "cost" })).rows[1].ratios.ours.median).toBe(2);
  });

  test("a mean is that of the ratios above it", () => {
    const { means, overFloor } = summarise(result({ floor: "ours" }));
    expect(means).toEqual({ ours: near(Math.sqrt(9 / 2), 2, 3) });
    expect(overFloor).toEqual({ peer: near(Math.sqrt(9 / 2), 2, 3) });
  });

  test("a side that skipped a case has no mean", () => {
    const rows = [result().rows[0], row("theirs alone", { peer: [1, 1, 1] })];
    expect(summarise(result({ rows })).means).toEqual({});
  });
});

describe("rounds", () => {
  test("each round starts one side later", () => {
    let clock = 0;
    const side = () => ({ only: ++clock });
    const [{ samples }] = runRounds({ a: side, b: side, c: side }, { only: "ns" }, 3);
    expect(samples).toEqual({ a: [1, 6, 8], b: [2, 4, 9], c: [3, 5, 7] });
  });

  test("a figure that gives no ratio, or a case with no figure, is an error", () => {
    expect(() => runRounds({ a: () => ({ only: 0 }) }, { only: "ns" }, 1)).toThrow('a gave 0 for "only"');
    expect(() => runRounds({ a: () => ({}) }, { only: "ns" }, 1)).toThrow('No side measured "only"');
  });
});

describe("output", () => {
  test.each([
    [1.234, "ns", "1.23 ns"],
    [999.7, "ns", "1 µs"],
    [2.5e12, "ns", "2,500 s"],
    [4530, "bytes", "4.53 kB"],
  ])("%d %s reads %s", (value, unit, text) => {
    expect(formatFigure(value, unit)).toBe(text);
  });

  test("the table gives each ratio's spread, and marks losses", () => {
    expect(tableOf(result()).split("\n")).toEqual([
      "| Case           | peer  | ours             |",
      "| -------------- | ----- | ---------------- |",
      "| win            | 90 ns | 10 ns, 9× (8–18) |",
      "| loss           | 5 ns  | 10 ns, **0.5×**  |",
      "| Geometric mean |       | 2.1× (2–3)       |",
    ]);
  });

  test("a ratio is what a reader gets from the rounded figures", () => {
    const rows = [row("close", { peer: [1.004], ours: [0.9951] }), row("far", { peer: [104.9], ours: [100.4] })];
    expect(tableOf(result({ rows }))).toMatch(/1 ns +\| 0\.995 ns, 1\.01×[^]*105 ns +\| 100 ns, 1\.05×/);
  });

  test("the axis encloses the ratios and 1", () => {
    expect(ticksFor([0.6, 18])).toEqual([0.5, 1, 2, 5, 10, 20]);
    expect(ticksFor([4, 300])).toEqual([1, 10, 100, 1000]);
  });

  test("the chart puts a win right of 1× and a loss left of it", () => {
    const svg = chartOf([result({ charted: ["ours"] })], machine);
    const even = Number(/<text x="(\d+)"[^>]*>1×</.exec(svg)[1]);
    const [_legend, win, loss] = Array.from(svg.matchAll(/<circle cx="(\d+)"/g), ([, x]) => Number(x));
    expect(Math.abs(win - even - Math.log2(9) * (even - loss))).toBeLessThan(4);
    expect(loss).toBeLessThan(even);
    expect(svg).toContain("Abacus &#60;2 rows&#62;");
  });

  test("publishing replaces one suite's table and nothing else", () => {
    const page = readFileSync(new URL("../docs/performance.md", import.meta.url), "utf8");
    const outside = (text) => text.split(/<!-- bench:calls -->[^]*<!-- \/bench:calls -->/);
    const published = withTables(page, [result()], machine);
    expect(published).toContain(tableOf(result()));
    expect(published).toContain("Engine 1; Abacus");
    expect(outside(published)).toEqual(outside(page));
    expect(withTables(published, [result()], machine)).toBe(published);
    expect(() => withTables("No markers", [result()], machine)).toThrow("<!-- bench:calls -->");
  });
});
