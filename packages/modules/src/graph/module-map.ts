import { TextDecoder } from "node:util";
import { share } from "@webidlc/runtime/internal/share";
import type { Fetcher } from "../fetch/fetcher.js";
import type { ImportMap } from "../import-maps/import-map.js";
import type { Realm } from "../realm.js";
import { shortened } from "../urls.js";
import { checkMIME, type ModuleType } from "./module-types.js";
import { keyOf, type ModuleKey, type ModuleRequest, type ModuleScript, type Referrer } from "./script.js";

export interface ModuleMapHost {
  readonly realm: Realm;
  readonly fetcher: Fetcher;
  readonly importMap: ImportMap;
  readonly maxModules: number;
  createScript(source: string, type: ModuleType, self: Referrer): ModuleScript;
}

const utf8 = new TextDecoder();

/** Node's `fetch` says only "fetch failed", and gives the reason as the cause. */
function reasonOf(error: unknown): string {
  const { message = String(error), cause } = Object(error) as Partial<Error>;
  const detail = (cause as Partial<Error> | undefined)?.message;
  return detail ? `${message} (${detail})` : message;
}

export class ModuleMap {
  readonly #host: ModuleMapHost;
  /** Fetches under way, and those that succeeded. */
  readonly #fetches = new Map<string, Promise<ModuleScript>>();
  readonly #scripts = new Map<string, ModuleScript>();

  constructor(host: ModuleMapHost) {
    this.#host = host;
  }

  /** A module that has been fetched. */
  get(key: ModuleKey): ModuleScript {
    return this.#scripts.get(keyOf(key))!;
  }

  /** HTML's "fetch a single module script". Rejects with a `TypeError` of the page. */
  async fetch(request: ModuleRequest): Promise<ModuleScript> {
    const { url, type, referrer } = request;
    try {
      this.#host.fetcher.checkAccess(url, referrer.baseURL, { ofAnyType: !type.allows });
      return await share(this.#fetches, keyOf(request), () => this.#download(request));
    } catch (error) {
      const message = `Cannot load ${shortened(url)} for ${shortened(referrer.baseURL)}: ${reasonOf(error)}.`;
      throw new this.#host.realm.TypeError(message);
    }
  }

  async #download(request: ModuleRequest): Promise<ModuleScript> {
    const { fetcher, importMap, maxModules } = this.#host;
    if (this.#fetches.size >= maxModules) throw new Error(`the page has ${maxModules} modules (the maxModules option)`);

    const { url, type, integrity = importMap.integrityOf(url) } = request;
    const { credentials } = request.referrer;
    const resource = await fetcher.fetch({ url, accept: type.accept, credentials, integrity });
    checkMIME(type, resource.essence);
    const script = this.#host.createScript(utf8.decode(resource.bytes), type, { baseURL: resource.url, credentials });
    this.#scripts.set(keyOf(request), script);
    return script;
  }
}
