import type { Realm } from "../realm.js";
import { parseURL, shortened } from "../urls.js";
import { parseImportMap, type SpecifierMap, urlLike } from "./parse.js";

const specialSchemes = new Set(["ftp:", "file:", "http:", "https:", "ws:", "wss:"]);

/** The text, then each part of it that ends in a slash: every key that could match it, best first. */
function prefixesOf(text: string): string[] {
  const prefixes = [text];
  for (let end = text.length - 1; end > 0; end--) if (text[end - 1] === "/") prefixes.push(text.slice(0, end));
  return prefixes;
}

/** A page's import maps, merged. */
export class ImportMap {
  readonly #realm: Realm;
  readonly #imports: SpecifierMap = new Map();
  readonly #scopes = new Map<string, SpecifierMap>();
  readonly #integrity = new Map<string, string>();
  /** HTML's "resolved module set": by base URL, the keys that would change what has been resolved from there. */
  readonly #settledKeys = new Map<string, Set<string>>();

  constructor(realm: Realm) {
    this.#realm = realm;
  }

  /** HTML's "merge existing and new import maps". A map that throws changes nothing. */
  add(text: string, base: string): void {
    const { imports, scopes, integrity } = parseImportMap(text, base, this.#realm);
    for (const [referrer, keys] of this.#settledKeys) {
      for (const rules of [imports, ...prefixesOf(referrer).flatMap((prefix) => scopes.get(prefix) ?? [])]) {
        for (const key of keys) {
          if (rules.delete(key)) this.#realm.warn(`Import map: "${key}" is ignored, as it has been resolved already.`);
        }
      }
    }
    this.#merge(this.#imports, imports);
    this.#merge(this.#integrity, integrity);
    for (const [prefix, rules] of scopes) {
      const earlier = this.#scopes.get(prefix);
      if (earlier) this.#merge(earlier, rules);
      else this.#scopes.set(prefix, rules);
    }
  }

  #merge<Value>(earlier: Map<string, Value>, later: Map<string, Value>): void {
    for (const [key, value] of later) {
      if (!earlier.has(key)) earlier.set(key, value);
      else if (earlier.get(key) !== value)
        this.#realm.warn(`Import map: "${key}" is ignored, as an earlier map has it.`);
    }
  }

  integrityOf(url: string): string {
    return this.#integrity.get(url) ?? "";
  }

  /** HTML's "resolve a module specifier". */
  resolve(specifier: string, base: string): string {
    const refuse = (reason: string): never => {
      throw new this.#realm.TypeError(`Cannot resolve "${shortened(specifier)}" from ${shortened(base)}: ${reason}.`);
    };
    const url = urlLike(specifier, base);
    const normalized = url?.href ?? specifier;
    const keys = !url || specialSchemes.has(url.protocol) ? prefixesOf(normalized) : [normalized];

    const resolved =
      this.#mapped(keys, base, refuse) ??
      url?.href ??
      refuse("it is no URL, no path that can be resolved from there, and no import map has it");

    const settled = this.#settledKeys.get(base) ?? new Set();
    for (const key of keys) settled.add(key);
    this.#settledKeys.set(base, settled);
    return resolved;
  }

  #mapped(keys: readonly string[], base: string, refuse: (reason: string) => never): string | undefined {
    const scopes = this.#scopes.size > 0 ? prefixesOf(base).flatMap((prefix) => this.#scopes.get(prefix) ?? []) : [];
    for (const rules of [...scopes, this.#imports]) {
      const key = keys.find((each) => rules.has(each));
      if (key === undefined) continue;
      const address = rules.get(key) ?? refuse(`the import map blocks "${key}"`);
      if (key === keys[0]) return address;
      const url = parseURL(keys[0].slice(key.length), address)?.href;
      return url?.startsWith(address) ? url : refuse(`it leads out of ${address}, the import map's "${key}"`);
    }
    return undefined;
  }
}
