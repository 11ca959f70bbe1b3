// The few lines with which `bench` says what it decided, and what that saves.
import type { Advice, Profile, SourceKind } from "../profile/format.js";
import type { Sites } from "../profile/sites.js";
import { isWin, type Timing } from "./measure.js";
import { conversionName, type Measurements } from "./measurements.js";
import { isWithin } from "./range.js";
import { counted, duration, figure, firstFew, lengthsInWords, ratio } from "./words.js";

export interface Results {
  readonly profile: Profile;
  readonly sites: ReadonlyMap<string, Sites>;
  readonly measured: Measurements;
  /** Only with a workload. Times are in nanoseconds. */
  readonly observed?: {
    readonly interfaceCount: number;
    readonly wasmSaving: number;
    /** `install` as it is, against `install` with the lazy interfaces. */
    readonly install?: Timing;
  };
}

function lazyLines({ profile, observed }: Results): string[] {
  if (!observed) return ["Lazy: none. With --workload, the interfaces that a program never uses become lazy."];
  const count = Object.values(profile.interfaces).filter(({ backend }) => backend === "lazy").length;
  if (count === 0) return ["Lazy: none. The workload needs every interface."];
  const { interfaceCount, install } = observed;
  const saving =
    install && isWin(install)
      ? ` A realm installs in ${duration(install.other)} instead of ${duration(install.usual)}.`
      : "";
  return [`Lazy: ${figure(count)} of ${counted(interfaceCount, "interface")}, which the workload never used.${saving}`];
}

function speedInWords(timings: readonly Timing[]): string {
  const gains = timings.map(({ usual, other }) => usual / other);
  return `${[...new Set([Math.min(...gains), Math.max(...gains)].map(ratio))].join(" to ")} times as fast`;
}

/** What runs in Wasm, to the interfaces for which it does. */
function wasmUses({ profile, sites, measured }: Results): Map<string, string[]> {
  const uses = new Map<string, string[]>();
  for (const [owner, { sequences }] of sites) {
    const add = (what: string) => uses.set(what, [...(uses.get(what) ?? []), owner]);
    const entry = profile.interfaces[owner];
    for (const site of sequences) {
      for (const [source, lengths] of Object.entries(entry.sequences?.[site.name] ?? {})) {
        const samples = measured.sequences[conversionName(site)][source as SourceKind]!;
        const speed = speedInWords(samples.filter(({ length }) => isWithin(lengths, length)));
        add(`${site.name} from ${source}, ${lengthsInWords(lengths)}: ${speed}`);
      }
    }
    for (const name of entry.overloads ?? []) {
      add(`the overloads of ${name}: ${speedInWords([measured.overloads[`${owner}.${name}`]!])}`);
    }
  }
  return uses;
}

const mostLines = 6;

function wasmLines(results: Results): string[] {
  const { profile, sites, measured, observed } = results;
  if (sites.size === 0) return ["Wasm: none. The IDL has no numeric sequences or overloads that Wasm could take."];
  const owners = [...sites.keys()].filter((name) => profile.interfaces[name].backend === "wasm");
  if (owners.length === 0) {
    return [`Wasm: none. ${observed ? "It would not make the workload faster" : "It is nowhere clearly faster"}.`];
  }
  const saving = observed
    ? ` It saves the workload ${duration(observed.wasmSaving)}, and takes ${duration(measured.startup)} to start.`
    : "";
  const lines = Array.from(wasmUses(results), ([what, names]) => `  ${what} (${firstFew(names, 2)})`);
  return [
    `Wasm: ${figure(owners.length)} of ${counted(sites.size, "interface")} that could use it.${saving}`,
    ...lines.slice(0, mostLines),
    ...(lines.length > mostLines ? [`  and ${figure(lines.length - mostLines)} more`] : []),
  ];
}

/** Members whose calls are alike have one reason. */
function adviceSection({ profile: { advice = [] }, observed }: Results): string[] {
  if (advice.length === 0) return [];
  const groups = [...new Set(advice.map(({ reason }) => reason))]
    .slice(0, 3)
    .map((reason) => advice.filter((each) => each.reason === reason).slice(0, 4));
  const linesOf = (group: readonly Advice[]) => [
    ...group.map(({ flag, gain }) => `  ${flag}  (${ratio(gain)} times as fast)`),
    ...group[0].reason.split(/(?<=\.) /).map((sentence) => `    ${sentence}`),
  ];
  const rest = advice.length - groups.flat().length;
  return [
    `Advice${observed ? "" : " for long sequences"}, not applied. To follow it, give the flag to bench and to build:`,
    ...groups.flatMap(linesOf),
    ...(rest > 0 ? [`  and ${figure(rest)} more in the profile`] : []),
    ...(observed ? [] : ["  Short sequences can get slower. With --workload, the advice fits a program's own calls."]),
  ];
}

export const summarise = (results: Results): string[] => [
  ...lazyLines(results),
  ...wasmLines(results),
  ...adviceSection(results),
];
