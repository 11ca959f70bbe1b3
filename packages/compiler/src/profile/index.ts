import type { FastPaths } from "@webidlc/codegen-ts";
import type { WasmCache } from "@webidlc/codegen-wasm";
import type { Model } from "@webidlc/model";
import { checkOverrides, type Context, followOverrides, followProfile, type Overrides } from "./decide.js";
import { describeFastPaths, everything, select } from "./describe.js";
import { checkProfile, type Finding, type Profile } from "./format.js";
import { chooseLazy } from "./lazy.js";
import { findSites } from "./sites.js";
import { resolveTypedSequences } from "./typed-sequences.js";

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
  readonly typedSequences?: readonly string[];
  readonly only?: readonly string[];
  /** Whether the options serve other imported files too, which may define what this model lacks. */
  readonly isImport?: boolean;
  readonly cache?: WasmCache;
}

/** The generator's options that come of these. A profile or overrides with an error are not followed. */
export interface Plan {
  readonly fastPaths?: FastPaths;
  readonly lazy?: ReadonlySet<string>;
  readonly typedSequences?: readonly string[];
  readonly findings: Finding[];
}

/** Decides what is lazy, what gets typed arrays and what runs in Wasm, and compiles the last. */
export async function planFastPaths(model: Model, options: FastPathOptions): Promise<Plan> {
  const { backend = "auto", numericSequences = "array", isImport } = options;
  const partial = Boolean(options.only?.length);
  const extent = partial ? "selection" : isImport ? "import" : "whole";
  const { names: typedSequences, findings } = resolveTypedSequences(model, options.typedSequences ?? [], extent);
  if (options.overrides !== undefined) findings.push(...checkOverrides(options.overrides));
  const damage = options.profile === undefined ? undefined : checkProfile(options.profile);
  if (damage) findings.push(damage);
  const isUnusable = findings.some(({ code }) => code !== "unmatched-typed-sequences");
  if (isUnusable) return { typedSequences, findings };

  const profile = options.profile as Profile | undefined;
  const overrides = (options.overrides ?? {}) as Overrides;
  const context: Context = { model, numericSequences, partial, isImport, findings };
  const plan = { lazy: chooseLazy(profile, overrides, context), typedSequences, findings };
  const silent = backend === "auto" && profile === undefined && options.overrides === undefined;
  if (backend === "ts" || silent) return plan;

  const sites = findSites(model, { numericSequences, typedSequences });
  if (backend === "wasm") return { ...plan, fastPaths: await describeFastPaths(everything(model, sites), options) };

  const decisions = new Map([
    ...(profile === undefined ? [] : followProfile(profile, sites, context)),
    ...followOverrides(overrides, sites, context),
  ]);
  return { ...plan, fastPaths: await describeFastPaths(select(sites, decisions), options) };
}
