import type { Model } from "@webidlc/model";
import { type Decision, type Finding, isLength, isRecord, type Profile, sourceKinds } from "./format.js";
import { fingerprintOf, type Sites } from "./sites.js";

/** By interface or namespace. `minLength` sends typed arrays of at least that length to Wasm, and nothing else. */
export type Overrides = Readonly<Record<string, "ts" | "wasm" | "lazy" | { readonly minLength: number }>>;

export interface Context {
  readonly model: Model;
  readonly numericSequences: "array" | "typed";
  /** Whether the model is a selection from the inputs, so that a name which it lacks may well exist. */
  readonly partial: boolean;
  /** Whether the profile serves other imported files too. */
  readonly isImport?: boolean;
  readonly findings: Finding[];
}

/** Whether a profile's entry may be about what `--only` left out, or about another imported file. */
export function isElsewhere(name: string, { model, partial, isImport = false }: Context): boolean {
  const definition = model.definitions.get(name);
  return definition === undefined ? partial || isImport : isImport && definition.origin !== "input";
}

function everySequence({ sequences }: Sites, sources: readonly string[], minLength: number): Decision["sequences"] {
  const minLengths = Object.fromEntries(sources.map((source) => [source, minLength]));
  return Object.fromEntries(sequences.map(({ name }) => [name, minLengths]));
}

function forced(sites: Sites): Decision {
  const overloads = sites.overloads.map(({ name }) => name);
  return { backend: "wasm", sequences: everySequence(sites, sourceKinds, 0), overloads };
}

/** Whether a sequence in Wasm was measured as an array and is now a typed one, or the reverse. */
function hasOtherResults(
  { backend, sequences: lengths = {}, typed: measured = [] }: Decision,
  { sequences }: Sites,
): boolean {
  return (
    backend === "wasm" && sequences.some(({ name, typed }) => name in lengths && typed !== measured.includes(name))
  );
}

/** The entries that still describe the IDL. The others are reported, and their interfaces stay on TypeScript. */
export function followProfile(
  profile: Profile,
  allSites: ReadonlyMap<string, Sites>,
  context: Context,
): Map<string, Decision> {
  const decisions = new Map<string, Decision>();
  const stale = (message: string, name?: string) =>
    context.findings.push({
      code: "stale-profile",
      severity: "warning",
      message,
      help: "Run `webidlc bench` again.",
      span: name === undefined ? undefined : context.model.definitions.get(name)?.span,
    });

  if (profile.numericSequences !== context.numericSequences) {
    const measured = `The profile is stale: it was measured with --numeric-sequences ${profile.numericSequences}`;
    stale(`${measured} and this build has ${context.numericSequences}, so its choices of Wasm are not used`);
    return decisions;
  }
  for (const [name, entry] of Object.entries(profile.interfaces)) {
    if (entry.backend === "lazy") continue;
    const sites = allSites.get(name);
    const start = `The profile's entry for ${JSON.stringify(name)} is stale`;
    if (!sites && isElsewhere(name, context)) continue;
    if (!context.model.definitions.has(name)) {
      stale(`${start}: the IDL does not define it`);
    } else if (entry.fingerprint !== (sites && fingerprintOf(sites, entry.typed))) {
      stale(`${start}: its numeric sequences or overloads have changed, so it uses TypeScript`, name);
    } else if (sites && context.numericSequences === "array" && hasOtherResults(entry, sites)) {
      stale(`${start}: it was measured with other --typed-sequences, so it uses TypeScript`, name);
    } else if (sites) {
      const known = new Set([...sites.sequences, ...sites.overloads].map((site) => site.name));
      const stray = [...Object.keys(entry.sequences ?? {}), ...(entry.overloads ?? [])].find((key) => !known.has(key));
      if (stray === undefined) decisions.set(name, entry);
      else stale(`${start}: it names ${JSON.stringify(stray)}, which ${name} lacks, so it uses TypeScript`, name);
    }
  }
  return decisions;
}

export function checkOverrides(overrides: unknown): Finding[] {
  const invalid = (message: string): Finding => ({ code: "invalid-override", severity: "error", message });
  if (!isRecord(overrides)) return [invalid('"overrides" must be an object with interface names as keys')];
  const isValid = (value: unknown) =>
    value === "ts" ||
    value === "wasm" ||
    value === "lazy" ||
    (isRecord(value) && Object.keys(value).length === 1 && isLength(value.minLength));
  return Object.keys(overrides)
    .filter((name) => !isValid(overrides[name]))
    .map((name) =>
      invalid(
        `The override for ${JSON.stringify(name)} must be "ts", "wasm", "lazy" or { "minLength": a whole number }`,
      ),
    );
}

export function followOverrides(
  overrides: Overrides,
  allSites: ReadonlyMap<string, Sites>,
  context: Context,
): Map<string, Decision> {
  const decisions = new Map<string, Decision>();
  const typedSources = sourceKinds.filter((source) => source !== "Array");
  for (const [name, override] of Object.entries(overrides)) {
    const sites = allSites.get(name);
    const defined = context.model.definitions.has(name);
    if (override === "lazy") decisions.set(name, { backend: "lazy" });
    else if (sites) {
      if (override === "ts") decisions.set(name, { backend: "ts" });
      else if (override === "wasm") decisions.set(name, forced(sites));
      else decisions.set(name, { backend: "wasm", sequences: everySequence(sites, typedSources, override.minLength) });
    } else if (defined ? override !== "ts" : !context.partial) {
      const why = defined
        ? "it has no numeric sequence or overload that Wasm could take"
        : "the IDL does not define it";
      const message = `The override for ${JSON.stringify(name)} does nothing: ${why}`;
      context.findings.push({ code: "unused-override", severity: "warning", message });
    }
  }
  return decisions;
}
