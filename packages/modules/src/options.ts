import type { ModuleLoaderOptions } from "./api.js";
import type { Realm } from "./realm.js";
import { parseURL } from "./urls.js";

export interface Settings {
  readonly pageURL: URL;
  readonly fetch: NonNullable<ModuleLoaderOptions["fetch"]>;
  readonly maxBytes: number;
  readonly maxModules: number;
  readonly timeout: number;
}

const defaultLimits = { maxBytes: 128 * 2 ** 20, maxModules: 100_000, timeout: 120_000 };
const optionNames = ["baseURL", "fetch", ...Object.keys(defaultLimits)];

export function settingsFrom(options: ModuleLoaderOptions, realm: Realm): Settings {
  const unknown = Object.keys(options).find((name) => !optionNames.includes(name));
  if (unknown) throw new TypeError(`There is no option "${unknown}". The options are ${optionNames.join(", ")}.`);

  // The host's is looked up for each request, since tests replace it.
  const { baseURL = realm.global.document?.URL, fetch = (url, init) => globalThis.fetch(url, init) } = options;
  const pageURL = parseURL(String(baseURL));
  if (!pageURL) throw new TypeError(`baseURL must be an absolute URL, such as "http://localhost/", not ${baseURL}.`);
  if (typeof fetch !== "function") throw new TypeError("fetch must be a function.");

  const limit = (name: keyof typeof defaultLimits): number => {
    const value = options[name] ?? defaultLimits[name];
    if (typeof value === "number" && value > 0) return value;
    throw new TypeError(`${name} must be a number above 0, or Infinity.`);
  };
  return { pageURL, fetch, maxBytes: limit("maxBytes"), maxModules: limit("maxModules"), timeout: limit("timeout") };
}
