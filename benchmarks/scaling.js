// Time and memory of `check` and `compile` for the whole platform, and for ten renamed copies of it.
// usage: node benchmarks/scaling.js
import { execFileSync } from "node:child_process";
import { readdirSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import * as compiler from "@webidlc/compiler";

const DECLARATION =
  /\b(?:interface(?: mixin)?|dictionary|enum|namespace|callback) (\w+)\s*[{:=]|^typedef\b[^;]*\b(\w+);|Legacy(?:FactoryFunction|WindowAlias)=\(?([\w, ]+)/gm;

function copiesOfThePlatform(count) {
  const folder = dirname(createRequire(import.meta.url).resolve("@webref/idl"));
  const files = readdirSync(folder).filter((name) => name.endsWith(".idl"));
  const texts = files.map((name) => readFileSync(join(folder, name), "utf8"));
  const declared = new Set(
    [...texts.join("\n").matchAll(DECLARATION)].flatMap((match) =>
      match
        .slice(1)
        .join("")
        .match(/\b[A-Z]\w*|^\w+/g),
    ),
  );
  const renamed = (text, copy) =>
    copy === 0 ? text : text.replace(/\w+/g, (word) => (declared.has(word) ? `${word}_${copy}` : word));
  return Array.from({ length: count }, (_, copy) =>
    texts.map((text, index) => ({ name: `${copy}/${files[index]}`, text: renamed(text, copy) })),
  ).flat();
}

async function measure(call, copies) {
  const sources = copiesOfThePlatform(copies);
  const start = process.cpuUsage();
  const result = await compiler[call](sources, {});
  const { user, system } = process.cpuUsage(start);
  const error = (result.diagnostics ?? result).find(({ severity }) => severity === "error");
  if (error) throw new Error(`${error.file}:${error.line}: ${error.message}`);
  return {
    call,
    copies,
    "CPU seconds": Math.round((user + system) / 1e4) / 100,
    "peak MB": Math.round(process.resourceUsage().maxRSS / 1024),
  };
}

const [call, copies] = process.argv.slice(2);
if (call) {
  console.log(JSON.stringify(await measure(call, Number(copies))));
} else {
  // A process for each, so that all start cold and have a peak of their own.
  const run = (...job) =>
    JSON.parse(execFileSync(process.execPath, [fileURLToPath(import.meta.url), ...job], { encoding: "utf8" }));
  console.table(["check", "compile"].flatMap((name) => [run(name, "1"), run(name, "10")]));
}
