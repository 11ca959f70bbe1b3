import type { FastPaths } from "@webidlc/codegen-ts";
import { generateWasm, kernelName, type WasmCache } from "@webidlc/codegen-wasm";
import type { Model } from "@webidlc/model";
import { type Decision, type Lengths, sourceKinds } from "./format.js";
import type { SequenceSite } from "./sequences.js";
import { callbackSequences, type OverloadSite, type Sites } from "./sites.js";

/** The sites that go to Wasm. A sequence without an owner goes there for everyone. */
export interface Selection {
  readonly sequences: readonly {
    readonly owner?: string;
    readonly site: SequenceSite;
    readonly lengths: Lengths;
    readonly typedOnly?: boolean;
  }[];
  readonly overloads: readonly { readonly owner: string; readonly site: OverloadSite }[];
}

export function everything(model: Model, sites: ReadonlyMap<string, Sites>): Selection {
  const lengths = Object.fromEntries(sourceKinds.map((source) => [source, 0]));
  const all = [...[...sites.values()].flatMap(({ sequences }) => sequences), ...callbackSequences(model)];
  return {
    sequences: Array.from(new Map(all.map((site) => [site.name, site])).values(), (site) => ({ site, lengths })),
    overloads: [...sites].flatMap(([owner, { overloads }]) => overloads.map((site) => ({ owner, site }))),
  };
}

/** In the model's order, so that the order of a profile's keys does not reach the output. */
export function select(sites: ReadonlyMap<string, Sites>, decisions: ReadonlyMap<string, Decision>): Selection {
  const chosen = [...sites].filter(([owner]) => decisions.get(owner)?.backend === "wasm");
  return {
    sequences: chosen.flatMap(([owner, { sequences }]) => {
      const { sequences: lengths, typed } = decisions.get(owner)!;
      return sequences
        .map((site) => ({ owner, site, lengths: lengths?.[site.name] ?? {}, typedOnly: typed?.includes(site.name) }))
        .filter((each) => Object.keys(each.lengths).length > 0);
    }),
    overloads: chosen.flatMap(([owner, { overloads }]) =>
      overloads.filter(({ name }) => decisions.get(owner)!.overloads?.includes(name)).map((site) => ({ owner, site })),
    ),
  };
}

function boundsOf(lengths: Lengths) {
  const entries = Object.entries(lengths);
  const maxima = entries.flatMap(([source, range]) => (typeof range === "number" ? [] : [[source, range.maxLength]]));
  const minima = entries.map(([source, range]) => [source, typeof range === "number" ? range : range.minLength]);
  return {
    minLengths: Object.fromEntries(minima),
    maxLengths: maxima.length > 0 ? Object.fromEntries(maxima) : undefined,
  };
}

/** Has one back end compile the selection, and describes the result for the other. */
export async function describeFastPaths(
  { sequences, overloads }: Selection,
  options: { readonly wasm?: "inline" | "external"; readonly cache?: WasmCache },
): Promise<FastPaths | undefined> {
  if (sequences.length + overloads.length === 0) return undefined;
  const request = {
    numericTypes: sequences.map(({ site }) => site.element),
    trees: overloads.flatMap(({ site }) => site.trees),
  };
  const { bytes, integrity, stamp, treeNames } = await generateWasm(request, options.cache);
  return {
    kind: "wasm",
    module: { bytes, integrity, stamp, external: options.wasm === "external" },
    sequences: sequences.map(({ owner, site: { element, frozen }, lengths, typedOnly }) => {
      return { owner, element, frozen, kernel: kernelName(element)!, ...boundsOf(lengths), typedOnly };
    }),
    choices: overloads.flatMap(({ owner, site }) =>
      site.trees.map((branches) => ({ owner, branches, tree: treeNames.get(branches)! })),
    ),
  };
}
