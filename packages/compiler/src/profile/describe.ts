import type { FastPaths } from "@webidlc/codegen-ts";
import { generateWasm, kernelName, type WasmCache } from "@webidlc/codegen-wasm";
import type { Decision } from "./format.js";
import type { Sites } from "./sites.js";

/** Has one back end compile what the decisions need, and describes the result for the other. */
export async function describeFastPaths(
  sites: ReadonlyMap<string, Sites>,
  decisions: ReadonlyMap<string, Decision>,
  options: { readonly wasm?: "inline" | "external"; readonly cache?: WasmCache },
): Promise<FastPaths | undefined> {
  // In the model's order, so that the order of a profile's keys does not reach the output.
  const chosen = Array.from(sites).flatMap(([owner, site]) => {
    const decision = decisions.get(owner);
    return decision?.backend === "wasm" ? [{ owner, site, decision }] : [];
  });
  const sequences = chosen.flatMap(({ owner, site, decision }) =>
    site.sequences.flatMap(({ name, element, frozen }) => {
      const minLengths = decision.sequences?.[name] ?? {};
      return Object.keys(minLengths).length > 0
        ? [{ owner, element, frozen, kernel: kernelName(element)!, minLengths }]
        : [];
    }),
  );
  const trees = chosen.flatMap(({ owner, site, decision }) =>
    site.overloads
      .filter(({ name }) => decision.overloads?.includes(name))
      .flatMap((overload) => overload.trees.map((branches) => ({ owner, branches }))),
  );
  if (sequences.length + trees.length === 0) return undefined;

  const request = {
    numericTypes: sequences.map(({ element }) => element),
    trees: trees.map(({ branches }) => branches),
  };
  const { bytes, integrity, stamp, treeNames } = await generateWasm(request, options.cache);
  return {
    kind: "wasm",
    module: { bytes, integrity, stamp, external: options.wasm === "external" },
    sequences,
    choices: trees.map(({ owner, branches }) => ({ owner, branches, tree: treeNames.get(branches)! })),
  };
}
