import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { worker } from "../processes.ts";
import { allIn, type Side, type Suite } from "../suite.ts";
import type { ModulesJob } from "../workers/modules.ts";

const sizes: Record<string, number> = { "250 modules": 250, "1,000 modules": 1000, "4,000 modules": 4000 };

/** A tree with four branches at each module. Each also imports its next sibling and the last module, so paths meet. */
function sourceOf(index: number, size: number): string {
  const children = [1, 2, 3, 4].map((branch) => index * 4 + branch);
  const sibling = index % 4 === 0 ? [] : [index + 1];
  const imported = [...new Set([...children, ...sibling, size - 1])].filter((each) => each > index && each < size);
  return [
    ...imported.map((each) => `import { id as id${each} } from "./${each}.mjs";`),
    `export const id = ${index};`,
    `export const sumOfImports = () => ${[0, ...imported.map((each) => `id${each}`)].join(" + ")};`,
    `globalThis.evaluated = (globalThis.evaluated ?? 0) + 1;`,
  ].join("\n");
}

export const modules: Suite = {
  id: "modules",
  title: "A graph of modules, from files",
  ratio: "gain",
  cases: allIn("ns", Object.keys(sizes)),
  prepare({ scratch }) {
    const folderOf = (size: number): string => join(scratch, `modules-${size}`);
    for (const size of Object.values(sizes)) {
      mkdirSync(folderOf(size));
      for (let index = 0; index < size; index++) {
        writeFileSync(join(folderOf(size), `${index}.mjs`), sourceOf(index, size));
      }
    }
    const timeOf = (loader: ModulesJob["loader"], size: number): number =>
      worker<ModulesJob>("modules", { loader, folder: folderOf(size), size }, ["--experimental-vm-modules"]).time;
    const sideOn =
      (loader: ModulesJob["loader"]): Side =>
      (cases) =>
        Object.fromEntries(cases.map((name) => [name, timeOf(loader, sizes[name])]));
    return { "Node's import()": sideOn("node"), "webidlc/modules": sideOn("webidlc") };
  },
};
