import { exportNames } from "@webidlc/runtime/internal/sources";
import { sanitise } from "./text.js";

export const reservedWords: readonly string[] = `
  arguments await break case catch class const continue debugger default delete do else enum eval export extends false
  finally for function if implements import in instanceof interface let new null package private protected public return
  static super switch this throw true try typeof undefined var void while with yield Infinity NaN`
  .trim()
  .split(/\s+/);

/** What generated functions declare or use themselves. */
const ownNames = `
  args callback conversions error esValue exports global globalObject i Impl impl interfaceName method module overload realm
  require result scope self utils Value`
  .trim()
  .split(/\s+/);

const unavailable = new Set([...reservedWords, ...ownNames, ...exportNames]);

/** Hands out identifiers that differ from each other, and from the reserved ones. */
export class Names {
  readonly #taken = new Set<string>();
  readonly #nextSuffix = new Map<string, number>();
  readonly #isReserved: (name: string) => boolean;
  readonly #fold: (name: string) => string;

  constructor(isReserved: (name: string) => boolean, fold = (name: string): string => name) {
    this.#isReserved = isReserved;
    this.#fold = fold;
  }

  take(wanted: string): string {
    const clean = sanitise(wanted);
    const base = this.#isReserved(clean) ? `${clean}_` : clean;
    let name = base;
    let suffix = this.#nextSuffix.get(this.#fold(base)) ?? 2;
    while (this.#taken.has(this.#fold(name))) name = `${base}${suffix++}`;
    this.#nextSuffix.set(this.#fold(base), suffix);
    this.#taken.add(this.#fold(name));
    return name;
  }
}

export function isUnavailable(name: string): boolean {
  return unavailable.has(name);
}

/** Whether a parameter or function of that name could hide something. Converters all start with one of these words. */
export function couldShadow(name: string): boolean {
  return unavailable.has(name) || /^(to|from|is|adapt)[A-Z_]/.test(name);
}

export function parameterNames(parameters: readonly { readonly name: string }[]): string[] {
  if (parameters.length === 0) return [];
  const names = new Names(couldShadow);
  return parameters.map(({ name }) => names.take(name));
}

/** File names that differ on a file system that ignores case, and that Windows allows. */
export function fileNames(): Names {
  return new Names(
    (name) => /^(con|prn|aux|nul|com\d|lpt\d)$/i.test(name),
    (name) => name.toLowerCase(),
  );
}
