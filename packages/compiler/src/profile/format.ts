import type { Span } from "@webidlc/parser";

export const profileFormat = "webidlc-profile";
/** The latest. A profile has the lowest version that can say what it holds, so that older releases read what they can. */
export const profileVersion = 2;

/** What script passes a sequence as. The back ends' costs differ for each, so each has its own threshold. */
export const sourceKinds = ["Float64Array", "Float32Array", "IntegerArray", "Array"] as const;
export type SourceKind = (typeof sourceKinds)[number];

/** Both ends are in it. */
export interface Range {
  readonly minLength: number;
  readonly maxLength: number;
}

/** For each source, the lengths that Wasm converts: a range, or all from a number on. An absent source has none. */
export type Lengths = Readonly<Partial<Record<SourceKind, number | Range>>>;

export interface Decision {
  /** The lists below are only used with `wasm`. */
  readonly backend: "ts" | "wasm" | "lazy";
  /** By type, such as `sequence<[Clamp] octet>`. */
  readonly sequences?: Readonly<Record<string, Lengths>>;
  /** The types that were measured as `--typed-sequences` gives them. Only members that get them so use Wasm. */
  readonly typed?: readonly string[];
  /** The overload sets that dispatch in Wasm. */
  readonly overloads?: readonly string[];
}

export interface ProfileEntry extends Decision {
  /** A hash of the interface's numeric sequences and overload trees when it was measured, if it has any. */
  readonly fingerprint?: string;
  readonly reason?: string;
}

/** A change that would pay, and that only the user can make. */
export interface Advice {
  /** Text to add to the command line. */
  readonly flag: string;
  /** How many times as fast it makes the conversions. */
  readonly gain: number;
  readonly reason: string;
}

export interface Profile {
  readonly format: typeof profileFormat;
  readonly version: 1 | 2;
  readonly engine?: Readonly<Record<string, string>>;
  readonly numericSequences: "array" | "typed";
  /** For readers, best first. */
  readonly advice?: readonly Advice[];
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

/** What an entry holds that version 1 cannot. */
function noveltyIn({ backend, fingerprint, sequences = {} }: ProfileEntry): string | undefined {
  if (backend === "lazy") return '"lazy"';
  if (fingerprint === undefined) return 'an entry without a "fingerprint"';
  const lengths = Object.values(sequences).flatMap((bySource) => Object.values(bySource));
  return lengths.some(isRecord) ? "a range" : undefined;
}

export const versionFor = (interfaces: Profile["interfaces"]): Profile["version"] =>
  Object.values(interfaces).some(noveltyIn) ? 2 : 1;

/** Why a parsed file cannot be used as a profile, if it cannot. */
export function checkProfile(value: unknown): Finding | undefined {
  if (isRecord(value) && value.format === profileFormat && isLength(value.version) && value.version > profileVersion) {
    return {
      code: "newer-profile",
      severity: "error",
      message: `The profile has version ${value.version}, and this webidlc reads only up to version ${profileVersion}`,
      help: "Upgrade webidlc, or run `webidlc bench` again.",
    };
  }
  const damage = damageIn(value);
  if (damage === undefined) return undefined;
  return {
    code: "damaged-profile",
    severity: "error",
    message: `The profile is damaged: ${damage}`,
    help: "Delete it, and run `webidlc bench` to write a new one.",
  };
}

function damageIn(profile: unknown): string | undefined {
  if (!isRecord(profile)) return "it is not a JSON object";
  if (profile.format !== profileFormat) return `"format" must be "${profileFormat}"`;
  if (profile.version !== 1 && profile.version !== 2) return '"version" must be 1 or 2';
  if (profile.numericSequences !== "array" && profile.numericSequences !== "typed") {
    return '"numericSequences" must be "array" or "typed"';
  }
  if (!isRecord(profile.interfaces)) return '"interfaces" must be an object';
  for (const [name, entry] of Object.entries(profile.interfaces)) {
    const damage = damageInEntry(entry) ?? (profile.version === 1 ? tooNew(entry as ProfileEntry) : undefined);
    if (damage !== undefined) return `in the entry for ${JSON.stringify(name)}, ${damage}`;
  }
  return undefined;
}

function tooNew(entry: ProfileEntry): string | undefined {
  const novelty = noveltyIn(entry);
  return novelty && `${novelty} needs "version": 2`;
}

const isNames = (value: unknown) => Array.isArray(value) && value.every((name) => typeof name === "string");

const isRange = (value: unknown) =>
  isRecord(value) && isLength(value.minLength) && isLength(value.maxLength) && value.minLength <= value.maxLength;

function damageInEntry(entry: unknown): string | undefined {
  if (!isRecord(entry)) return "an object is expected";
  const { backend, fingerprint, overloads = [], sequences = {}, typed = [] } = entry;
  if (backend !== "ts" && backend !== "wasm" && backend !== "lazy") return '"backend" must be "ts", "wasm" or "lazy"';
  if (typeof fingerprint !== "string" && (fingerprint !== undefined || backend === "wasm")) {
    return '"fingerprint" must be a string';
  }
  if (!isNames(overloads)) return '"overloads" must be a list of names';
  if (!isNames(typed)) return '"typed" must be a list of types';
  if (!isRecord(sequences)) return '"sequences" must be an object';
  for (const [type, lengths] of Object.entries(sequences)) {
    if (!isRecord(lengths)) return `${JSON.stringify(type)} must be an object`;
    for (const [source, length] of Object.entries(lengths)) {
      if (!sourceKinds.includes(source as SourceKind)) {
        return `${JSON.stringify(source)} is not one of ${sourceKinds.join(", ")}`;
      }
      if (!isLength(length) && !isRange(length)) {
        const forms = 'a whole number, 0 or more, or a "minLength" and a "maxLength" that is no less';
        return `"${source}" of ${JSON.stringify(type)} must be ${forms}`;
      }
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
