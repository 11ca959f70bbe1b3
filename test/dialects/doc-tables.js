// The tables in the docs that come from the code. `node test/dialects/doc-tables.js` rewrites them.
import { readFileSync, writeFileSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { ownAttributes } from "@webidlc/parser";
import { dialectAttributes } from "../../packages/parser/dist/dialects/attribute-table.js";
import {
  attributesWithoutEquivalent,
  engineAttributes,
} from "../../packages/parser/dist/dialects/ignored-attributes.js";
import { engineTypes } from "../../packages/parser/dist/dialects/lower/types.js";
import { olderTypes } from "../../packages/parser/dist/dialects/words.js";

const code = (names) => names.map((name) => `\`${name}\``).join(", ");
const table = (head, rows) =>
  [head, head.map(() => "---"), ...rows]
    .map((cells) => `| ${cells.map((cell) => cell.replaceAll("|", "\\|")).join(" | ")} |`)
    .join("\n");

function spellings({ name, forms, values = ["a", "b"] }) {
  const written = {
    none: [name],
    identifier: values[0] === "a" ? [`${name}=a`] : values.map((value) => `${name}=${value}`),
    "identifier-list": [`${name}=(${values.join(", ")})`],
    string: [`${name}="…"`],
    integer: [`${name}=1`],
  };
  return code(forms.flatMap((form) => written[form]));
}

const placesOf = ({ places }) => (places.includes("includes") ? "any definition or member" : places.join(", "));

const TABLES = {
  "own attributes": table(
    ["Attribute", "On", "Meaning"],
    ownAttributes.map((each) => [spellings(each), placesOf(each), each.meaning]),
  ),
  "dialect attributes": table(
    ["Attribute", "Becomes"],
    dialectAttributes.map(({ names, meaning }) => [code(names), meaning]),
  ),
  "engine attributes": Object.entries(engineAttributes)
    .map(([engine, names]) => `- **${engine}:** ${code(names)}`)
    .join("\n"),
  "attributes without equivalent": table(
    ["Attribute", "Here"],
    attributesWithoutEquivalent.map(({ names, instead }) => [
      code(names),
      `${instead[0].toUpperCase()}${instead.slice(1).replace(/\[\w+\]/g, "`$&`")}.`,
    ]),
  ),
  "older types": [...olderTypes].map(([name, type]) => `- \`${name}\`: \`${type}\``).join("\n"),
  "engine types": `${code(engineTypes)}.`,
};

export const pages = ["dialects", "own-attributes"].map((name) => new URL(`../../docs/${name}.md`, import.meta.url));

export const withTables = (page) =>
  page.replace(
    /<!-- generated: (.*) -->[^]*?<!-- end -->/g,
    (_, name) => `<!-- generated: ${name} -->\n\n${TABLES[name]}\n\n<!-- end -->`,
  );

if (import.meta.url === pathToFileURL(process.argv[1]).href) {
  for (const page of pages) writeFileSync(page, withTables(readFileSync(page, "utf8")));
}
