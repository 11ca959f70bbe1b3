// usage: node main.js <IDL files…>
import { readFileSync } from "node:fs";
import { buildModel, parse } from "@webidlc/model";
import { render } from "./render.js";

const sources = process.argv.slice(2).map((name) => ({ name, text: readFileSync(name, "utf8") }));
const parsed = parse(sources);
const { model, problems } = buildModel(parsed.definitions, { unparsed: parsed.unparsed });

const errors = [...parsed.problems, ...problems].filter(({ severity }) => severity === "error");
for (const { span, message } of errors) console.error(`${span.source.name}: ${message}`);

if (errors.length > 0) process.exitCode = 1;
else process.stdout.write(render(model));
