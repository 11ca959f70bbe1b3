import { existsSync, mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { multiply } from "../idl/multiply.ts";
import { webrefDefinitions, webrefFiles } from "../idl/webref.ts";
import { command, source } from "../paths.ts";
import { lastJsonLine, node } from "../processes.ts";
import type { Readings, Side, Suite } from "../suite.ts";
import { check } from "../workers/job.ts";
import { timeOnce } from "../workers/timing.ts";

const scales = [1, 10].map((times) => {
  const input = times === 1 ? "the platform" : `${times} times the platform`;
  return { times, time: `time, ${input}`, memory: `peak memory, ${input}` };
});

const preload = ["--import", pathToFileURL(source("workers/peak-memory.js")).href];

export const compile: Suite = {
  id: "compile",
  title: "Compiling",
  ratio: "cost",
  rounds: 3,
  slow: [scales[1].time, scales[1].memory],
  cases: Object.fromEntries(
    scales.flatMap(({ time, memory }) => [
      [time, "ns"],
      [memory, "bytes"],
    ]),
  ),
  prepare({ scratch }) {
    const definitions = webrefDefinitions();
    const interfaces = definitions.filter(({ type, partial }) => type === "interface" && !partial).length;
    const out = join(scratch, "compiled");

    function inputFolder(times: number): string {
      const folder = join(scratch, `platform-times-${times}`);
      if (existsSync(folder)) return folder;
      mkdirSync(folder);
      for (const [name, text] of multiply(webrefFiles(), times)) writeFileSync(join(folder, name), text);
      return folder;
    }

    const sideOf =
      (argumentsFor: (input: string) => string[], verify: (times: number, output: string) => void): Side =>
      (cases) => {
        const readings: Readings = {};
        for (const scale of scales.filter(({ time, memory }) => cases.includes(time) || cases.includes(memory))) {
          const args = [...preload, ...argumentsFor(inputFolder(scale.times))];
          const [time, output] = timeOnce(() => node(args));
          verify(scale.times, output);
          readings[scale.time] = time;
          readings[scale.memory] = lastJsonLine(output);
        }
        return readings;
      };

    return {
      "webidl2's parse": sideOf(
        (input) => [source("workers/webidl2-parse.js"), input],
        (times, output) => check("definitions parsed", Number.parseInt(output), definitions.length * times),
      ),
      "webidlc build": sideOf(
        (input) => [command, "build", input, "--out", out, "--quiet"],
        (times) => {
          const made = readFileSync(join(out, "bindings.ts"), "utf8").match(/\bbindingOf\(/g)?.length ?? 0;
          check("a binding for each interface", made >= interfaces * times, true);
          rmSync(out, { recursive: true });
        },
      ),
    };
  },
};
