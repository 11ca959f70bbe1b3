import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import os from "node:os";
import { join, resolve } from "node:path";
import { parseArgs } from "node:util";
import { peers, root } from "./paths.ts";
import { chartOf } from "./report/chart.ts";
import { withTables } from "./report/page.ts";
import { summarise } from "./report/statistics.ts";
import { legendOf, tableOf } from "./report/table.ts";
import { runRounds } from "./rounds.ts";
import type { Context, Machine, Suite, SuiteResult } from "./suite.ts";
import { suites } from "./suites/index.ts";

const usage = `usage: npm run bench -- [FILTER…] [options]

A filter picks the cases whose "suite/case" contains it.

  --list        print the cases and stop
  --quick       one short round, to see that everything runs
  --rounds N    how many times each side runs (default: 5, or 3 in the slow suites)
  --out DIR     where results.json and chart.svg go (default: benchmarks/results)
  --publish     also rewrite the tables of docs/performance.md, and docs/performance.svg`;

function refuse(message: string): never {
  console.error(`${message}\n\n${usage}`);
  process.exit(2);
}

function readArguments() {
  const flag = { type: "boolean", default: false } as const;
  const text = { type: "string" } as const;
  const options = { help: flag, list: flag, quick: flag, publish: flag, rounds: text, out: text };
  try {
    return parseArgs({ options, allowPositionals: true });
  } catch (error) {
    refuse((error as Error).message);
  }
}

const { values: flags, positionals: filters } = readArguments();
const matches = (filter: string, suite: Suite, name: string): boolean =>
  `${suite.id}/${name}`.toLowerCase().includes(filter.toLowerCase());
const casesOf = (suite: Suite) =>
  Object.entries(suite.cases).filter(([name]) =>
    filters.length > 0
      ? filters.some((each) => matches(each, suite, name))
      : !(flags.quick && suite.slow?.includes(name)),
  );

function measure(suite: Suite, context: Context): SuiteResult {
  const { prepare, cases, slow: _slow, rounds: usualRounds = 5, ...heading } = suite;
  const rounds = Number(flags.rounds ?? (flags.quick ? 1 : usualRounds));
  const sides = prepare(context);
  const rows = runRounds(sides, Object.fromEntries(casesOf(suite)), rounds);
  return { ...heading, sides: Object.keys(sides), rounds, whole: rows.length === Object.keys(cases).length, rows };
}

function describeMachine(): Machine {
  const memory = `${Math.round(os.totalmem() / 2 ** 30)} GiB`;
  const processor = os.cpus()[0]?.model.trim() ?? "unknown processor";
  return {
    engine: `Node ${process.versions.node} (V8 ${process.versions.v8.replace(/-.*/, "")})`,
    hardware: `${processor}, ${os.availableParallelism()} cores, ${memory}, ${os.type()} ${os.arch()}`,
  };
}

function save(results: readonly SuiteResult[], machine: Machine): void {
  const out = resolve(process.env.INIT_CWD ?? ".", flags.out ?? join(root, "benchmarks/results"));
  const report = {
    format: "webidlc-benchmarks",
    version: 1,
    date: new Date().toISOString(),
    quick: flags.quick,
    ...machine,
    peers: JSON.parse(readFileSync(join(peers, "package.json"), "utf8")).dependencies,
    suites: results.map((result) => ({ ...result, ...summarise(result) })),
  };
  mkdirSync(out, { recursive: true });
  writeFileSync(join(out, "results.json"), `${JSON.stringify(report, null, 2)}\n`);
  writeFileSync(join(out, "chart.svg"), chartOf(results, machine));
  console.log(`Wrote results.json and chart.svg in ${out}`);
}

function publish(results: readonly SuiteResult[], machine: Machine): void {
  const whole = results.filter((result) => result.whole);
  const page = join(root, "docs/performance.md");
  writeFileSync(page, withTables(readFileSync(page, "utf8"), whole, machine));
  console.log(`Tables rewritten in docs/performance.md: ${whole.map(({ id }) => id).join(", ") || "none ran whole"}`);

  const missing = suites.filter(({ id, charted }) => charted && !whole.some((result) => result.id === id));
  if (missing.length === 0) writeFileSync(join(root, "docs/performance.svg"), chartOf(whole, machine));
  else console.log(`docs/performance.svg is unchanged: it also needs ${missing.map(({ id }) => id).join(", ")}`);
}

function run(): void {
  const machine = describeMachine();
  console.log(`${machine.engine}; ${machine.hardware}\n`);
  if (flags.quick) console.log("A quick run: the figures mean little.\n");

  mkdirSync(join(peers, "generated"), { recursive: true });
  const scratch = mkdtempSync(join(peers, "generated/run-"));
  const budget = flags.quick ? { warmUp: 4, time: 4 } : { warmUp: 35, time: 20 };
  const results: SuiteResult[] = [];
  const failed: string[] = [];
  for (const suite of suites.filter((each) => casesOf(each).length > 0)) {
    console.log(`${suite.title} (${suite.id})\n`);
    try {
      const result = measure(suite, { scratch, quick: flags.quick, budget });
      results.push(result);
      console.log(`${tableOf(result)}\n\n${legendOf(result)}\n`);
    } catch (error) {
      failed.push(suite.id);
      console.error(`${suite.id} failed. ${(error as Error).message}\n`);
    }
  }

  if (results.length > 0) save(results, machine);
  if (flags.publish) publish(results, machine);
  if (failed.length === 0) return rmSync(scratch, { recursive: true });
  console.error(`Failed: ${failed.join(", ")}. What was generated is kept in ${scratch}`);
  process.exitCode = 1;
}

if (flags.rounds !== undefined && !/^[1-9]\d*$/.test(flags.rounds)) refuse("--rounds takes a whole number above 0.");
if (flags.publish && flags.quick) refuse("The figures of a --quick run are not fit to --publish.");
for (const filter of filters) {
  const isUsed = suites.some((suite) => Object.keys(suite.cases).some((name) => matches(filter, suite, name)));
  if (!isUsed) refuse(`No case matches "${filter}".`);
}

if (flags.help) console.log(usage);
else if (flags.list) console.log(suites.flatMap((s) => casesOf(s).map(([name]) => `${s.id}/${name}`)).join("\n"));
else run();
