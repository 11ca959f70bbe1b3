// Bindings that count what a workload does. Only `webidlc bench` asks for them.
import { block } from "../code/code.js";
import type { Module } from "../code/module.js";
import { quote } from "../code/text.js";
import type { CountedPaths } from "./description.js";
import { type Paths, sequenceKey } from "./paths.js";

const tallies = "workload$tallies";

/** The entry declares `workloadTallies`: for each site, its owner, its name and its counts. */
export function countedPaths({ sequences, choices }: CountedPaths, home: Module): Paths {
  const sites = [...sequences, ...choices];
  const rows = sites.map(
    ({ owner, site }) => `{ owner: ${quote(owner!)}, site: ${quote(site)}, counts: {}, calls: 0 },`,
  );
  home.add(block(`const ${tallies} = [`, rows, "];"));
  const tally = (module: Module, site: (typeof sites)[number]) =>
    `${module.use(home, tallies)}[${sites.indexOf(site)}]`;

  return {
    variantOf: (owner) => owner,
    sequence(module, key, owner, write) {
      const site = sequences.find((candidate) => candidate.owner === owner && sequenceKey(candidate) === key);
      if (site === undefined) return write();
      const count = module.call("countSequence", `${tally(module, site)}.counts`, "value", "convert()");
      return [block("const convert = () => {", write(), "};"), `return ${count};`];
    },
    choice(module, owner, branches, _value, conditions) {
      const site = choices.find((candidate) => candidate.branches === branches && candidate.owner === owner);
      return { setUp: site && `${tally(module, site)}.calls++;`, conditions };
    },
    finish(entry) {
      entry.add(`const workloadTallies = ${entry.use(home, tallies)};`);
      return { modules: [home], files: new Map() };
    },
  };
}
