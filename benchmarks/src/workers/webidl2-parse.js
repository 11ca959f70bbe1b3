// Parses a folder of IDL and does no more. It is JavaScript so that the process does not pay for stripping types.
import { readdirSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";

/** @type {{ parse(text: string): unknown[] }} */
const { parse } = createRequire(import.meta.url)("webidl2");
const folder = process.argv[2];
const trees = readdirSync(folder).map((name) => parse(readFileSync(join(folder, name), "utf8")));
console.log(trees.flat().length);
