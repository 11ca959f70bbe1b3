import type { FastPaths } from "@webidlc/codegen-ts";
import type { WasmCache } from "@webidlc/codegen-wasm";
import type { Model } from "@webidlc/model";
import { checkOverrides, type Context, followOverrides, followProfile, type Overrides } from "./decide.js";
import { describeFastPaths, everything, select } from "./describe.js";
import { checkProfile, type Finding, type Profile } from "./format.js";
import { findSites } from "./sites.js";

export { diskCache } from "./cache.js";
export type { Finding, Overrides, Profile, WasmCache };

export interface FastPathOptions {
  /** Defaults to `auto`, which follows the overrides and the profile. */
  readonly backend?: "auto" | "ts" | "wasm";
  /** The parsed file. */
  readonly profile?: unknown;
  readonly overrides?: unknown;
  /** Defaults to `inline`. */
  readonly wasm?: "inline" | "external";
  readonly numericSequences?: "array" | "typed";
  readonly only?: readonly string[];
  readonly cache?: WasmCache;
}

/** Decides what runs in Wasm and compiles it. There are no fast paths where nothing does, or after an error. */
export async function planFastPaths(
  model: Model,
  options: FastPathOptions,
): Promise<{ fastPaths?: FastPaths; findings: Finding[] }> {
  const { backend = "auto", profile, overrides, numericSequences = "array" } = options;
  const findings = overrides === undefined ? [] : checkOverrides(overrides);
  const damage = profile === undefined ? undefined : checkProfile(profile);
  if (damage) findings.push(damage);
  const silent = backend === "auto" && profile === undefined && overrides === undefined;
  if (findings.length > 0 || backend === "ts" || silent) return { findings };

  const sites = findSites(model);
  if (backend === "wasm") return { fastPaths: await describeFastPaths(everything(model, sites), options), findings };

  const context: Context = { model, sites, numericSequences, partial: Boolean(options.only?.length), findings };
  const decisions = new Map([
    ...(profile === undefined ? [] : followProfile(profile as Profile, context)),
    ...followOverrides((overrides ?? {}) as Overrides, context),
  ]);
  return { fastPaths: await describeFastPaths(select(sites, decisions), options), findings };
}
