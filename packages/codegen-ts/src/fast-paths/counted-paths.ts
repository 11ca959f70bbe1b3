// Bindings that count what a workload does. Only `webidlc bench` asks for them.
import { block } from "../code/code.js";
import type { Module } from "../code/module.js";
import { quote } from "../code/text.js";
import type { CountedPaths } from "./description.js";
import { type Paths, sequenceKey } from "./paths.js";

const tallies = "workload$tallies";

const variantOf = (owner: string | undefined, member = "") => `${owner}.${member}`;

/** The entry exports `workloadTallies`: for each site, its owner, its member, its name and its counts. */
export function countedPaths({ sequences, choices }: CountedPaths, home: Module): Paths {
  const sites = [...sequences, ...choices];
  const rows = sites.map((each) => {
    const member = "member" in each && each.member !== undefined ? `member: ${quote(each.member)}, ` : "";
    return `{ owner: ${quote(each.owner!)}, ${member}site: ${quote(each.site)}, counts: {}, calls: 0 },`;
  });
  home.add(block(`const ${tallies} = [`, rows, "];"));
  const tally = (module: Module, site: (typeof sites)[number]) =>
    `${module.use(home, tallies)}[${sites.indexOf(site)}]`;

  return {
    variantOf,
    sequence(module, { key }, variant, write) {
      const site = sequences.find(
        (each) => variantOf(each.owner, each.member) === variant && sequenceKey(each) === key,
      );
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
      entry.export("workloadTallies");
      return { modules: [home], files: new Map() };
    },
  };
}
