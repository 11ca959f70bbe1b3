import type { Span } from "@webidlc/parser";

export const profileFormat = "webidlc-profile";
export const profileVersion = 1;

/** What script passes a sequence as. The back ends' costs differ for each, so each has its own threshold. */
export const sourceKinds = ["Float64Array", "Float32Array", "IntegerArray", "Array"] as const;
export type SourceKind = (typeof sourceKinds)[number];

/** The length from which Wasm converts a source. One that is absent never goes to Wasm. */
export type MinLengths = Readonly<Partial<Record<SourceKind, number>>>;

export interface Decision {
  /** With `ts`, the two lists below are not used. */
  readonly backend: "ts" | "wasm";
  /** By type, such as `sequence<[Clamp] octet>`. */
  readonly sequences?: Readonly<Record<string, MinLengths>>;
  /** The overload sets that dispatch in Wasm. */
  readonly overloads?: readonly string[];
}

export interface ProfileEntry extends Decision {
  /** A hash of the interface's numeric sequences and overload trees when it was measured. */
  readonly fingerprint: string;
  readonly reason?: string;
}

export interface Profile {
  readonly format: typeof profileFormat;
  readonly version: typeof profileVersion;
  readonly engine?: Readonly<Record<string, string>>;
  readonly numericSequences: "array" | "typed";
  /** Interfaces and namespaces, by name. */
  readonly interfaces: Readonly<Record<string, ProfileEntry>>;
  /** For readers. No build depends on it. */
  readonly evidence?: unknown;
}

/** One without a span is about the profile or the overrides as a whole. */
export interface Finding {
  readonly code: string;
  readonly severity: "error" | "warning";
  readonly message: string;
  readonly help?: string;
  readonly span?: Span;
}

export const isRecord = (value: unknown): value is Record<string, unknown> =>
  typeof value === "object" && value !== null && !Array.isArray(value);

export const isLength = (value: unknown): value is number => Number.isSafeInteger(value) && (value as number) >= 0;

/** Why a parsed file cannot be used as a profile, if it cannot. */
export function checkProfile(value: unknown): Finding | undefined {
  if (isRecord(value) && value.format === profileFormat && isLength(value.version) && value.version > profileVersion) {
    return {
      code: "newer-profile",
      severity: "error",
      message: `The profile has version ${value.version}, and this webidlc reads only version ${profileVersion}`,
      help: "Upgrade webidlc, or run `webidlc bench` again.",
    };
  }
  const damage = damageIn(value);
  if (damage === undefined) return undefined;
  return {
    code: "damaged-profile",
    severity: "error",
    message: `The profile is damaged: ${damage}`,
    help: "Run `webidlc bench` to write a new one.",
  };
}

function damageIn(profile: unknown): string | undefined {
  if (!isRecord(profile)) return "it is not a JSON object";
  if (profile.format !== profileFormat) return `"format" must be "${profileFormat}"`;
  if (profile.version !== profileVersion) return `"version" must be ${profileVersion}`;
  if (profile.numericSequences !== "array" && profile.numericSequences !== "typed") {
    return '"numericSequences" must be "array" or "typed"';
  }
  if (!isRecord(profile.interfaces)) return '"interfaces" must be an object';
  for (const [name, entry] of Object.entries(profile.interfaces)) {
    const damage = damageInEntry(entry);
    if (damage !== undefined) return `in the entry for ${JSON.stringify(name)}, ${damage}`;
  }
  return undefined;
}

function damageInEntry(entry: unknown): string | undefined {
  if (!isRecord(entry)) return "an object is expected";
  const { backend, fingerprint, overloads = [], sequences = {} } = entry;
  if (backend !== "ts" && backend !== "wasm") return '"backend" must be "ts" or "wasm"';
  if (typeof fingerprint !== "string") return '"fingerprint" must be a string';
  if (!Array.isArray(overloads) || overloads.some((name) => typeof name !== "string")) {
    return '"overloads" must be a list of names';
  }
  if (!isRecord(sequences)) return '"sequences" must be an object';
  for (const [type, minLengths] of Object.entries(sequences)) {
    if (!isRecord(minLengths)) return `${JSON.stringify(type)} must be an object`;
    for (const [source, length] of Object.entries(minLengths)) {
      if (!sourceKinds.includes(source as SourceKind)) {
        return `${JSON.stringify(source)} is not one of ${sourceKinds.join(", ")}`;
      }
      if (!isLength(length)) return `"${source}" of ${JSON.stringify(type)} must be a whole number, 0 or more`;
    }
  }
  return undefined;
}

/** Indented JSON, in which a short object or list of plain values stays on one line. */
export function printProfile(profile: Profile): string {
  const print = (value: unknown, indent: string): string => {
    if (typeof value !== "object" || value === null) return JSON.stringify(value);
    const entries = Object.entries(value).filter(([, item]) => item !== undefined);
    const list = Array.isArray(value);
    const [open, close] = list ? "[]" : "{}";
    const items = entries.map(([key, item]) => (list ? "" : `${JSON.stringify(key)}: `) + print(item, `${indent}  `));
    const line = items.join(", ");
    if (line.length <= 100 && entries.every(([, item]) => typeof item !== "object")) {
      return list || line === "" ? open + line + close : `{ ${line} }`;
    }
    return `${open}\n${items.map((item) => `${indent}  ${item}`).join(",\n")}\n${indent}${close}`;
  };
  return `${print(profile, "")}\n`;
}
