// Reads the tables of docs/architecture.md, the one place that says what may import what.
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";

const page = "docs/architecture.md";
const namesIn = (cell) => [...cell.matchAll(/`([^`]+)`/g)].map(([, name]) => name);

/** The rows, as lists of cells, of the table whose first column has this heading. */
function rowsUnder(heading, text) {
  const tables = (text.match(/(?:^\|.*\n?)+/gm) ?? []).map((table) =>
    table.match(/.+/g).map((line) => line.split("|").slice(1, -1)),
  );
  return tables.find(([[first]]) => first.trim() === heading)?.slice(2) ?? [];
}

/** The workspace packages that one may import, and the rows of its folders and files, lowest first. */
export function architectureOf(workspace, name) {
  const text = readFileSync(join(workspace, page), "utf8");
  const layer = rowsUnder("Package", text).find(([first]) => namesIn(first).includes(name));
  if (!layer) throw new Error(`${page} has no row for the package ${name}.`);

  const order = rowsUnder(`In \`${name}\``, text).map(([first]) => namesIn(first));
  const gone = order.flat().find((entry) => !existsSync(join(workspace, "packages", name, "src", entry)));
  if (gone) throw new Error(`${page} lists ${gone}, which is not in packages/${name}/src.`);
  return { mayImport: namesIn(layer.at(-1)), order };
}
