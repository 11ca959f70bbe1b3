// HTML's "parse an import map string".
import type { Realm } from "../realm.js";
import { parseURL } from "../urls.js";

/** From a specifier to its address, or to `null` where it is blocked. */
export type SpecifierMap = Map<string, string | null>;

export interface ParsedImportMap {
  readonly imports: SpecifierMap;
  readonly scopes: Map<string, SpecifierMap>;
  readonly integrity: Map<string, string>;
}

/** HTML's "resolve a URL-like module specifier". A bare specifier gives nothing. */
export const urlLike = (specifier: string, base: string): URL | undefined =>
  /^\.{0,2}\//.test(specifier) ? parseURL(specifier, base) : parseURL(specifier);

export function parseImportMap(text: string, base: string, realm: Realm): ParsedImportMap {
  const warn = (message: string): void => realm.warn(`Import map: ${message}.`);

  function entriesOf(value: unknown, what: string): [string, unknown][] {
    if (typeof value === "object" && value !== null && !Array.isArray(value)) return Object.entries(value);
    throw new realm.TypeError(`${what} must be a JSON object.`);
  }

  function addressOf(key: string, value: unknown): string | null {
    if (value === null) return null;
    const address = typeof value === "string" ? urlLike(value, base)?.href : undefined;
    if (address === undefined) warn(`"${key}" is blocked, as its address is no URL and starts with none of /, ./, ../`);
    else if (key.endsWith("/") && !address.endsWith("/")) warn(`"${key}" is blocked, as its address must end in / too`);
    else return address;
    return null;
  }

  function specifierMap(entries: [string, unknown][]): SpecifierMap {
    const map: SpecifierMap = new Map();
    for (const [key, value] of entries) {
      if (key === "") warn("an empty specifier is ignored");
      else map.set(urlLike(key, base)?.href ?? key, addressOf(key, value));
    }
    return map;
  }

  const sections = new Map(entriesOf(realm.parseJSON(text), "An import map"));
  function take(name: string): [string, unknown][] {
    const section = sections.get(name);
    return sections.delete(name) ? entriesOf(section, `An import map's "${name}"`) : [];
  }

  const parsed: ParsedImportMap = { imports: specifierMap(take("imports")), scopes: new Map(), integrity: new Map() };
  for (const [prefix, value] of take("scopes")) {
    const entries = entriesOf(value, `An import map's scope "${prefix}"`);
    const url = parseURL(prefix, base);
    if (url) parsed.scopes.set(url.href, specifierMap(entries));
    else warn(`the scope "${prefix}" is ignored, as it is no URL`);
  }
  for (const [key, value] of take("integrity")) {
    const url = urlLike(key, base);
    if (url && typeof value === "string") parsed.integrity.set(url.href, value);
    else warn(`the integrity of "${key}" is ignored, as it needs a URL and a string`);
  }
  for (const name of sections.keys()) warn(`the key "${name}" is ignored`);
  return parsed;
}
